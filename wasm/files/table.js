// Tables of text, such as class lists and marks, to and from spreadsheets.
import Papa from 'papaparse';
import { inputError } from '../core/errors.js';
import { decodeText, isText } from './formats/text.js';
import { fileBytes } from './input.js';

const DELIMITERS = [',', ';', '\t', '|'];
const MAX_TABLE_BYTES = 20e6;

/** What a spreadsheet would run as a formula. A signed number is none. */
const FORMULA = /^(?![+-](\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$)\s*[=+\-@\t\r]/i;

/** @param {string} text @param {string} delimiter @param {number} [preview] */
const parse = (text, delimiter, preview) =>
  /** @type {Papa.ParseResult<string[]>} */ (
    Papa.parse(text, { delimiter, preview, newline: '\n', comments: '#', skipEmptyLines: 'greedy' })
  );

/** The delimiter that splits the most rows alike, so that a title does not decide. @param {string} text */
function findDelimiter(text) {
  const scores = DELIMITERS.map((delimiter) => {
    const widths = parse(text, delimiter, 100).data.map((cells) => cells.length);
    const alike = (/** @type {number} */ width) => widths.filter((other) => other === width).length;
    return Math.max(0, ...widths.filter((width) => width > 1).map(alike));
  });
  // In a tie the comma loses, since it also stands in names and numbers.
  return DELIMITERS[scores.lastIndexOf(Math.max(...scores))];
}

/** @param {Uint8Array | ArrayBuffer} content @returns {string} With plain line ends. */
export function tableText(content) {
  const bytes = fileBytes(content);
  if (!isText(bytes)) throw inputError('The table is not text. Save the sheet as CSV.');
  if (bytes.length > MAX_TABLE_BYTES) {
    throw inputError(`The table exceeds the limit of ${MAX_TABLE_BYTES / 1e6} MB. Split it.`);
  }
  return decodeText(bytes).replace(/\r\n?/g, '\n');
}

/** @param {string} whole From `tableText`. */
export function splitTable(whole) {
  const [hint = '', stated] = /^"?sep=([,;\t|])"?\n/i.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  const { data, errors } = parse(text, stated ?? findDelimiter(text));
  // After a stray quote, the parser would take the following rows for a part of the cell.
  const fault = errors.find(({ type }) => type === 'Quotes');
  if (fault) {
    const line = text.slice(0, fault.index).split('\n').length + (hint ? 1 : 0);
    throw inputError(
      fault.code === 'MissingQuotes'
        ? `The quote in line ${line} of the table is never closed. Close or remove it.`
        : `The quote in line ${line} of the table does not end with its cell. Remove the quotes, or put them round the whole cell.`,
    );
  }
  const unescape = (/** @type {string} */ cell) =>
    cell.startsWith("'") && FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell;
  return data.map((cells) => cells.map((cell) => unescape(cell.trim())));
}

/**
 * The trimmed cells of a CSV file in any common encoding, without blank rows and # comments.
 * @param {Uint8Array | ArrayBuffer} content
 * @returns {string[][]}
 */
export const readTable = (content) => splitTable(tableText(content));

/**
 * CSV in which text stays text: an apostrophe disarms what a spreadsheet would run as a formula.
 * @param {(string | number | boolean | null | undefined)[][]} rows
 * @returns {string}
 */
export function writeTable(rows) {
  if (!Array.isArray(rows) || !rows.every(Array.isArray)) {
    throw inputError('A table must be a list of rows, each a list of cells.');
  }
  const quotes = (/** @type {unknown} */ cell) =>
    typeof cell === 'string' && /^#|[;\t|]/.test(cell);
  return `${Papa.unparse(rows, { newline: '\n', escapeFormulae: FORMULA, quotes })}\n`;
}
