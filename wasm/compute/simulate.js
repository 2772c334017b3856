import { call, runTask, startClock } from '../core/engine.js';
import { parseMeasurement } from '../core/matrices.js';
import { schemasOf, unusedOptions } from '../core/option-tables.js';
import { SIMULATE } from '../core/options.js';
import * as is from '../core/validation.js';
import { gatherWarnings, summariseWarnings } from '../core/warnings.js';
import { planAntennas } from './antennas.js';
import { engineScene, parseScene } from './scenes/schema.js';

/** @import { Control, Measurement, Scene, Warned } from '../core/types.js' */

/**
 * @typedef {import('../core/option-tables.js').Given<typeof SIMULATE>
 *   & { kappa: number | number[] }} SimulateOptions
 */

/**
 * @typedef {object} SolverRun What was done at one wave number.
 * @property {number} kappa
 * @property {'born' | Exclude<SimulateOptions['solver'], 'auto' | undefined>} solver
 * @property {Record<string, number>} resolution Such as `{ rings: 120, order: 54 }`.
 * @property {number} estimatedError The solver's own estimate, without noise; 0 for closed forms.
 */

/**
 * `solver` and `resolution` are those at the highest wave number, and `estimatedError` is the
 * largest; `runs` has them for each.
 * @typedef {Warned & Omit<SolverRun, 'kappa'> & { model: 'born' | 'full', kappa: number[],
 *   directions: number, receivers: number, tolerance: number, noise: number, seed: number,
 *   runs: SolverRun[], seconds: number }} SimulateSummary
 */

const schemas = schemasOf(SIMULATE);
const simulateOptions = is.record({ ...schemas, ...is.control });
const noiseOptions = is.record({ noise: schemas.noise, seed: schemas.seed });

/**
 * The data that a scene scatters, at one wave number or several.
 * @param {Scene | string} scene A scene or a preset's name.
 * @param {SimulateOptions & Control} options
 * @returns {Promise<Measurement & { summary: SimulateSummary }>}
 */
export async function simulate(scene, options) {
  const { kappa: kappas, onProgress, signal, ...settings } = is.parse(simulateOptions, options);
  const { model, tolerance, noise, seed } = settings;
  const described = parseScene(scene);
  const shapes = engineScene(described);
  const seconds = await startClock();
  // This also refuses too high a wave number before any work is done at the lower ones.
  const { directions, receivers, request, detector } = await planAntennas(shapes, kappas, settings);

  const fields = [];
  const runs = [];
  const warnings = unusedOptions(SIMULATE, settings);
  for (const [stream, kappa] of kappas.entries()) {
    const { field, summary } = await runTask(
      'simulate',
      { ...settings, scene: shapes, kappa, ...request, stream },
      model === 'born' ? 'Computing Born data' : 'Computing full data',
      {
        signal,
        onProgress: ({ stage, fraction }) =>
          onProgress?.({ stage, fraction: (stream + fraction) / kappas.length }),
      },
    );
    fields.push(detector ? { ...field, detector } : field);
    const { warnings: findings, ...run } = summary;
    runs.push({ kappa, ...run });
    warnings.push(...findings);
  }

  const { solver, resolution } = runs[runs.length - 1];
  const made = { model, solver, tolerance, noise, seed };
  return {
    fields,
    provenance: { ...made, scene: described },
    summary: {
      ...made,
      kappa: kappas,
      directions,
      receivers,
      resolution,
      estimatedError: Math.max(...runs.map((run) => run.estimatedError)),
      runs,
      seconds: seconds(),
      ...gatherWarnings([summariseWarnings(warnings, { options: settings })]),
    },
  };
}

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
    noisy.push({ ...field, ...(await call('addNoise', { field, noise, seed, stream })) });
  }
  const earlier = provenance?.noise ? { before: provenance } : provenance;
  return {
    ...rest,
    fields: noisy,
    provenance: noise > 0 ? { ...earlier, noise, seed } : { noise, seed, ...provenance },
  };
}
