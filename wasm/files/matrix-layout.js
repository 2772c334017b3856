// Far fields that a file holds as a matrix, or as a stack of matrices.
import { inputError } from '../core/errors.js';
import { checkEntries, MAX_DIRECTIONS } from '../core/limits.js';
import { refusal } from '../core/warnings.js';
import { findAngleVectors } from './angle-vectors.js';
import { evenAxis } from './angles.js';
import { quote } from './formats/variables.js';
import {
  areSelfPairs,
  checkSizes,
  emptyEntries,
  holeError,
  subjectOf,
  withNeededMask,
} from './layout.js';
import { readMask } from './record.js';
import { findStacking } from './samples.js';
import { findKappa } from './wave-numbers.js';

/** @import { NumericVariable } from './formats/variables.js' */
/** @import { AngleVector } from './angle-vectors.js' */
/** @import { Entries, Layout, Setting } from './layout.js' */

/** @param {NumericVariable} matrix @param {number} rows @param {number} columns */
function notSquare(matrix, rows, columns) {
  const isNarrow = columns > 1 && columns < 4 && rows > 4 * columns && !matrix.isComplex;
  const mayBeParts = !matrix.isComplex && (columns === 2 * rows || rows === 2 * columns);
  const fault = isNarrow
    ? ': not square, and too narrow for a long table, which needs the columns observation, incidence, re and im.'
    : ', not square. ' +
      (mayBeParts
        ? 'If it holds real and imaginary parts side by side, save it as complex numbers. '
        : '') +
      'The file may be cut off, unless observation (rows) and incidence (columns) each cover the ' +
      'whole circle with these different counts, or the rows are an arc that turns with the source.';
  const message = `${subjectOf(matrix)} is ${rows} x ${columns}${fault}`;
  return refusal({
    code: 'not-square',
    message,
    option: 'rectangular',
    isOneShort: rows === columns - 1,
  });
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
 * Whether rows are sources, as the numbers of positions or the user say. Throws if these fit neither way.
 * @param {NumericVariable} matrix
 * @param {number[]} sizes
 * @param {Setting} setting
 */
function rowsAreSources(matrix, sizes, { positions: { observation, incidence }, options }) {
  const short = options.selfPairs === false ? [0, 1] : [0];
  const fits = (/** @type {number[]} */ [receivers, sources]) =>
    short.includes((observation?.points.length ?? receivers) - receivers) &&
    (incidence?.points.length ?? sources) === sources;
  if (!options.transpose && fits(sizes)) return false;
  if (fits(sizes.toReversed())) return true;
  const counts = [observation, incidence].flatMap((side) =>
    side ? `${side.points.length} in ${quote(side.name)}` : [],
  );
  const message = `${subjectOf(matrix)} is ${sizes.join(' x ')}, which does not fit the positions: ${counts.join(' and ')}. Give one for each row and column.`;
  const isOneShort = observation?.points.length === sizes[0] + 1;
  throw isOneShort ? refusal({ code: 'likely-no-self-pairs', message }) : inputError(message);
}

/**
 * Whether anything but `rectangular` accounts for rows and columns that differ in number.
 * @param {number[]} sizes
 * @param {Setting} setting
 */
function explainsShape([rows, columns], { options, positions, kind, isOwn }) {
  const isRing = kind !== 'far' && (rows % columns === 0 || columns % rows === 0);
  const isDescribed = options.aperture || options.selfPairs === false || kind === 'sinogram';
  return (
    isOwn || isRing || isDescribed || columns === 1 || positions.observation || positions.incidence
  );
}

/**
 * @param {NumericVariable} matrix
 * @param {Setting} setting
 * @returns {Layout}
 */
export function matrixLayout(matrix, setting) {
  const { variables, options, kind, isOwn } = setting;
  const { count, rows, columns, isLast } = findStacking(matrix, setting);
  // One more row and column may be a repeated end.
  if (Math.max(rows, columns) > MAX_DIRECTIONS + 1) checkSizes(count, rows, columns);
  const transpose = rowsAreSources(matrix, [rows, columns], setting);
  const isOverruled =
    isOwn || kind === 'sinogram' || options.firstAngle !== undefined || options.clockwise;
  const stated = isOverruled
    ? undefined
    : findAngleVectors(matrix, [rows, columns], setting, transpose);
  const vectors =
    (stated?.rows || stated?.columns) &&
    [stated.rows, stated.columns].map(
      (each, i) => each ?? usualAngles([rows, columns][i], options.repeatedEnd ?? false),
    );
  const spare = vectors || options.repeatedEnd ? 1 : 0;
  checkSizes(count, rows - spare, columns - spare);
  const isExplained =
    rows === columns || (stated?.rows && stated.columns) || explainsShape([rows, columns], setting);
  if (!isExplained && !options.rectangular) throw notSquare(matrix, rows, columns);
  if (vectors && !options.allowMissing) vectors.forEach(requireWholeCircle);
  if (vectors) checkEntries(count * vectors[0].axis.count * vectors[1].axis.count, 'The far field');

  const numbers = matrix.load();
  const mask = readMask(variables, matrix, [rows, columns], isOwn);
  const size = rows * columns;
  /** @type {(index: number, at: number) => number} */
  const placeOf = (index, at) => (isLast ? at * count + index : index * size + at);

  /** @param {number} index @param {number} at */
  function describeHole(index, at) {
    const from = placeOf(index, at);
    const isNan = Number.isNaN(numbers.re[from] + (numbers.im?.[from] ?? 0));
    const row = Math.floor(at / columns);
    return (
      `${subjectOf(matrix)} is ${isNan ? `${matrix.lines ? 'empty or ' : ''}NaN` : 'infinite'} in row ${row + 1}, ` +
      `column ${(at % columns) + 1}${count > 1 ? ` of far field ${index + 1}` : ''} ` +
      `(${matrix.lines ? `line ${matrix.lines[row]}` : 'counting from 1'})`
    );
  }

  /** @param {number} index */
  function load(index) {
    const entries = emptyEntries(rows, columns);
    const holes = [];
    for (let at = 0; at < size; at++) {
      const from = placeOf(index, at);
      const [re, im] = [numbers.re[from], numbers.im?.[from] ?? 0];
      if (mask?.[mask.length === size ? at : from] === 0) continue;
      if (Number.isFinite(re) && Number.isFinite(im)) {
        entries.re[at] = re;
        entries.im[at] = im;
        entries.measured[at] = 1;
      } else if (holes.length <= rows) {
        holes.push(at);
      }
    }
    // A sinogram's holes are refused in any case, once it is known which are pixels.
    const mayHaveHoles = options.allowMissing || kind === 'sinogram';
    if (holes.length > 0 && !mayHaveHoles && !areSelfPairs(holes, entries, setting)) {
      throw holeError(describeHole(index, holes[0]));
    }
    return withNeededMask(vectors ? placeAtAngles(entries, vectors[0], vectors[1]) : entries);
  }

  const names = new Set(vectors?.map(({ name }) => name).filter(Boolean));
  const warnings = [...(stated?.warnings ?? [])];
  if (!isExplained && rows === columns - 1) {
    const message = `The ${rows} rows are taken for receivers all round the circle, but they are just one fewer than the sources.`;
    warnings.push({ code: 'likely-no-self-pairs', message });
  }
  return {
    count,
    rows,
    columns,
    warnings,
    kappa: findKappa(variables, matrix, count),
    load,
    angles: vectors && {
      rows: vectors[0].axis,
      columns: vectors[1].axis,
      from: [...names].join(', '),
    },
    isTransposed: transpose || stated?.isTransposed,
    namesRoles: Boolean(stated?.isTransposed),
  };
}
