// Far fields that a file holds as a long table: two angles and a value in each row, in any order.
import { inputError } from '../core/errors.js';
import { checkEntries } from '../core/limits.js';
import { areApart, evenAxis, findAxis, unevenAxis, unitOf } from './angles.js';
import { damaged } from './formats/variables.js';
import { areSelfPairs, checkSizes, emptyEntries, holeError, withNeededMask } from './layout.js';
import { fromPolar } from './polar.js';
import { numbersIn } from './record.js';
import { findColumns, isValue } from './table-columns.js';
import { findKappa } from './wave-numbers.js';

/** @import { NumericVariable, Variable } from './formats/variables.js' */
/** @import { Layout, Setting } from './layout.js' */

const MOST_COLUMNS = { bare: 12, headed: 20 };

/** Whether a matrix is tall and narrow, and starts with two real columns. @param {NumericVariable} matrix */
export function isLongTable({ shape, isComplex, headings, load }) {
  const [rows, width] = shape;
  const namesValues = headings?.some((cells) => cells.some(isValue));
  const isTall = rows >= 2 * width || namesValues || (rows !== width && Boolean(headings?.length));
  const most = MOST_COLUMNS[headings?.length ? 'headed' : 'bare'];
  if (shape.length !== 2 || width < (isComplex ? 3 : 4) || width > most || !isTall) return false;
  return !isComplex || !load().im?.some((value, at) => value !== 0 && at % width < 2);
}

/** @param {NumericVariable} table @param {number} row */
const placeOf = ({ lines }, row) => (lines ? `line ${lines[row]}` : `row ${row + 1}`);

/** @param {NumericVariable} table @param {number} index @param {Float64Array} [values] All of them. */
const columnOf = ({ shape: [length, width], load }, index, values = load().re) =>
  new Float64Array(length).map((_, row) => values[row * width + index]);

/** A column that must have a number in every row. @param {NumericVariable} table @param {number} index */
export function fullColumn(table, index) {
  const values = columnOf(table, index);
  const row = values.findIndex((value) => !Number.isFinite(value));
  if (row < 0) return values;
  throw inputError(
    `The table has no number in ${placeOf(table, row)}, column ${index + 1}. Fill it in.`,
  );
}

/** @param {Float64Array} angles @param {string} heading @param {number} column */
function angleAxis(angles, heading, column) {
  const axis = findAxis(angles, unitOf(heading), `The angles in column ${column + 1}`);
  const present = new Map(Array.from(new Set(angles), (angle) => [axis.indexOf(angle), angle]));
  const isLoose = present.size < axis.count && areApart(new Set(present.keys()));
  return isLoose
    ? unevenAxis(
        [...present.values()].sort((a, b) => a - b),
        axis.turn,
      )
    : axis;
}

/** The sizes that Bornscope's own table states, checked against what is there. @param {Variable[]} variables @param {number} rows @param {number} count */
function ownShape(variables, rows, count) {
  const shape = numbersIn(variables, 'shape', 3);
  const entries = numbersIn(variables, 'entries', 1)?.[0];
  if (!shape?.every((size) => Number.isInteger(size) && size > 0))
    throw damaged('its shape is not stated');
  if (entries !== rows) throw damaged(`the table has ${rows} of its ${entries} rows`);
  if (shape[0] !== count)
    throw damaged(`the table has ${count} wave numbers in place of ${shape[0]}`);
  return shape.subarray(1);
}

/**
 * Antennas whose places are given elsewhere go by their numbers, from 1, or from 0 if that occurs.
 * @param {Float64Array} numbers
 * @param {number} count
 * @param {number} column
 * @returns {import('./angles.js').Axis}
 */
function numberedAxis(numbers, count, column) {
  const first = numbers.includes(0) ? 0 : 1;
  const stray = numbers.find(
    (each) => !Number.isInteger(each) || each < 0 || each - first >= count,
  );
  if (stray !== undefined) {
    throw inputError(
      `Column ${column + 1} must number the ${count} antennas from ${first} to ${first + count - 1}, but holds ${stray}.`,
    );
  }
  return {
    ...evenAxis(count, 0, count),
    indexOf: (number) => number - first,
    describe: (index) => `number ${index + first}`,
  };
}

/**
 * @param {NumericVariable} table
 * @param {Setting} setting
 * @returns {Layout}
 */
