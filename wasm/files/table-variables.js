// What further columns of a long table state, as the variables that a file of arrays would have:
// the antennas' positions, the frequencies or wavelengths, and the incident field.
import { inputError } from '../core/errors.js';
import { MAX_DIRECTIONS } from '../core/limits.js';
import { FREQUENCIES } from '../core/units.js';
import { roleOf, wordsOf } from './angles.js';
import { numericVariable, quote } from './formats/variables.js';
import { lengthUnitOf } from './positions.js';
import { INCIDENT, VARIABLE_OF } from './record.js';
import { bestHeadings, fieldOf, isValue, meaningOf } from './table-columns.js';
import { fullColumn, isLongTable } from './table-layout.js';

/** @import { NumericVariable, Variable } from './formats/variables.js' */
/** @import { Finding } from '../core/warnings.js' */
/** @import { ReadingOptions } from './options.js' */

/**
 * The distinct values of some columns, numbered in the order in which they first occur.
 * @typedef {{ headings: string[], numbers: Map<string, number> }} Register
 */

const NOUNS = { observation: 'receiver', incidence: 'source' };

/** Such as "xs" or "ry". */
const SHORT_COORDINATE = /^(?:([xyz])([srt])|([srt])([xyz]))$/;

/** Which coordinate of whose position a heading names, such as 'incidence x'. @param {string} heading */
function coordinateOf(heading) {
  const words = wordsOf(heading);
  const axis = words.find((word) => /^[xyz]$/.test(word));
  if (axis) {
    const rest = words.filter((word) => word !== axis);
    return `${rest.includes('s') ? 'incidence' : roleOf(rest.join(' '))} ${axis}`;
  }
  const [, ...letters] = SHORT_COORDINATE.exec(words[0] ?? '') ?? [];
  const role = (letters[1] ?? letters[2]) === 'r' ? 'observation' : 'incidence';
  return `${role} ${letters[0] ?? letters[3]}`;
}

/**
 * The heading of y for that of x, and the other way round. A lone "rx" numbers receivers.
 * @param {string} heading
 * @param {string[]} headings
 */
function partnerOf(heading, headings) {
  const [role, axis] = coordinateOf(heading).split(' ');
  const wanted = `${role} ${{ x: 'y', y: 'x' }[axis] ?? 'none'}`;
  const isAlike = (/** @type {string} */ other) =>
    wordsOf(other).length === wordsOf(heading).length;
  return headings.find((other) => coordinateOf(other) === wanted && isAlike(other));
}

/**
 * @param {NumericVariable} table
 * @param {(column: number) => boolean} isKept
 * @param {{ heading: string, values: Float64Array }} [added] A new first column.
 * @returns {NumericVariable}
 */
function withColumns(table, isKept, added) {
  const [length, width] = table.shape;
  const kept = [...Array(width).keys()].filter(isKept);
  const columns = added ? [-1, ...kept] : kept;
  /** @type {(values: Float64Array, first?: Float64Array) => Float64Array} */
  const take = (values, first) =>
    new Float64Array(length * columns.length).map((_, at) => {
      const [row, column] = [Math.floor(at / columns.length), columns[at % columns.length]];
      return column < 0 ? (first?.[row] ?? 0) : values[row * width + column];
    });
  const headings = bestHeadings(table);
  return {
    ...table,
    ...numericVariable(table.name, [length, columns.length], table.isComplex, () => {
      const { re, im } = table.load();
      return { re: take(re, added?.values), im: im && take(im) };
    }),
    headings: [columns.map((column) => headings[column] ?? added?.heading)],
  };
}

/**
 * For each row, the number that the values in these columns have in the register.
 * @param {NumericVariable} table
 * @param {number[]} columns
 * @param {Register} register
 */
function numberRows(table, columns, { headings, numbers }) {
  const values = columns.map((column) => fullColumn(table, column));
  return values[0].map((_, row) => {
    const key = `${values.map((each) => each[row])}`;
    if (!numbers.has(key) && numbers.set(key, numbers.size + 1).size > MAX_DIRECTIONS) {
      throw inputError(
        `The column ${quote(headings[0])} exceeds the limit of ${MAX_DIRECTIONS} different values. Round them, or save fewer.`,
      );
    }
    return Number(numbers.get(key));
  });
}

/**
 * The table with a number in place of each position and frequency.
 * @param {NumericVariable} given
 * @param {Map<string, Register>} registers Shared, so that two tables number alike.
 */
