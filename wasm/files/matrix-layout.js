// Far fields that a file holds as a matrix, or as a stack of matrices.
import { inputError } from '../core/errors.js';
import { checkEntries, MAX_DIRECTIONS } from '../core/limits.js';
import { refusal } from '../core/warnings.js';
import { findAngleVectors } from './angle-vectors.js';
import { evenAxis } from './angles.js';
import { sidesOf } from './candidates.js';
import { quote } from './formats/variables.js';
import { checkSizes, emptyEntries, holeError, withNeededMask } from './layout.js';
import { readMask } from './record.js';
import { findKappa } from './wave-numbers.js';

/** @import { NumericVariable, Variable } from './formats/variables.js' */
/** @import { AngleVector } from './angle-vectors.js' */
/** @import { Entries, Layout } from './layout.js' */
/** @import { ReadingOptions } from './options.js' */

/** @param {NumericVariable} matrix */
const subjectOf = ({ name, lines }) => (lines ? 'The matrix' : `The variable ${quote(name)}`);

/**
 * Bornscope and NumPy put the wave number first; MATLAB's F(:, :, k) puts it last.
 * @param {Variable[]} variables
 * @param {NumericVariable} matrix
 * @param {boolean} isOwn
 */
function findStacking(variables, matrix, isOwn) {
  const sides = isOwn || matrix.shape.length === 2 ? matrix.shape : sidesOf(matrix);
  if (sides.length < 2 || sides.length > 3 || (!isOwn && sides.includes(1))) {
    throw inputError(
      `${subjectOf(matrix)} is ${matrix.shape.join(' x ') || 'one number'}, but a far field is a matrix, ` +
        'or one for each wave number. Save it as [observation, incidence].',
    );
  }
  const [a, b, c] = [1, ...sides].slice(-3);
  const isStated = (/** @type {number} */ count) =>
    findKappa(variables, matrix, count)?.values.length === count;
  const isLast =
    sides.length === 3 &&
    !isOwn &&
    !matrix.isList &&
    a !== c &&
    (isStated(a) === isStated(c) ? a === b || (b !== c && c < a) : isStated(c));
  return isLast
    ? { count: c, rows: a, columns: b, isLast }
    : { count: a, rows: b, columns: c, isLast };
}

/** @param {NumericVariable} matrix @param {number} rows @param {number} columns */
function notSquare(matrix, rows, columns) {
  const isNarrow = columns < 4 && rows > 4 * columns;
  const mayBeParts = !matrix.isComplex && (columns === 2 * rows || rows === 2 * columns);
  const fault = isNarrow
    ? ': not square, and too narrow for a long table, which needs the columns observation, incidence, re and im.'
    : ', not square. ' +
      (mayBeParts
        ? 'If it holds real and imaginary parts side by side, save it as complex numbers. '
        : '') +
      'The file may be cut off, unless observation (rows) and incidence (columns) each cover the ' +
      'whole circle with these different counts.';
  const message = `${subjectOf(matrix)} is ${rows} x ${columns}${fault}`;
  return refusal({ code: 'not-square', message, option: 'rectangular' });
}

/**
 * Moves each row and column to its stated angle. A repeated end is dropped.
 * @param {Entries} entries
 * @param {AngleVector} rowAngles
 * @param {AngleVector} columnAngles
 */
function placeAtAngles({ columns, re, im, measured }, rowAngles, columnAngles) {
  const placed = emptyEntries(rowAngles.axis.count, columnAngles.axis.count);
  rowAngles.indices.forEach((row, i) =>
    columnAngles.indices.forEach((column, k) => {
      const [from, to] = [i * columns + k, row * placed.columns + column];
      if (placed.measured[to] || measured?.[from] === 0) return;
      placed.re[to] = re[from];
      placed.im[to] = im[from];
      placed.measured[to] = 1;
    }),
  );
  return placed;
}

/** @param {AngleVector} vector */
function requireWholeCircle({ name, axis, indices }) {
  const present = new Set(indices);
  if (present.size === axis.count) return;
  const gap = [...Array(axis.count).keys()].findIndex((index) => !present.has(index));
  throw holeError(
    `The angles in ${quote(name)} do not go round the circle: ${axis.describe(gap)} is missing`,
  );
}

/** The angles of an axis for which the file has no vector. @param {number} length @param {boolean} repeatedEnd */
function usualAngles(length, repeatedEnd) {
  const count = repeatedEnd ? length - 1 : length;
  return {
    name: '',
    axis: evenAxis(count, 0, count),
    indices: Array.from({ length }, (_, i) => i % count),
  };
}

/**
 * @param {Variable[]} variables
 * @param {NumericVariable} matrix
 * @param {ReadingOptions} options
 * @param {boolean} isOwn
 * @returns {Layout}
 */
export function matrixLayout(variables, matrix, options, isOwn) {
  const { count, rows, columns, isLast } = findStacking(variables, matrix, isOwn);
  // One more row and column may be a repeated end.
  if (Math.max(rows, columns) > MAX_DIRECTIONS + 1) checkSizes(count, rows, columns);
  const isOverruled = isOwn || options.firstAngle !== undefined || options.clockwise;
  const stated = isOverruled
    ? undefined
    : findAngleVectors(variables, matrix, [rows, columns], options.transpose ?? false);
  const vectors =
    (stated?.rows || stated?.columns) &&
    [stated.rows, stated.columns].map(
      (each, i) => each ?? usualAngles([rows, columns][i], options.repeatedEnd ?? false),
    );
  const spare = vectors || options.repeatedEnd ? 1 : 0;
  checkSizes(count, rows - spare, columns - spare);
  if (rows !== columns && !isOwn && !options.rectangular && !(stated?.rows && stated.columns)) {
    throw notSquare(matrix, rows, columns);
  }
  if (vectors && !options.allowMissing) vectors.forEach(requireWholeCircle);
  if (vectors) checkEntries(count * vectors[0].axis.count * vectors[1].axis.count, 'The far field');

  const numbers = matrix.load();
  const mask = readMask(variables, matrix, isOwn);

  /** @param {number} index */
  function load(index) {
    const entries = emptyEntries(rows, columns);
    for (let at = 0; at < rows * columns; at++) {
      const from = isLast ? at * count + index : index * rows * columns + at;
      const [re, im] = [numbers.re[from], numbers.im?.[from] ?? 0];
      if (mask?.[from] === 0) continue;
      if (Number.isFinite(re) && Number.isFinite(im)) {
        entries.re[at] = re;
        entries.im[at] = im;
        entries.measured[at] = 1;
      } else if (!options.allowMissing) {
        const row = Math.floor(at / columns);
        throw holeError(
          `${subjectOf(matrix)} is ${Number.isNaN(re + im) ? `${matrix.lines ? 'empty or ' : ''}NaN` : 'infinite'} in row ${row + 1}, ` +
            `column ${(at % columns) + 1}${count > 1 ? ` of far field ${index + 1}` : ''} ` +
            `(${matrix.lines ? `line ${matrix.lines[row]}` : 'counting from 1'})`,
        );
      }
    }
    return withNeededMask(vectors ? placeAtAngles(entries, vectors[0], vectors[1]) : entries);
  }

  const names = new Set(vectors?.map(({ name }) => name).filter(Boolean));
  return {
    count,
    kappa: findKappa(variables, matrix, count),
    load,
    angles: vectors && {
      rows: vectors[0].axis,
      columns: vectors[1].axis,
      from: [...names].join(', '),
    },
    isTransposed: stated?.isTransposed,
    namesRoles: Boolean(stated?.isTransposed),
  };
}