export function tableLayout(table, setting) {
  const { variables, options, positions, isOwn } = setting;
  const [length] = table.shape;
  const { columns, headings, namesRoles, warnings } = findColumns(table, options.variable);
  const place = (/** @type {number} */ row) => placeOf(table, row);
  const angleColumns = [columns.observation, columns.incidence];
  const angles = angleColumns.map((index) => fullColumn(table, index));
  const parts = [
    columnOf(table, columns.re),
    columns.im === undefined
      ? columnOf(table, columns.re, table.load().im)
      : columnOf(table, columns.im),
  ];
  const polar = columns.isPolar
    ? fromPolar(parts, [headings[columns.re], headings[Number(columns.im)]])
    : undefined;
  const [re, im] = polar ? [polar.re, polar.im] : parts;
  const band = columns.kappa ?? columns.band;
  const bands = band === undefined ? undefined : fullColumn(table, band);
  const hasKappas = columns.kappa !== undefined;
  /** @type {Map<number, number[]>} */
  const rowsByKappa = new Map();
  for (let row = 0; row < length; row++) {
    const kappa = bands?.[row] ?? 0;
    if (!rowsByKappa.has(kappa)) checkSizes(rowsByKappa.set(kappa, []).size, 0, 0);
    rowsByKappa.get(kappa)?.push(row);
  }
  const groups = [...rowsByKappa].sort(([a], [b]) => a - b);
  const placed = [positions.observation, positions.incidence];
  const ownSizes = isOwn ? ownShape(variables, length, groups.length) : undefined;
  const axes = angleColumns.map((index, i) => {
    const unit = unitOf(headings[index] ?? '');
    const count = ownSizes?.[i] ?? placed[i]?.points.length;
    if (count === undefined) return angleAxis(angles[i], headings[index] ?? '', index);
    return isOwn && unit === 'degrees'
      ? evenAxis(count, 0, 360)
      : numberedAxis(angles[i], count, index);
  });
  checkSizes(groups.length, axes[0].count, axes[1].count);
  checkEntries(groups.length * axes[0].count * axes[1].count, 'The far field');

  /** @param {number} first @param {number} second Rows for the same pair of directions. */
  function checkRepeat(first, second) {
    const isRepeatedEnd = angles.some((values) => Math.abs(values[first] - values[second]) > 1);
    if (isRepeatedEnd || (re[first] === re[second] && im[first] === im[second])) return;
    throw inputError(
      `The table has two values for the same angles, in ${place(first)} and ${place(second)}. ` +
        'Remove one, or add a column "kappa" if they belong to different wave numbers.',
    );
  }

  /** @param {number} index */
  function load(index) {
    const [kappa, rows] = groups[index];
    const entries = emptyEntries(axes[0].count, axes[1].count);
    const sources = new Int32Array(entries.re.length);
    /** @type {number | undefined} */
    let blank;
    for (const row of rows) {
      const at =
        axes[0].indexOf(angles[0][row]) * entries.columns + axes[1].indexOf(angles[1][row]);
      if (!Number.isFinite(re[row]) || !Number.isFinite(im[row])) {
        blank ??= row;
      } else if (entries.measured[at]) {
        checkRepeat(sources[at], row);
      } else {
        [entries.re[at], entries.im[at], entries.measured[at], sources[at]] = [
          re[row],
          im[row],
          1,
          row,
        ];
      }
    }
    const holes = [];
    for (let at = 0; at < entries.re.length && holes.length <= entries.rows; at++) {
      if (!entries.measured[at]) holes.push(at);
    }
    const isWhole = holes.length === 0 || (isOwn && blank === undefined);
    if (isWhole || options.allowMissing || areSelfPairs(holes, entries, setting)) {
      return withNeededMask(entries);
    }
    if (blank !== undefined) {
      const fault = Number.isFinite(parts[0][blank]) ? (columns.im ?? columns.re) : columns.re;
      throw holeError(`The table has no number in ${place(blank)}, column ${fault + 1}`);
    }
    const [row, column] = [Math.floor(holes[0] / entries.columns), holes[0] % entries.columns];
    const where = hasKappas ? ` at kappa = ${kappa}` : ` at the frequency of ${place(rows[0])}`;
    throw holeError(
      `The table has no entry for observation ${axes[0].describe(row)} and incidence ${axes[1].describe(column)}` +
        `${bands ? where : ''} (row ${row + 1}, column ${column + 1} of the matrix)`,
    );
  }

  return {
    count: groups.length,
    rows: axes[0].count,
    columns: axes[1].count,
    kappa: hasKappas
      ? { name: 'kappa', values: groups.map(([kappa]) => kappa) }
      : findKappa(variables, table, groups.length),
    load,
    angles: {
      rows: axes[0],
      columns: axes[1],
      from: `columns ${columns.observation + 1} and ${columns.incidence + 1}`,
    },
    namesRoles,
    warnings: [
      ...warnings,
      ...(polar?.warnings ?? []),
      ...axes.flatMap((axis) => axis.rounding ?? []),
    ],
  };
}
