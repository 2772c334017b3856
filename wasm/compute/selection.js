// Which of a measurement's wave numbers a call works on, and in which region.
import { call, runTask } from '../core/engine.js';
import { inputError } from '../core/errors.js';
import { indexOfKappa, listNumbers } from '../core/numbers.js';

/** @import { Control, FarField, Measurement, Region } from '../core/types.js' */

/** @type {Region} */
export const UNIT_DISC = { center: [0, 0], radius: 1 };

/** @typedef {Pick<import('./reconstruct.js').ReconstructOptions, 'kappa' | 'roi'>} Selection */

/**
 * @param {Measurement} data
 * @param {number | number[] | undefined} kappa
 * @returns {FarField[]} At least one, in ascending order of kappa.
 */
export function selectFields({ fields }, kappa) {
  const wanted = [kappa ?? []].flat();
  if (wanted.length === 0) return fields;
  const present = fields.map((field) => field.kappa);
  const chosen = wanted.map((value) => {
    const index = indexOfKappa(value, present);
    if (index >= 0) return present[index];
    throw inputError(
      `The data have no wave number ${value}. Choose among: ${listNumbers(present)}.`,
    );
  });
  return fields.filter((field) => chosen.includes(field.kappa));
}

/**
 * @typedef {object} Selected
 * @property {FarField[]} fields To scale, if theirs was unknown.
 * @property {FarField} field That with the highest wave number, and so the finest detail.
 * @property {Region} roi
 * @property {[number, number][]} [scales] The factors by which the file's values were too large.
 * @property {import('../core/warnings.js').Finding[]} warnings
 */

/**
 * @param {Measurement} data
 * @param {{ kappa?: number | number[], roi?: Region | 'auto' } & Control} options
 * @returns {Promise<Selected>}
 */
export async function select(data, { kappa, roi: wanted = data.roi ?? UNIT_DISC, ...control }) {
  const chosen = selectFields(data, kappa);
  const roi = wanted === 'auto' ? await regionOf(chosen[chosen.length - 1]) : wanted;
  const { fields, scales, warnings } = data.scaleIsUnknown
    ? await runTask('findScale', { fields: chosen, roi }, 'Finding the scale', control)
    : { fields: chosen, scales: undefined, warnings: [] };
  const sign = Object(data.provenance?.conventions).timeFactor === 'plus' ? -1 : 1;
  const inFile = scales?.map((/** @type {number[]} */ [re, im]) => [re, sign * im]);
  return { fields, field: fields[fields.length - 1], roi, scales: inFile, warnings };
}

/** @param {FarField} field @returns {Promise<Region>} */
const regionOf = (field) => call(field.detector ? 'shadowRegion' : 'automaticRegion', { field });
