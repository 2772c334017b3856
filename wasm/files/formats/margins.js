// Whether the empty rows and columns of a text belong to its matrix, or to the sheet around it.

/**
 * The lines of a table along one direction.
 * @typedef {object} Extent
 * @property {number} filled How many hold numbers.
 * @property {number} before How many empty ones precede those.
 * @property {number} empty How many are empty in all.
 * @property {boolean} isMarked Whether each empty one says so, as with NA.
 */

/** People leave this many rows or columns of a sheet free. */
const WIDEST_MARGIN = 2;

/** A narrower table may be a long one, in which a column of "none" is a remark. */
const LEAST_MATRIX_WIDTH = 13;

/** @param {Extent} extent */
const isThin = ({ before, empty }) => Math.max(before, empty - before) <= WIDEST_MARGIN;

/** @param {Extent} extent */
const isOneSided = ({ before, empty }) => before === 0 || before === empty;

/**
 * Empty lines are entries without a value if they are marked, or if they make the matrix square.
 * @param {Extent} rows
 * @param {Extent} columns
 * @param {boolean} hasHoles Whether cells among the numbers are empty too, as around a disc.
 * @param {boolean} isReal A real matrix is a picture, which no aperture cuts short.
 * @returns {{ rows: boolean, columns: boolean }} Which of them belong to the matrix.
 */
export function emptyLinesCount(rows, columns, hasHoles, isReal) {
  const both = [rows, columns];
  const [height, width] = both.map(({ filled, empty }) => filled + empty);
  const isWholePicture = isReal && !hasHoles && both.every(isOneSided);
  const isMargin =
    rows.filled === columns.filled &&
    (isWholePicture || both.every(isThin)) &&
    (!hasHoles || both.every(isOneSided));
  // A delimiter at the end of each line adds one empty column.
  const isLineEnd = rows.empty === 0 && columns.empty === 1;
  if (height === width && !isMargin && !isLineEnd) return { rows: true, columns: true };
  const isWide = width >= LEAST_MATRIX_WIDTH;
  return {
    rows: height === columns.filled || (isWide && rows.isMarked),
    columns: isWide && columns.isMarked,
  };
}
