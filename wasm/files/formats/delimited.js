// A rectangle of numbers in text, among titles, headings and comments, whatever separates them.
import { inputError } from '../../core/errors.js';
import { checkEntries, MAX_DIRECTIONS } from '../../core/limits.js';
import { median } from '../../core/numbers.js';
import { parseCell, splitCells } from './cells.js';
import { emptyLinesCount } from './margins.js';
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
 * @property {string} [margins] In words, the empty lines that were left out, if they might be data.
 */

/** A comma comes late, because it may be a decimal mark. */
const DELIMITERS = [';', '\t', '|', ',', ' '];
/** Room for a repeated end, labels, and signs that stand alone. */
const MAX_CELLS = 3 * (MAX_DIRECTIONS + 8);
const MAX_NOTES = 200;
const SAMPLE_LINES = 12;
/** A title such as "10,10" or "kappa,8" has its numbers within so many cells. */
const TITLE_CELLS = 4;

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

/** Such as NA. A dash may as well be a rule. @param {string} cell */
const isMissingMark = (cell) => /\w/.test(cell) && Number.isNaN(parseCell(cell)?.re);

/** A row of which most entries are missing. @param {string[]} cells */
function isSparseRow(cells) {
  const isMarked = cells.some(isMissingMark);
  const values = isMarked ? cells.slice(1) : cells;
  return (
    values.every((cell) => parseCell(cell)) &&
    cells.slice(isMarked ? 0 : TITLE_CELLS).some(isNumber)
  );
}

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
    const frame = Math.min(median(rows.map((cells) => cells.length)), MAX_DIRECTIONS + 4);
    return { delimiter, width, frame, numbers, score: numbers >= 2 ? median(shares) : 0 };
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

  /** The lines whose cells are all without a value. @type {{ line: number, isMarked: boolean }[]} */
  empty = [];

  /** @param {number} width With the empty cells at the end. @param {number} least Without them. */
  constructor(width, least) {
    this.width = width;
    this.least = least;
    this.isMarked = Array(width).fill(true);
    this.hasNumber = Array(width).fill(false);
  }

  /** @param {string[]} cells @param {number} line */
  add(cells, line) {
    const { width, count } = this;
    if (cells.length < this.least || cells.some((cell, at) => at >= width && isNumber(cell))) {
      throw inputError(
        `Row ${count + 1} (line ${line}) ends at column ${cells.length}, but the others have ` +
          `${width} columns. Mend that line, or copy the file again if it was cut off.`,
      );
    }
    checkEntries((count + 1) * width, 'The table up to here');
    for (let column = 0; column < width; column++) {
      const cell = cells[column] ?? '';
      const { re = NaN, im, mark } = parseCell(cell) ?? this.#reject(cells, line, column);
      if (mark) this.marks[mark] ??= `${quote(cells[column])} in line ${line}`;
      if (im !== undefined) (this.im ??= new Column()).set(count * width + column, im);
      this.re.set(count * width + column, re);
      this.hasNumber[column] ||= !Number.isNaN(re) || /nan/i.test(cell);
      this.isMarked[column] &&= isMissingMark(cell);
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
 * The grid with a row of NaN for each of these lines.
 * @param {Grid} grid
 * @param {number[]} added
 * @returns {Grid}
 */
function withEmptyRows(grid, added) {
  if (added.length === 0) return grid;
  const { columns } = grid;
  const lines = Float64Array.from([...grid.lines, ...added]).sort();
  checkEntries(lines.length * columns, 'The table');
  /** @param {Float64Array} values @param {number} blank */
  const spread = (values, blank) => {
    const result = new Float64Array(lines.length * columns).fill(blank);
    for (let row = 0, from = 0; row < lines.length; row++) {
      if (lines[row] !== grid.lines[from]) continue;
      result.set(values.subarray(from * columns, ++from * columns), row * columns);
    }
    return result;
  };
  const [re, im] = [spread(grid.re, NaN), grid.im && spread(grid.im, 0)];
  return { ...grid, rows: lines.length, lines, re, im };
}

/**
 * The grid without remarks and margins, but with the empty lines that belong to its matrix.
 * @param {Grid} grid
 * @param {Rows} rows From which it was made.
 * @returns {Grid}
 */
function trim(grid, rows) {
  const filled = rows.dataColumns();
  const isFilled = new Set(filled);
  const free = [...rows.hasNumber.keys()].filter((at) => !isFilled.has(at) && !rows.faults[at]);
  const block = selectColumns(grid, filled);
  const counts = emptyLinesCount(
    {
      filled: grid.rows,
      before: rows.empty.filter(({ line }) => line < grid.lines[0]).length,
      empty: rows.empty.length,
      isMarked: rows.empty.every(({ isMarked }) => isMarked),
    },
    {
      filled: filled.length,
      before: free.filter((column) => column < filled[0]).length,
      empty: free.length,
      isMarked: free.every((column) => rows.isMarked[column]),
    },
    block.re.some(Number.isNaN),
    !block.im,
  );
  const columns = [...filled, ...free].sort((a, b) => a - b);
  const kept = counts.columns && free.length > 0 ? selectColumns(grid, columns) : block;
  const lines = rows.empty.map(({ line }) => line);
  const left = [
    !counts.rows && lines.length > 0 && `rows (${lines.length}, from line ${lines[0]} on)`,
    !counts.columns && free.length > 1 && `columns (${free.length})`,
  ].filter(Boolean);
  return {
    ...withEmptyRows(kept, counts.rows ? lines : []),
    margins: left.length > 0 ? `Empty ${left.join(' and ')}` : undefined,
  };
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
    headings: grid.headings.map((cells) => columns.map((column) => cells[column] ?? '')),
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
  const rows = new Rows(Math.max(width, layout.frame), width);
  /** @type {string[]} */
  const notes = [];
  let above = 0;
  for (const { line, number } of linesOf(text)) {
    if (!line.includes(delimiter) && !/[^\s,;|"]/.test(line)) continue;
    const cells = COMMENT.test(line) ? [] : cellsOf(line, delimiter);
    const isWhole = cells.length >= width;
    const isEmpty =
      isWhole && cells.every((cell) => !isNumber(cell) && (!cell || isMissingMark(cell)));
    if (isEmpty && rows.empty.length <= MAX_DIRECTIONS) {
      rows.empty.push({ line: number, isMarked: cells.some(Boolean) });
    }
    if (isEmpty || !/[^\s,;|"]/.test(line)) continue;
    // Among the rows, a line of words is a remark or a repeated heading. Above them, a title may
    // hold a few numbers too.
    const continuesRows = rows.count > 0 && isNumber(cells[0] ?? '');
    const isRow =
      continuesRows || countNumbers(cells) > numbers / 2 || (isWhole && isSparseRow(cells));
    // An empty line above a title is no part of the matrix.
    if (!isRow && rows.count === 0) rows.empty = [];
    if (isRow) rows.add(cells, number);
    else if (notes.length < MAX_NOTES) notes.push(line.replace(COMMENT, ''));
    if (rows.count === 0) above = notes.length;
  }
  const size = rows.count * rows.width;
  const grid = {
    rows: rows.count,
    columns: rows.width,
    re: rows.re.take(size),
    im: rows.im?.take(size),
    lines: rows.lines.take(rows.count),
    headings: notes.slice(0, above).flatMap((note) => asHeadings(note, layout)),
    notes,
    delimiter,
  };
  return trim(grid, rows);
}
