// Real vectors and matrices as JSON: a list of rows, or an object of such lists.
import { parseJson } from './json.js';
import { decodeText, isText } from './text.js';
import { numericVariable, otherVariable } from './variables.js';

/** @import { Contents } from './detect.js' */
/** @import { Variable } from './variables.js' */

/** @param {Uint8Array} bytes */
export const isJsonArrays = (bytes) =>
  isText(bytes) && /^\s*(\{\s*"|\[\s*\[[^\]\s]*\s*,)/.test(decodeText(bytes.subarray(0, 512)));

/** JSON.stringify writes NaN as null. @param {unknown} row @returns {row is (number | null)[]} */
const isRow = (row) =>
  Array.isArray(row) && row.every((entry) => entry === null || typeof entry === 'number');

/** @param {[string, unknown]} entry @returns {Variable} */
function toVariable([name, value]) {
  const rows = isRow(value) ? [value] : value;
  if (!Array.isArray(rows) || !rows.every((row) => isRow(row) && row.length === rows[0].length)) {
    return otherVariable(name, 'not a list of equally long rows of numbers');
  }
  return numericVariable(name, [rows.length, rows[0].length], false, () => ({
    re: Float64Array.from(rows.flat(), (entry) => entry ?? NaN),
  }));
}

/** @param {Uint8Array} bytes @returns {Contents} */
export function readJsonArrays(bytes) {
  const value = parseJson(decodeText(bytes));
  const entries = Object.entries(Array.isArray(value) ? { array: value } : Object(value));
  return { format: 'JSON', variables: entries.map(toVariable) };
}
