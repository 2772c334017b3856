// What a matrix and a long table have in common once their arrangement is understood.
import { inputError } from '../core/errors.js';
import { MAX_DIRECTIONS, MAX_WAVE_NUMBERS } from '../core/limits.js';
import { refusal } from '../core/warnings.js';
import { quote } from './formats/variables.js';

/** @import { NumericVariable } from './formats/variables.js' */
/** @import { ComplexMatrix } from '../core/types.js' */
/** @import { Axis } from './angles.js' */
/** @import { StatedKappa } from './wave-numbers.js' */

/** @typedef {ComplexMatrix & { measured?: Uint8Array }} Entries */

/**
 * @typedef {object} Setting What is known of a file before its entries are arranged.
 * @property {string} format
 * @property {import('./formats/variables.js').Variable[]} variables
 * @property {import('./options.js').ReadingOptions} options
 * @property {import('./positions.js').PlacedSides} positions
 * @property {import('./medium.js').Medium} medium
 * @property {import('./recording.js').Kind} kind
 * @property {boolean} isOwn Bornscope wrote it.
 */

/**
 * @typedef {object} Layout
 * @property {number} count Of far fields.
 * @property {number} rows As the file has them.
 * @property {number} columns
 * @property {StatedKappa} [kappa]
 * @property {(index: number) => Entries} load
 * @property {{ rows: Axis, columns: Axis, from: string }} [angles] If the file states them.
 * @property {boolean} [isTransposed] If the file's own names show that rows are incidence.
 * @property {import('../core/warnings.js').Finding[]} [warnings] The choices that were made.
 * @property {boolean} namesRoles Whether the file says which angle is the observation.
 */

/** @param {NumericVariable} matrix */
export const subjectOf = ({ name, lines }) =>
  lines ? 'The matrix' : `The variable ${quote(name)}`;

/** @param {number} count @param {number} rows @param {number} columns */
export function checkSizes(count, rows, columns) {
  if (Math.max(rows, columns) > MAX_DIRECTIONS) {
    throw inputError(
      `The far field is ${rows} x ${columns}, but the limit is ${MAX_DIRECTIONS} directions. Save every second one.`,
    );
  }
  if (count > MAX_WAVE_NUMBERS) {
    throw inputError(`The file exceeds the limit of ${MAX_WAVE_NUMBERS} wave numbers. Save fewer.`);
  }
}

/** @param {string} fault Which entry is missing. */
export const holeError = (fault) =>
  refusal({ code: 'missing-entries', message: `${fault}.`, option: 'allowMissing' });

/**
 * A source's own receiver sees an infinite field, which people leave out or save as NaN. That makes
 * one hole for each antenna of the smaller side, and no two in a row or a column.
 * @param {number[]} holes Places in the matrix; it is enough to list one more than it has rows.
 * @param {Entries} entries
 * @param {Setting} setting
 */
export function areSelfPairs(holes, { rows, columns }, { kind, options }) {
  const lines = [holes.map((at) => Math.floor(at / columns)), holes.map((at) => at % columns)];
  const isStated = options.selfPairs === false;
  const isRaw = kind === 'total' || kind === 'scattered';
  return (
    (isStated || (isRaw && holes.length === Math.min(rows, columns) && holes.length > 1)) &&
    lines.every((each) => new Set(each).size === holes.length)
  );
}

/** Entries of which none is measured yet. @param {number} rows @param {number} columns */
export const emptyEntries = (rows, columns) => ({
  rows,
  columns,
  re: new Float64Array(rows * columns),
  im: new Float64Array(rows * columns),
  measured: new Uint8Array(rows * columns),
});

/** Drops a mask that hides nothing. @param {Entries} entries @returns {Entries} */
export function withNeededMask({ measured, ...matrix }) {
  if (measured && !measured.includes(1))
    throw inputError('The far field has no entry at all. Save it again.');
  return measured?.includes(0) ? { ...matrix, measured } : matrix;
}
