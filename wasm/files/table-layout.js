// Far fields that a file holds as a long table: two angles and a value in each row, in any order.
import { inputError } from '../core/errors.js';
import { checkEntries } from '../core/limits.js';
import { evenAxis, findAxis, unitOf } from './angles.js';
import { damaged } from './formats/variables.js';
import { checkSizes, emptyEntries, holeError, withNeededMask } from './layout.js';
import { fromPolar } from './polar.js';
import { numbersIn } from './record.js';
import { findColumns } from './table-columns.js';
import { findKappa } from './wave-numbers.js';

/** @import { NumericVariable, Variable } from './formats/variables.js' */
/** @import { Layout, Setting } from './layout.js' */

const MOST_COLUMNS = 12;

/** Whether a matrix is tall and narrow, and starts with two real columns. @param {NumericVariable} matrix */
export function isLongTable({ shape, isComplex, headings, load }) {
  const [rows, width] = shape;
  const isTall = rows >= 2 * width || (rows !== width && Boolean(headings?.length));
  if (shape.length !== 2 || width < (isComplex ? 3 : 4) || width > MOST_COLUMNS || !isTall)
    return false;
  return !isComplex || !load().im?.some((value, at) => value !== 0 && at % width < 2);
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
export function tableLayout(table, { variables, options, positions, isOwn }) {
  const { allowMissing, variable, selfPairs } = options;
  const [length, width] = table.shape;
  const { columns, headings, namesRoles, warnings } = findColumns(table, variable);
  const numbers = table.load();
  const place = (/** @type {number} */ row) =>
    table.lines ? `line ${table.lines[row]}` : `row ${row + 1}`;
  const column = (/** @type {number} */ index, values = numbers.re) =>
    new Float64Array(length).map((_, row) => values[row * width + index]);
  const fullColumn = (/** @type {number} */ index) => {
    const values = column(index);
    const row = values.findIndex((value) => !Number.isFinite(value));
    if (row < 0) return values;
    throw inputError(`The table has no number in ${place(row)}, column ${index + 1}. Fill it in.`);
  };

  const angleColumns = [columns.observation, columns.incidence];
  const angles = angleColumns.map(fullColumn);
  const parts = [
    column(columns.re),
    columns.im === undefined ? column(columns.re, numbers.im) : column(columns.im),
  ];
  const polar = columns.isPolar
    ? fromPolar(parts, [headings[columns.re], headings[Number(columns.im)]])
    : undefined;
  const [re, im] = polar ? [polar.re, polar.im] : parts;
  const kappas = columns.kappa === undefined ? undefined : fullColumn(columns.kappa);
  /** @type {Map<number, number[]>} */
  const rowsByKappa = new Map();
  for (let row = 0; row < length; row++) {
    const kappa = kappas?.[row] ?? 0;
    if (!rowsByKappa.has(kappa)) checkSizes(rowsByKappa.set(kappa, []).size, 0, 0);
    rowsByKappa.get(kappa)?.push(row);
  }
  const groups = [...rowsByKappa].sort(([a], [b]) => a - b);
  const placed = [positions.observation, positions.incidence];
  const ownSizes = isOwn ? ownShape(variables, length, groups.length) : undefined;
  const axes = angleColumns.map((index, i) => {
    const unit = unitOf(headings[index] ?? '');
    const count = ownSizes?.[i] ?? placed[i]?.points.length;
    if (count === undefined) return findAxis(angles[i], unit, `The angles in column ${index + 1}`);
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
    for (const row of rows) {
      const at =
        axes[0].indexOf(angles[0][row]) * entries.columns + axes[1].indexOf(angles[1][row]);
      if (!Number.isFinite(re[row]) || !Number.isFinite(im[row])) {
        const fault = Number.isFinite(parts[0][row]) ? (columns.im ?? columns.re) : columns.re;
        if (!allowMissing)
          throw holeError(`The table has no number in ${place(row)}, column ${fault + 1}`);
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
    const hole = isOwn || allowMissing || selfPairs === false ? -1 : entries.measured.indexOf(0);
    if (hole < 0) return withNeededMask(entries);
    const [row, column] = [Math.floor(hole / entries.columns), hole % entries.columns];
    throw holeError(
      `The table has no entry for observation ${axes[0].describe(row)} and incidence ${axes[1].describe(column)}` +
        `${kappas ? ` at kappa = ${kappa}` : ''} (row ${row + 1}, column ${column + 1} of the matrix)`,
    );
  }

  return {
    count: groups.length,
    rows: axes[0].count,
    columns: axes[1].count,
    kappa: kappas
      ? { name: 'kappa', values: groups.map(([kappa]) => kappa) }
      : findKappa(variables, table, 1),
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
