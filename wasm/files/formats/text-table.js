// Numeric text as variables: the table, the angles along its edges, and what its comments state.
import { inputError } from '../../core/errors.js';
import { MAX_DIRECTIONS } from '../../core/limits.js';
import { FREQUENCIES, LENGTHS, SPEEDS } from '../../core/units.js';
import { parseCell, parseReal } from './cells.js';
import { readGrid, selectColumns } from './delimited.js';
import { numericVariable } from './variables.js';

/** @import { Grid } from './delimited.js' */
/** @import { Output, Variable } from './variables.js' */

/** Such as "kappa = 30" or "wave number: 7,5", but not "kappa = 2*pi" or "R*k = 30". */
const STATED_KAPPA =
  /(?<![\w*/·])(?:kappa|κ|wave[ _]?number|k0?(?= {0,9}[=:]))["\s=:,;]{1,12}(\d+(?:[.,]\d+)?(?:e[+-]?\d+)?)(?!\w|[.,]\d| {0,9}([*/^π]|pi))/giu;

/** A whole line such as "speed = 1500" or "frequency: 2 GHz". */
const SETTING = /^\s*([a-z]\w{0,40})\s*[=:]\s*(\S{1,40}?)\s?([kmgt]?hz|[cmunµμ]?m|m\/s)?\s*$/i;

const UNITS = { ...FREQUENCIES, ...LENGTHS, ...SPEEDS };

/** Those of a comment that say how the data were measured. */
const SETTING_NAMES =
  /^(frequency|speed|wavelength(_m)?|medium_index|pixel_size|(source|receiver|detector)_distance)$/i;

const MOST_LIST_CHARACTERS = 64 * MAX_DIRECTIONS;

/** How MATLAB and Octave display a matrix that is large in value or in size. */
const SCREEN_OUTPUT = /^ *(1\.0+e[+-]\d+ +\*|Columns \d+ (through|and) \d+:?) *$/m;

/** @param {string} name @param {ArrayLike<number>} values */
const vector = (name, values) =>
  numericVariable(name, [values.length], false, () => ({ re: Float64Array.from(values) }));

/**
 * Small variables as one comment in the form of a URL's query, which has no comma, semicolon or
 * quote at which a spreadsheet could start a cell. An apostrophe marks text.
 * @param {Output} variables
 */
export function writeVariableLine(variables) {
  const entries = Object.entries(variables).map(([name, value]) => [
    name,
    typeof value === 'string' ? `'${value}` : value.re.join(' '),
  ]);
  return `# ${new URLSearchParams(entries)}\n`;
}

/** @param {string} line @returns {Variable[]} */
const readVariableLine = (line) =>
  [...new URLSearchParams(/[^\s,;|"]+/.exec(line)?.[0].split('&', 100).join('&'))].map(
    ([name, value]) =>
      value.startsWith("'")
        ? { type: 'text', name, text: value.slice(1) }
        : vector(name, value.split(' ', 2 * MAX_DIRECTIONS).map(Number)),
  );

/** Without blank lines and comments. @param {string} text */
const filledLines = (text) => text.split(/[\r\n]+/).filter((line) => /^\s*[^\s#%]/.test(line));

/** @param {string} line @returns {Variable[]} */
function readSetting(line) {
  const [, name, digits = '', unit = ''] = SETTING.exec(line) ?? [];
  const value = parseReal(digits);
  if (value === undefined) return [];
  const metres = unit && /^wavelength$/i.test(name) ? '_m' : '';
  return [vector(name + metres, [value * (UNITS[unit.toLowerCase()] ?? 1)])];
}

/** The numbers of a short text in which every line is a setting. @param {string} text */
export function readSettings(text) {
  const lines = text.length > MOST_LIST_CHARACTERS ? [] : filledLines(text);
  const settings = lines.flatMap(readSetting);
  return settings.length > 0 && settings.length === lines.length ? settings : undefined;
}

/**
 * A text with one number in each line, perhaps under a heading: angles, or one source's field.
 * @param {string} text
 * @returns {Variable[] | undefined}
 */
export function readList(text) {
  if (text.length > MOST_LIST_CHARACTERS) return undefined;
  const lines = filledLines(text);
  const cells = lines.slice(/\d/.test(lines[0]) ? 0 : 1).map((line) => parseCell(line.trim()));
  const isList = cells.length > 1 && cells.every((cell) => cell && cell.mark !== ',');
  if (!isList || lines.some((line) => /^[^(]*[,;]|\d\s+[+-]?[\d.]/.test(line))) return undefined;
  const re = Float64Array.from(cells, (cell) => Number(cell?.re));
  const isComplex = cells.some((cell) => cell?.im !== undefined);
  const im = isComplex ? Float64Array.from(cells, (cell) => cell?.im ?? 0) : undefined;
  return [numericVariable('table', [re.length], isComplex, () => ({ re, im }))];
}

/** @param {Grid} grid @returns {Variable[]} */
function readNotes({ notes, delimiter }) {
  const own = notes.find((note) => /^\s*bornscope_\w+=/.test(note));
  if (own) return readVariableLine(own);
  const settings = notes.flatMap(readSetting).filter(({ name }) => SETTING_NAMES.test(name));
  const kappas = notes
    .flatMap((note) => [...note.slice(0, 1000).matchAll(STATED_KAPPA)])
    .filter(([, digits]) => delimiter !== ',' || !digits.includes(','))
    .map(([, digits]) => vector('kappa', [Number(parseReal(digits.replace(',', '.')))]));
  return [...kappas, ...settings];
}

/**
 * The first row or column, if it is real and evenly spaced: angles or numbers, not data.
 * @param {Grid} grid
 * @param {number} count
 * @param {number} stride
 */
function labelsAlong({ re, im }, count, stride) {
  const at = (/** @type {number} */ i) => i * stride;
  const step = (re[at(count - 1)] - re[at(1)]) / (count - 2);
  if (count < 4 || !step) return undefined;
  for (let i = 2; i < count; i++) {
    if (im?.[at(i)] || !(Math.abs(re[at(i)] - re[at(i - 1)] - step) < Math.abs(step) / 4))
      return undefined;
  }
  return new Float64Array(count).map((_, i) => re[at(i)]);
}

/** @param {string} name @param {Float64Array | undefined} labels @returns {Variable[]} */
function anglesIn(name, labels) {
  const isCounting =
    labels?.every((label, i) => label === labels[0] + i) && labels[0] <= 1 && labels[0] >= 0;
  return labels && !isCounting ? [vector(name, labels)] : [];
}

/**
 * @param {string} text
 * @returns {{ variables: Variable[], grid: Grid }}
 */
export function readTextTable(text) {
  if (SCREEN_OUTPUT.test(text.slice(0, 4096))) {
    throw inputError(
      'This was copied from the screen, with a common factor or in blocks of columns. ' +
        'Write the matrix with save or writematrix.',
    );
  }
  const whole = readGrid(text);
  const mayHaveLabels = whole.im !== undefined || Number.isNaN(whole.re[0]);
  const top = mayHaveLabels ? labelsAlong(whole, whole.columns, 1) : undefined;
  const left = mayHaveLabels ? labelsAlong(whole, whole.rows, whole.columns) : undefined;
  const [skippedRows, skippedColumns] = [top ? 1 : 0, left ? 1 : 0];
  const kept = [...Array(whole.columns).keys()].slice(skippedColumns);
  const grid = selectColumns(whole, kept, skippedRows);
  const { rows, columns, re, im, headings, lines } = grid;
  const table = numericVariable('table', [rows, columns], im !== undefined, () => ({ re, im }));
  return {
    grid,
    variables: [
      { ...table, headings, lines },
      ...anglesIn('row_angles', left?.subarray(skippedRows)),
      ...anglesIn('column_angles', top?.subarray(skippedColumns)),
      ...readNotes(grid),
    ],
  };
}
