// A rectangle of numbers in text, among titles, headings and comments, whatever separates them.
import { inputError } from '../../core/errors.js';
import { checkEntries, MAX_DIRECTIONS } from '../../core/limits.js';
import { median } from '../../core/numbers.js';
import { parseCell, splitCells } from './cells.js';
import { linesOf } from './text.js';
import { quote } from './variables.js';

/**
 * @typedef {object} Grid
 * @property {number} rows
 * @property {number} columns
 * @property {Float64Array} re NaN where a cell is empty.
 * @property {Float64Array} [im]
 * @property {Float64Array} lines The line of each row.
 * @property {string[][]} headings The lines above the numbers that have a cell for each column.
 * @property {string[]} notes The first of the lines that hold no row.
 * @property {string} delimiter
 */

/** A comma comes late, because it may be a decimal mark. */
const DELIMITERS = [';', '\t', '|', ',', ' '];
/** Room for a repeated end, labels, and signs that stand alone. */
const MAX_CELLS = 3 * (MAX_DIRECTIONS + 8);
const MAX_NOTES = 200;
const SAMPLE_LINES = 12;

/** The mark that opens a comment. A spreadsheet's #N/A is a cell. */
const COMMENT = /^\s*"?(#(?![A-Z0/]+[!?]|N\/A)|%|\/\/|!)+/;

