import { call, startClock } from '../core/engine.js';
import { parseMeasurement, readingOf } from '../core/matrices.js';
import { schemasOf } from '../core/option-tables.js';
import { RECONSTRUCT } from '../core/options.js';
import * as is from '../core/validation.js';
import { adviseUnder, gatherWarnings, summariseWarnings } from '../core/warnings.js';
import { scaleOf, select, selectFields } from './selection.js';

/** @import { Measurement, Region, Warned } from '../core/types.js' */

/**
 * @typedef {object} FieldFacts
 * @property {number} kappa
 * @property {number} rows
 * @property {number} columns
 * @property {number} [reciprocityDefect] The part that breaks reciprocity over the part that obeys
 *   it; about 0.7 times the noise level where all is well.
 * @property {[number, number]} [scale] Where it was unknown, the factor by which the values were too large.
 * @property {number} noise The estimated level of white noise.
 * @property {Region} [support] The disc that the data come from, where they reveal it.
 * @property {number} [directionsNeeded] For `roi` if it is given, or else for the support.
 * @property {boolean} directionsSuffice
 * @property {number} strength The norm of a/4π; Born methods need it well below 1.
 * @property {number} unitarityDefect 0 for full data of a real contrast, 1 for its Born data.
 * @property {'born' | 'full' | 'absorbing' | 'unknown'} model What the balance of energy says.
 */

const shared = schemasOf(RECONSTRUCT);
const schema = is.record({ kappa: shared.kappa, roi: shared.roi });

/**
 * Reads off the data what can be known without reconstructing.
 * @param {Measurement} measurement
 * @param {import('./selection.js').Selection} [options]
 * @returns {Promise<{ fields: (FieldFacts & Warned)[], summary: Warned & { seconds: number } }>}
 */
export async function inspect(measurement, options = {}) {
  const data = parseMeasurement(measurement);
  const { kappa, roi = data.roi } = is.parse(schema, options);
  const clock = await startClock();
  const reading = readingOf(measurement);
  const fields = [];
  // Without a region, the scale is sought where the data seem to come from.
  const scaled = data.scaleIsUnknown
    ? await select(data, { kappa, roi: roi ?? 'auto' }, false).catch(
        adviseUnder({ options, reading }),
      )
    : undefined;
  for (const [k, field] of (scaled?.fields ?? (await selectFields(data, kappa))).entries()) {
    const { warnings, ...facts } = await call('inspect', {
      field,
      roi: roi === 'auto' ? undefined : roi,
      bornData: data.provenance?.model === 'born',
      scaleIsKnown: scaleOf(measurement) !== 'assumed',
    });
    const { rows, columns } = field;
    const advice = summariseWarnings([...(scaled?.warnings ?? []), ...warnings], {
      reading,
    });
    fields.push({
      kappa: field.kappa,
      rows,
      columns,
      ...(scaled?.scales && { scale: scaled.scales[k] }),
      ...facts,
      ...advice,
    });
  }
  // Of each kind of warning, that at the highest wave number is kept.
  return { fields, summary: { seconds: clock(), ...gatherWarnings(fields) } };
}