function numbered(given, registers) {
  let table = given;
  /** @type {(name: string, columns: number[], meaning: string, heading: string) => void} */
  const replace = (name, columns, meaning, heading) => {
    const headings = bestHeadings(table);
    const register = registers.get(name) ?? {
      headings: columns.map((column) => headings[column]),
      numbers: new Map(),
    };
    registers.set(name, register);
    // An antenna's own number, say, tells nothing more.
    const others = headings.map(
      (each) => meaningOf(each) === meaning && !partnerOf(each, headings),
    );
    const isKept = (/** @type {number} */ at) => !columns.includes(at) && !others[at];
    const values = numberRows(table, columns, register);
    table = withColumns(table, isKept, { heading, values });
  };
  for (const [role, noun] of Object.entries(NOUNS)) {
    const headings = bestHeadings(table);
    const x = headings.findIndex(
      (each) => coordinateOf(each) === `${role} x` && partnerOf(each, headings),
    );
    if (x < 0) continue;
    const y = headings.indexOf(String(partnerOf(headings[x], headings)));
    const z = headings.findIndex((each) => coordinateOf(each) === `${role} z`);
    replace(`${noun}_positions`, z < 0 ? [x, y] : [x, y, z], role, `${noun} number`);
  }
  const meanings = bestHeadings(table).map(meaningOf);
  const band = meanings.includes('kappa') ? -1 : meanings.indexOf('band');
  if (band >= 0) replace('band', [band], 'band', 'frequency number');
  return table;
}

/**
 * @param {string} name
 * @param {Register} register
 * @returns {{ variable: NumericVariable, warnings: Finding[] }}
 */
function asVariable(name, { headings, numbers }) {
  const re = Float64Array.from([...numbers.keys()].flatMap((key) => key.split(',').map(Number)));
  const array = (/** @type {string} */ called, shape = [numbers.size]) =>
    numericVariable(called, shape, false, () => ({ re }));
  const [heading] = headings;
  if (name !== 'band') {
    const axes = headings.map((each, k) => `${'xyz'[k]} ${lengthUnitOf(each) ?? ''}`);
    const variable = { ...array(name, [numbers.size, headings.length]), headings: [axes] };
    return { variable, warnings: [] };
  }
  if (/length|lambda|λ/i.test(heading)) {
    const unit = lengthUnitOf(heading)?.replace(/[µμ]/, 'u');
    return { variable: array(unit ? `wavelength_${unit}` : 'wavelength'), warnings: [] };
  }
  const unit = Object.keys(FREQUENCIES).findLast((each) => heading.toLowerCase().includes(each));
  const message = `The column ${quote(heading)} states no unit, and is read in Hz. If that is wrong, add one such as "GHz" to its heading.`;
  return {
    variable: array(`frequency_${unit ?? 'hz'}`),
    warnings: unit ? [] : [{ code: 'unit-assumed', message }],
  };
}

/**
 * The table's own field and its incident field apart, if it holds raw fields.
 * @param {NumericVariable} table
 * @param {ReadingOptions} options
 * @param {boolean} hasReceivers Whether it states their positions.
 * @returns {Variable[]}
 */
function splitFields(table, { field, incident, variable }, hasReceivers) {
  const headings = bestHeadings(table);
  const named = incident?.split(',').map((name) => name.trim());
  const fields = headings.map((heading) => {
    if (named?.includes(heading)) return 'incident';
    if (!isValue(heading)) return undefined;
    return (named && fieldOf(heading) === 'incident' ? undefined : fieldOf(heading)) ?? 'unnamed';
  });
  const has = (/** @type {string} */ kind) => fields.some((each) => each === kind);
  const isTotal = has('total') && has('incident') && !has('scattered') && variable === undefined;
  const kind = field ?? (isTotal ? 'total' : hasReceivers && has('scattered') && 'scattered');
  if (kind === 'far' || (!kind && !named)) return [table];

  const isChosen = kind && has(kind) && variable === undefined;
  const own = withColumns(
    table,
    (at) => !fields[at] || (isChosen ? fields[at] === kind : fields[at] !== 'incident'),
  );
  const without = withColumns(table, (at) => !fields[at] || fields[at] === 'incident');
  /** @type {Variable[]} */
  const note = kind ? [{ type: 'text', name: 'table_of', text: VARIABLE_OF[kind] }] : [];
  return [own, ...note, ...(has('incident') ? [{ ...without, name: incident ?? INCIDENT }] : [])];
}

/**
 * @template {{ variables: Variable[], files: Map<string, Variable[]> }} Contents
 * @param {Contents} contents
 * @param {ReadingOptions} options
 * @returns {Contents & { warnings: Finding[] }}
 */
export function unfoldTables(contents, options) {
  /** @type {Map<string, Register>} */
  const registers = new Map();
  /** @type {(variable: Variable) => Variable[]} */
  const unfold = (variable) => {
    if (variable.type !== 'numeric' || !variable.headings?.length || !isLongTable(variable))
      return [variable];
    const table = numbered(variable, registers);
    return table.name === 'table'
      ? splitFields(table, options, registers.has('receiver_positions'))
      : [table];
  };
  const unfolded = new Map(contents.variables.map((each) => [each, unfold(each)]));
  const replaced = (/** @type {Variable[]} */ own) =>
    own.flatMap((each) => unfolded.get(each) ?? []);
  const stated = Array.from(registers, ([name, register]) => asVariable(name, register));
  return {
    ...contents,
    variables: [...replaced(contents.variables), ...stated.map(({ variable }) => variable)],
    files: new Map(Array.from(contents.files, ([name, own]) => [name, replaced(own)])),
    warnings: stated.flatMap(({ warnings }) => warnings),
  };
}