/** @param {string} line @param {string} delimiter */
function cellsOf(line, delimiter) {
  const remark = line.search(/\s(#|%|\/\/)\s/);
  const row = remark < 0 ? line : line.slice(0, remark);
  const text =
    row.includes('[') || row.includes(']')
      ? row.replace(/^[\w =]{0,40}\[{1,2}|\]{1,2}[,;]?$/g, '')
      : row;
  // MATLAB ends a row with a semicolon.
  return splitCells(delimiter === ';' ? text : text.replace(/;$/, ''), delimiter, MAX_CELLS);
}

/** @param {string} cell */
const isNumber = (cell) => /\d|nan/i.test(cell) && parseCell(cell) !== undefined;

/** @param {string[]} cells */
const countNumbers = (cells) => cells.filter(isNumber).length;

/** Lines with digits from all over the text, so that no title or footer decides. @param {string} text */
function sampleLines(text) {
  const sample = [];
  let [stride, seen] = [1, 0];
  for (const { line } of linesOf(text)) {
    if (!/\d/.test(line) || COMMENT.test(line) || seen++ % stride !== 0) continue;
    if (sample.push(line) < 2 * SAMPLE_LINES) continue;
    sample.splice(0, Infinity, ...sample.filter((_, i) => i % 2 === 0));
    stride *= 2;
  }
  return sample;
}

/** The delimiter that makes numbers of the largest share of the cells. @param {string} text */
function findLayout(text) {
  const sample = sampleLines(text);
  const layouts = DELIMITERS.map((delimiter) => {
    const rows = sample.map((line) => cellsOf(line, delimiter));
    const counts = rows.map(countNumbers);
    const shares = rows.map((cells, i) => counts[i] / (cells.filter(Boolean).length || 1));
    const width = median(rows.map((cells) => cells.findLastIndex(Boolean) + 1));
    const numbers = median(counts);
    return { delimiter, width, numbers, score: numbers >= 2 ? median(shares) : 0 };
  });
  const best = layouts.reduce((best, layout) => (layout.score > best.score ? layout : best));
  if (best.score > 0) return best;
  throw inputError(
    'The text holds no table of numbers. Save a matrix of complex cells, or a table with the ' +
      'columns observation, incidence, re and im.',
  );
}

/** Numbers that are appended one by one. */
class Column {
  #values = new Float64Array(1024);

  /** @param {number} index @param {number} value */
  set(index, value) {
    if (index >= this.#values.length) {
      const longer = new Float64Array(2 * index);
      longer.set(this.#values);
      this.#values = longer;
    }
    this.#values[index] = value;
  }

  /** @param {number} length */
  take(length) {
    this.set(length, 0);
    return this.#values.subarray(0, length);
  }
}

/** Collects rows, and remembers what is wrong with them until it is clear which columns count. */
class Rows {
  count = 0;
  re = new Column();
  /** @type {Column | undefined} */
  im;
  lines = new Column();
  /** Where each decimal mark first appears. @type {Record<string, string>} */
  marks = {};
  /** For each column, its first cell that is no number. @type {string[]} */
  faults = [];

  /** @param {number} width */
  constructor(width) {
    this.width = width;
    this.hasNumber = Array(width).fill(false);
  }

  /** @param {string[]} cells @param {number} line */
  add(cells, line) {
    const { width, count } = this;
    if (cells.length < width || cells.some((cell, at) => at >= width && isNumber(cell))) {
      throw inputError(
        `Row ${count + 1} (line ${line}) ends at column ${cells.length}, but the others have ` +
          `${width} columns. Mend that line, or copy the file again if it was cut off.`,
      );
    }
    checkEntries((count + 1) * width, 'The table up to here');
    for (let column = 0; column < width; column++) {
      const { re = NaN, im, mark } = parseCell(cells[column]) ?? this.#reject(cells, line, column);
      if (mark) this.marks[mark] ??= `${quote(cells[column])} in line ${line}`;
      if (im !== undefined) (this.im ??= new Column()).set(count * width + column, im);
      this.re.set(count * width + column, re);
      this.hasNumber[column] ||= !Number.isNaN(re) || /nan/i.test(cells[column]);
    }
    this.lines.set(this.count++, line);
  }

  /** @param {string[]} cells @param {number} line @param {number} column */
  #reject(cells, line, column) {
    // The corner above a column of angles may hold a word.
    if (this.count > 0 || column > 0) {
      this.faults[column] ??=
        `Row ${this.count + 1} (line ${line}), column ${column + 1} holds ${quote(cells[column])}`;
    }
    return { re: NaN, im: undefined, mark: undefined };
  }

  /** The columns that hold data: not those of remarks, nor the empty margins of a sheet. */
  dataColumns() {
    const [first, last] = [this.hasNumber.indexOf(true), this.hasNumber.lastIndexOf(true)];
    const columns = [...this.hasNumber.keys()].filter(
      (column) =>
        this.hasNumber[column] || (column > first && column < last && !this.faults[column]),
    );
    const fault = columns.map((column) => this.faults[column]).find(Boolean);
    if (fault) throw inputError(`${fault}, which is no number. Write it as 1.5, 1,5 or 1.5+2i.`);
    if (this.marks['.'] && this.marks[',']) {
      throw inputError(
        `The decimal mark is a point for ${this.marks['.']}, but a comma for ${this.marks[',']}. ` +
          'Use one mark throughout, and none between thousands.',
      );
    }
    return columns;
  }
}

/**
 * The grid with only these columns, and without its first `skipped` rows.
 * @param {Grid} grid
 * @param {number[]} columns
 * @returns {Grid}
 */
export function selectColumns(grid, columns, skipped = 0) {
  if (columns.length === grid.columns && skipped === 0) return grid;
  const [rows, width] = [grid.rows - skipped, columns.length];
  const select = (/** @type {Float64Array} */ values) =>
    new Float64Array(rows * width).map(
      (_, at) => values[(Math.floor(at / width) + skipped) * grid.columns + columns[at % width]],
    );
  return {
    ...grid,
    rows,
    columns: width,
    re: select(grid.re),
    im: grid.im && select(grid.im),
    lines: grid.lines.subarray(skipped),
    headings: grid.headings.map((cells) => columns.map((column) => cells[column])),
  };
}

/**
 * The note as one line of headings, if it has a cell for each column and is no title or sentence.
 * numpy.savetxt leaves it to the user to match the delimiter there, so all are tried.
 * @param {string} note
 * @param {{ delimiter: string, width: number, numbers: number }} layout
 * @returns {string[][]}
 */
function asHeadings(note, { delimiter, width, numbers }) {
  const text = note.replace(/^\s*(columns|format):/i, '').replace(/ ([[(])/g, '$1');
  return [delimiter, ...DELIMITERS]
    .map((each) => splitCells(text, each, MAX_CELLS))
    .filter((cells) => cells.length >= width && !cells.slice(width).some(Boolean))
    .filter((cells) => cells.filter(Boolean).length > numbers / 2)
    .filter((cells) => !cells.some((cell) => /^(and|of|the|for|from|with|at)$/i.test(cell)))
    .slice(0, 1);
}

/**
 * @param {string} text
 * @returns {Grid}
 */
export function readGrid(text) {
  const layout = findLayout(text);
  const { delimiter, width, numbers } = layout;
  if (width > MAX_DIRECTIONS + 4) {
    throw inputError(
      `The table has more columns than the limit of ${MAX_DIRECTIONS} directions. Save fewer.`,
    );
  }
  const rows = new Rows(width);
  /** @type {string[]} */
  const notes = [];
  let above = 0;
  for (const { line, number } of linesOf(text)) {
    if (!/[^\s,;|"]/.test(line)) continue;
    const cells = COMMENT.test(line) ? [] : cellsOf(line, delimiter);
    // Among the rows, a line of words is a remark or a repeated heading. Above them, a title may
    // hold a few numbers too.
    const continuesRows = rows.count > 0 && isNumber(cells[0] ?? '');
    const isRow = continuesRows || countNumbers(cells) > numbers / 2;
    if (isRow) rows.add(cells, number);
    else if (notes.length < MAX_NOTES) notes.push(line.replace(COMMENT, ''));
    if (rows.count === 0) above = notes.length;
  }
  const size = rows.count * width;
  const grid = {
    rows: rows.count,
    columns: width,
    re: rows.re.take(size),
    im: rows.im?.take(size),
    lines: rows.lines.take(rows.count),
    headings: notes.slice(0, above).flatMap((note) => asHeadings(note, layout)),
    notes,
    delimiter,
  };
  return selectColumns(grid, rows.dataColumns());
}
