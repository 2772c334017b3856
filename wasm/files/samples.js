// One sample out of a stack, such as a data set for learning.
import { refusal } from '../core/warnings.js';
import { joinLayers, LEAST_SIDE, sidesOf } from './candidates.js';
import { countOf, numericVariable, quote } from './formats/variables.js';
import { asList } from './options.js';
import { findKappa } from './wave-numbers.js';

/** @import { Advice } from '../core/types.js' */
/** @import { Contents } from './formats/detect.js' */
/** @import { NumericVariable, Variable } from './formats/variables.js' */
/** @import { ReadingOptions } from './options.js' */

/**
 * Three axes hold samples, not wave numbers, if there is one wave number for all of them.
 * @param {Variable[]} variables
 * @param {NumericVariable} matrix
 * @param {ReadingOptions} options
 */
function holdsSamples(variables, matrix, { sample, kappa }) {
  const sides = sidesOf(matrix);
  if (sides.length !== 3) return sides.length === 4;
  if (sample !== undefined) return true;
  const isStated = (/** @type {number} */ count) =>
    findKappa(variables, matrix, count)?.values.length === count;
  const given = asList(kappa)?.length ?? 1;
  return given === 1 && isStated(1) && !isStated(sides[0]) && !isStated(sides[2]);
}

/**
 * Samples lie opposite a square of directions. Failing that, MATLAB has them last and NumPy first.
 * @param {NumericVariable} matrix
 * @param {string} format
 */
function areSamplesLast(matrix, format) {
  if (matrix.isList) return false;
  const sides = sidesOf(matrix);
  const [startsSquare, endsSquare] = [sides, sides.slice(-2)].map(
    ([a, b]) => a === b && a >= LEAST_SIDE,
  );
  return startsSquare === endsSquare ? /^(MAT|Octave)/.test(format) : startsSquare;
}

/**
 * @param {Contents} contents
 * @param {NumericVariable} stack
 * @param {ReadingOptions} options
 * @returns {{ matrix: NumericVariable, assumed: Advice[] }} The stack itself, if it has no samples.
 */
export function pickSample({ variables, format }, stack, options) {
  const { sample } = options;
  if (!holdsSamples(variables, stack, options)) {
    if ((sample ?? 1) === 1) return { matrix: stack, assumed: [] };
    const message = 'The file holds only one sample.';
    throw refusal({ code: 'absent-from-file', message, option: 'sample' });
  }
  const sides = sidesOf(stack);
  const isLast = areSamplesLast(stack, format);
  const shape = isLast ? sides.slice(0, -1) : sides.slice(1);
  const size = countOf(shape);
  const count = countOf(sides) / size;
  const finding =
    `The variable ${quote(stack.name)} is taken for ${count} samples of ${shape.join(' x ')}, ` +
    `along its ${isLast ? 'last' : 'first'} axis.`;
  if (sample === undefined || sample > count) {
    const otherwise =
      sides.length === 3 && sample === undefined
        ? ` Or are these ${count} far fields at different wave numbers? Give all ${count} of those then.`
        : '';
    const message = `${finding} Choose one from 1 to ${count}.${otherwise}`;
    throw refusal({ code: 'sample-needed', message, option: 'sample', count });
  }
  const [start, stride] = isLast ? [sample - 1, count] : [(sample - 1) * size, 1];
  const cut = (/** @type {Float64Array} */ values) =>
    new Float64Array(size).map((_, at) => values[start + at * stride]);
  const matrix = numericVariable(stack.name, shape, stack.isComplex, () => {
    const { re, im } = stack.load();
    return { re: cut(re), im: im && cut(im) };
  });
  return { matrix: joinLayers(matrix), assumed: [{ finding, remedies: [], option: 'sample' }] };
}
