import * as v from 'valibot';
import { call, runTask, startClock } from '../core/engine.js';
import { inputError, summariseWarnings } from '../core/errors.js';
import { parseMeasurement } from '../core/matrices.js';
import * as is from '../core/validation.js';
import { engineScene } from './scenes/schema.js';
import { select, selection } from './selection.js';
import { orthogonalisation, relativeCutoff } from './stages.js';

/** @import { Control, Image, Measurement, Region, Scene, Warned } from '../core/types.js' */

/** @typedef {'triangular' | 'prolate' | 'nufft' | 'newton'} Method */

/**
 * @typedef {object} MethodOptions
 * @property {Method} [method] 'triangular' by default.
 * @property {number} [truncation] The paper's N; ⌈κR⌉ by default.
 * @property {'auto' | 'knee' | 'morozov' | 'none' | number} [cutoff] A number is relative to the
 *   largest singular value; 'none' is plain forward substitution.
 * @property {number | string} [noise] The noise level, as 0.2 or '20%'; by default, or with
 *   'auto', it is estimated from the data.
 * @property {number} [discrepancy] Morozov's target for the residual, in place of the noise's.
 * @property {boolean} [real] The contrast is known to be real.
 * @property {boolean} [reciprocity] Whether to average the data by reciprocity; true by default.
 * @property {'householder' | 'gram-schmidt'} [orthogonalisation]
 * @property {'none' | 'tv'} [penalty] For 'newton': 'tv' favours piecewise constant contrasts.
 * @property {[number, number]} [bounds] For 'newton': the least and the greatest Re q.
 * @property {number} [steps] For 'newton': the most steps at each wave number.
 * @property {number} [grid] Pixels along a side of the picture; 256 by default.
 * @property {Scene | string} [truth] Used only to report `relativeError`.
 */

/** @typedef {MethodOptions & import('./selection.js').Selection & Control} ReconstructOptions */

/**
 * @typedef {object} ReconstructionFacts
 * @property {Method} method
 * @property {number} kappa The highest wave number used.
 * @property {Region} roi
 * @property {number} noise The noise level, as given or as estimated.
 * @property {number} seconds
 * @property {number} [relativeError] Against `truth`, in L² over the region.
 * @property {number} [strength] Of the scattering: the norm of a/4π.
 * @property {number} [truncation]
 * @property {number} [cutoff] Relative to the largest singular value or eigenvalue.
 * @property {number} [keptShare] Of the singular components.
 * @property {number} [functions] How many prolates were kept.
 * @property {number} [largestEigenvalue] Of the prolates, in size.
 * @property {'direct' | 'zero'} [start] What Newton's method started from.
 * @property {'discrepancy' | 'stagnation' | 'steps'} [stop] Why Newton's method stopped.
 * @property {number} [misfit] The distance of the result's data from the given data, relative.
 * @property {number[]} [misfits] The misfit at the start and after each step of Newton's method.
 * @property {number} [steps] How many steps Newton's method took in all.
 */

/**
 * @typedef {object} Reconstruction
 * @property {Image} contrast Zero outside the region.
 * @property {string} [lengthUnit]
 * @property {ReconstructionFacts & Warned} summary
 */

const cutoffRule = is.choice(['auto', 'knee', 'morozov', 'none']);

const schema = is.record({
  ...selection,
  method: v.optional(is.choice(['triangular', 'prolate', 'nufft', 'newton']), 'triangular'),
  truncation: v.optional(is.integer(0, 256)),
  cutoff: v.optional(
    v.lazy((value) => (typeof value === 'number' ? relativeCutoff : cutoffRule)),
    'auto',
  ),
  noise: v.optional(v.lazy((value) => (value === 'auto' ? v.literal('auto') : is.share))),
  discrepancy: v.optional(is.number('zero or a positive number', (value) => value >= 0)),
  real: v.optional(is.flag, false),
  reciprocity: v.optional(is.flag, true),
  orthogonalisation,
  penalty: v.optional(is.choice(['none', 'tv']), 'none'),
  bounds: v.optional(is.pair),
  steps: v.optional(is.integer(1, 1000)),
  grid: v.optional(is.integer(2, 2048), 256),
  truth: v.optional(v.unknown()),
  ...is.control,
});

/** @param {v.InferOutput<typeof schema>} options */
function refuseOptionsOfOtherMethods({ method, penalty, bounds, steps }) {
  const given = penalty !== 'none' ? 'penalty' : bounds ? 'bounds' : steps && 'steps';
  if (given && method !== 'newton') {
    throw inputError(`Options: "${given}" is for the method "newton". Choose it, or drop this.`);
  }
}

/**
 * Reconstructs a contrast from its scattering data.
 * @param {Measurement} measurement
 * @param {ReconstructOptions} [options]
 * @returns {Promise<Reconstruction>}
 */
export async function reconstruct(measurement, options = {}) {
  const data = parseMeasurement(measurement);
  const settings = is.parse(schema, options);
  refuseOptionsOfOtherMethods(settings);
  const truth = settings.truth === undefined ? undefined : engineScene(settings.truth);

  const clock = await startClock();
  const { fields, field, roi } = await select(data, settings);
  const request = {
    ...settings,
    fields,
    field,
    roi,
    noise: settings.noise === 'auto' ? undefined : settings.noise,
    bornData: data.provenance?.model === 'born',
    reports: settings.onProgress !== undefined,
  };
  /** @param {Image} image */
  const errorOf = async (image) =>
    truth && { relativeError: await call('relativeError', { image, truth }) };
  const { contrast, warnings, ...facts } = await runTask(
    settings.method === 'newton' ? 'reconstructByNewton' : 'reconstructDirectly',
    request,
    settings.method === 'newton' ? 'Refining' : 'Reconstructing',
    settings,
    async (report) => ({ ...report, ...(await errorOf(report.contrast)) }),
  );
  const seconds = clock();
  return {
    contrast,
    ...(data.lengthUnit && { lengthUnit: data.lengthUnit }),
    summary: {
      method: settings.method,
      kappa: field.kappa,
      roi: contrast.region,
      ...facts,
      ...(await errorOf(contrast)),
      seconds,
      ...summariseWarnings(warnings),
    },
  };
}
