// Which of a measurement's wave numbers a call works on, and in which region.
import * as v from 'valibot';
import { call } from '../core/engine.js';
import { inputError } from '../core/errors.js';
import * as is from '../core/validation.js';

/** @import { FarField, Measurement, Region } from '../core/types.js' */

/** @type {Region} */
const UNIT_DISC = { center: [0, 0], radius: 1 };

/**
 * @typedef {object} Selection
 * @property {number | number[]} [kappa] Picks among the measurement's wave numbers.
 * @property {Region | number[] | 'auto'} [roi] The region of interest, as `[x, y, radius]`.
 *   'auto' estimates it from the data. By default the measurement's own, or else the unit disc.
 */

/** The schema entries of a {@link Selection}. */
export const selection = {
  kappa: v.optional(v.lazy((value) => (Array.isArray(value) ? v.array(is.positive) : is.positive))),
  roi: v.optional(v.lazy((value) => (value === 'auto' ? v.literal('auto') : is.region))),
};

/**
 * @param {Measurement} data
 * @param {number | number[] | undefined} kappa
 * @returns {FarField[]} At least one, in ascending order of kappa.
 */
export function selectFields({ fields }, kappa) {
  const wanted = [kappa ?? []].flat();
  if (wanted.length === 0) return fields;
  const chosen = wanted.map((value) => {
    const gaps = fields.map((field) => Math.abs(field.kappa / value - 1));
    const least = Math.min(...gaps);
    if (least < 1e-4) return fields[gaps.indexOf(least)].kappa;
    const known = fields.map((field) => Number(field.kappa.toPrecision(6))).join(', ');
    throw inputError(`The data have no wave number ${value}. Choose among: ${known}.`);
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
