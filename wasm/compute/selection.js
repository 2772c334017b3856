// Which of a measurement's wave numbers a call works on, and in which region.
import { call } from '../core/engine.js';
import { inputError } from '../core/errors.js';
import { indexOfKappa, listNumbers } from '../core/numbers.js';

/** @import { FarField, Measurement, Region } from '../core/types.js' */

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
 * @param {Measurement} data
 * @param {{ kappa?: number | number[], roi?: Region | 'auto' }} options
 * @returns {Promise<{ fields: FarField[], field: FarField, roi: Region }>} `field` has the highest
 *   wave number, and so the finest detail.
 */
export async function select(data, { kappa, roi = data.roi ?? UNIT_DISC }) {
  const fields = selectFields(data, kappa);
  const field = fields[fields.length - 1];
  return { fields, field, roi: roi === 'auto' ? await call('automaticRegion', { field }) : roi };
}
