import { call, runTask, startClock } from '../core/engine.js';
import { parseMeasurement, readingOf } from '../core/matrices.js';
import { schemasOf, unusedOptions } from '../core/option-tables.js';
import { METHODS, RECONSTRUCT } from '../core/options.js';
import * as is from '../core/validation.js';
import { adviseUnder, summariseWarnings } from '../core/warnings.js';
import { engineScene } from './scenes/schema.js';
import { scalesInFile, selectionOf, withReadersFacts } from './selection.js';

/** @import { Control, Image, Measurement, Region, Warned } from '../core/types.js' */

/** @typedef {import('../core/options.js').Method} Method */

/** @typedef {'good' | 'doubtful' | 'failed'} Verdict */

/** @typedef {import('../core/option-tables.js').Given<typeof RECONSTRUCT> & Control} ReconstructOptions */

/** @typedef {Omit<ReconstructOptions, 'kappa' | 'roi' | keyof Control>} MethodOptions */

/**
 * @typedef {object} ReconstructionFacts
 * @property {Method} method
 * @property {Verdict} verdict 'good' if nothing speaks against the picture, 'doubtful' if it may be
 *   wrong, and 'failed' if it does not explain the data. The warnings say why.
 * @property {number} kappa The highest wave number used.
 * @property {Region} roi
 * @property {number} noise The noise level, as given or as estimated.
 * @property {number} seconds
 * @property {number} [relativeError] Against `truth`, in L² over the region.
 * @property {[number, number][]} [scale] Where it was unknown, the factor [re, im] by which the
 *   values were too large, for each wave number.
 * @property {number} [strength] Of the scattering: the norm of a/4π.
 * @property {number} [truncation]
 * @property {number} [cutoff] Relative to the largest singular value or eigenvalue.
 * @property {number} [keptShare] Of the singular components.
 * @property {number} [functions] How many prolates were kept.
 * @property {number} [largestEigenvalue] Of the prolates, in size.
 * @property {'deflection'} [linearisation] Where a direct method was asked to correct the data.
 * @property {number} [bending] What the deflection correction leaves; it fails from about 2.
 * @property {'direct' | 'zero' | 'restart'} [start] What Newton's method started from.
 * @property {'discrepancy' | 'stagnation' | 'steps'} [stop] Why Newton's method stopped.
 * @property {number} [misfit] The distance of the result's data from the given data, relative.
 * @property {number[]} [misfits] The misfit at the start and after each step of Newton's method.
 * @property {number} [steps] How many steps Newton's method took in all.
 * @property {number} [phaseShift] The most that a straight ray gathers in Newton's picture, in radians.
 * @property {boolean} [noiseIsAssumed] The data are too few to show their noise.
 * @property {MethodOptions & { roi?: Region, kappa?: number[] }} [chosen] What the method 'auto'
 *   settled on. After a restart or a correction of the data, these options alone do not lead to the
 *   same picture.
 * @property {string[]} [reasons] Why it did, a sentence for each choice.
 * @property {string[]} [reasonCodes] A stable name for each reason, in the same order.
 */

/**
 * @typedef {object} Reconstruction
 * @property {Image} contrast Zero outside the region.
 * @property {string} [lengthUnit]
 * @property {Measurement['background']} [background]
 * @property {ReconstructionFacts & Warned} summary
 */

const schema = is.record({ ...schemasOf(RECONSTRUCT), ...is.control });

/**
 * Reconstructs a contrast from its scattering data.
 * @param {Measurement} measurement
 * @param {ReconstructOptions} [options]
 * @returns {Promise<Reconstruction>}
 */
export async function reconstruct(measurement, options = {}) {
  const data = parseMeasurement(measurement);
  const settings = is.parse(schema, options);
  const truth = settings.truth === undefined ? undefined : engineScene(settings.truth);

  const clock = await startClock();
  const circumstances = { options: settings, reading: readingOf(measurement) };
  const request = {
    ...settings,
    ...selectionOf(data, settings, measurement),
    noise: settings.noise === 'auto' ? undefined : settings.noise,
    reports: settings.onProgress !== undefined,
  };
  /** @param {Image} image */
  const errorOf = async (image) =>
    truth && { relativeError: await call('relativeError', { image, truth }) };
  const { contrast, kappa, scales, facts, verdict, warnings } = await runTask(
    'reconstruct',
    request,
    METHODS[settings.method].stage,
    settings,
    async (report) => ({ ...report, ...(await errorOf(report.contrast)) }),
  ).catch(adviseUnder(circumstances));
  const seconds = clock();
  // Where 'auto' settles on a direct method, the options of a fit have no effect either.
  const unused = unusedOptions(RECONSTRUCT, settings);
  const unfitted = unusedOptions(RECONSTRUCT, {
    ...settings,
    method: facts.chosen?.method ?? settings.method,
  });
  unused.push(...unfitted.filter(({ option }) => !unused.some((known) => known.option === option)));
  return {
    contrast,
    ...(data.lengthUnit && { lengthUnit: data.lengthUnit }),
    ...(data.background && { background: data.background }),
    summary: {
      method: settings.method,
      verdict,
      ...(settings.linearisation !== 'born' &&
        facts.bending !== undefined && { linearisation: settings.linearisation }),
      kappa,
      roi: contrast.region,
      ...(scales && { scale: scalesInFile(scales, data) }),
      ...facts,
      ...(await errorOf(contrast)),
      seconds,
      ...summariseWarnings([...unused, ...withReadersFacts(warnings, measurement)], circumstances),
    },
  };
}
