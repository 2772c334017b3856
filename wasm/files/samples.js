// What the axes of an array count: samples, as in a data set for learning, and wave numbers.
import { inputError } from '../core/errors.js';
import { refusal } from '../core/warnings.js';
import { angleVectorsIn } from './angle-vectors.js';
import { joinLayers, LEAST_SIDE, numericOnly, plainName, sidesOf } from './candidates.js';
import { countOf, numericVariable, quote } from './formats/variables.js';
import { subjectOf } from './layout.js';
import { INCIDENT, MASK } from './record.js';
import { countsWaveNumbers } from './wave-numbers.js';

/** @import { Advice } from '../core/types.js' */
/** @import { NumericVariable, Variable } from './formats/variables.js' */
/** @import { Setting } from './layout.js' */

/**
 * Three axes hold samples, not wave numbers, if there is one wave number for all of them.
 * @param {NumericVariable} matrix
 * @param {Setting} setting
 */
function holdsSamples(matrix, { variables, options, medium }) {
  const sides = sidesOf(matrix);
  if (sides.length !== 3) return sides.length === 4;
  if (options.sample !== undefined) return true;
  const isStated = (/** @type {number} */ count) => countsWaveNumbers(variables, matrix, {}, count);
  const given = medium.given?.length ?? 1;
  return given === 1 && isStated(1) && !isStated(sides[0]) && !isStated(sides[2]);
}

/**
 * The sizes that a sample is known to have, from the antennas and the incident field.
 * @param {NumericVariable} stack
 * @param {Setting} setting
 */
function knownSizes(stack, { variables, options, positions }) {
  const beside = numericOnly(variables).filter(
    (each) =>
      plainName(each.name) === 'detectorx' ||
      (each.name === (options.incident ?? INCIDENT) &&
        sidesOf(each).length < sidesOf(stack).length),
  );
  return [
    ...Object.values(positions).map(({ points }) => points.length),
    ...[...beside, ...angleVectorsIn(variables, stack)].flatMap(sidesOf),
  ];
}

/**
 * Samples lie at the end that no known size accounts for, or opposite a square of directions.
 * Failing that, MATLAB has them last and NumPy first.
 * @param {NumericVariable} matrix
 * @param {string} format
 * @param {number[]} known
 */
function areSamplesLast(matrix, format, known) {
  if (matrix.isList) return false;
  const sides = sidesOf(matrix);
  const [isFirstNeeded, isLastNeeded] = [sides.slice(1), sides.slice(0, -1)].map((rest) =>
    known.some((size) => sides.includes(size) && !rest.includes(size)),
  );
  if (isFirstNeeded !== isLastNeeded) return isFirstNeeded;
  const [startsSquare, endsSquare] = [sides, sides.slice(-2)].map(
    ([a, b]) => a === b && a >= LEAST_SIDE,
  );
  return startsSquare === endsSquare ? /^(MAT|Octave)/.test(format) : startsSquare;
}

/**
 * @param {NumericVariable} stack
 * @param {{ format: string, sample?: number, known?: number[] }} wanted With sizes that it must have.
 */
export function cutSample(stack, { format, sample, known = [] }) {
  const sides = sidesOf(stack);
  const isLast = areSamplesLast(stack, format, known);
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
  const sampleOf = (/** @type {NumericVariable} */ { name, isComplex, load }) =>
    numericVariable(name, shape, isComplex, () => {
      const { re, im } = load();
      return { re: cut(re), im: im && cut(im) };
    });
  /** @type {Advice[]} */
  const assumed = [{ finding, remedies: [], option: 'sample' }];
  return { matrix: joinLayers(sampleOf(stack)), sampleOf, assumed };
}

/**
 * @param {NumericVariable} stack
 * @param {Setting} setting
 * @returns {{ matrix: NumericVariable, variables: Variable[], assumed: Advice[] }} The stack
 *   itself, if it has no samples. A mask among the variables is cut alike.
 */
export function pickSample(stack, setting) {
  const { format, variables, options } = setting;
  const { sample } = options;
  if (!holdsSamples(stack, setting)) {
    if ((sample ?? 1) === 1) return { matrix: stack, variables, assumed: [] };
    const message = 'The file holds only one sample.';
    throw refusal({ code: 'absent-from-file', message, option: 'sample' });
  }
  const known = knownSizes(stack, setting);
  const { matrix, sampleOf, assumed } = cutSample(stack, { format, sample, known });
  const cutAlike = variables.map((each) =>
    each.name === MASK && each.type === 'numeric' && `${each.shape}` === `${stack.shape}`
      ? sampleOf(each)
      : each,
  );
  return { matrix, variables: cutAlike, assumed };
}

/**
 * Bornscope and NumPy put the wave number first; MATLAB's F(:, :, k) puts it last.
 * @param {NumericVariable} matrix
 * @param {Setting} setting
 */
export function findStacking(matrix, { variables, medium, isOwn }) {
  const { shape } = matrix;
  const isStated = (/** @type {number} */ count) =>
    countsWaveNumbers(variables, matrix, medium, count);
  // A single source's field is a column, which NumPy's users save as a vector.
  const sides = shape.length === 1 ? [...shape, 1] : shape.length <= 3 ? shape : sidesOf(matrix);
  if (sides.length < 2 || sides.length > 3 || (!isOwn && sidesOf(matrix).length === 0)) {
    throw inputError(
      `${subjectOf(matrix)} is ${matrix.shape.join(' x ') || 'one number'}, but a far field is a matrix, ` +
        'or one for each wave number. Save it as [observation, incidence].',
    );
  }
  // Each wave number may have a single row or column.
  const isThin = sides.length === 3 && sides[0] > 1 && isStated(sides[0]);
  const isPadded = !isOwn && sidesOf(matrix).length === 2 && !isThin;
  const [a, b, c] = [1, ...(isPadded ? sidesOf(matrix) : sides)].slice(-3);
  const isLast =
    sides.length === 3 &&
    !isPadded &&
    !isOwn &&
    !matrix.isList &&
    a !== c &&
    (isStated(a) === isStated(c) ? a === b || (b !== c && c < a) : isStated(c));
  return isLast
    ? { count: c, rows: a, columns: b, isLast }
    : { count: a, rows: b, columns: c, isLast };
}
