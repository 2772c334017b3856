import { call } from '../core/engine.js';
import { parseMeasurement } from '../core/matrices.js';
import { schemasOf } from '../core/option-tables.js';
import { SIMULATE } from '../core/options.js';
import * as is from '../core/validation.js';

/** @import { Measurement } from '../core/types.js' */

const shared = schemasOf(SIMULATE);
const noiseOptions = is.record({ noise: shared.noise, seed: shared.seed });

/**
 * A copy of the data with the paper's noise on its measured entries: uniform, and scaled so that
 * its Frobenius norm is the share `noise` of the data's, at each wave number.
 * @param {Measurement} data
 * @param {{ noise: number | string, seed?: number }} options A seed gives the same noise
 *   everywhere, and the same as in `simulate`; it is 1 by default.
 * @returns {Promise<Measurement>}
 */
export async function addNoise(data, options) {
  const { fields, provenance, ...rest } = parseMeasurement(data);
  const { noise, seed } = is.parse(noiseOptions, options);
  const noisy = [];
  for (const [stream, field] of fields.entries()) {
    noisy.push(await call('addNoise', { field, noise, seed, stream }));
  }
  const earlier = provenance?.noise ? { before: provenance } : provenance;
  return {
    ...rest,
    fields: noisy,
    provenance: noise > 0 ? { ...earlier, noise, seed } : { noise, seed, ...provenance },
  };
}
