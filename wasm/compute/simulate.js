import * as v from 'valibot';
import { call, runTask, startClock } from '../core/engine.js';
import { gatherWarnings, inputError, summariseWarnings } from '../core/errors.js';
import * as is from '../core/validation.js';
import { directionCount, model, noiseEntries, tolerance } from './forward-options.js';
import { engineScene, parseScene } from './scenes/schema.js';

/** @import { Control, Measurement, Scene, Warned } from '../core/types.js' */

/**
 * @typedef {object} SimulateOptions
 * @property {number | number[]} kappa One wave number or several.
 * @property {number} [directions] Of incidence and observation. By default 250, or more if it
 *   takes more to resolve the scene.
 * @property {number} [receivers] The number of observations, if it differs from `directions`.
 * @property {'born' | 'full'} [model] 'born' by default.
 * @property {'auto' | 'multipole' | 'vainikko' | 'rings'} [solver] For full data.
 * @property {number} [tolerance] On the relative Frobenius error of the data; 1e-2 by default.
 * @property {number | string} [noise] A share such as 0.2 or '20%'.
 * @property {number} [seed] Of the noise; 1 by default.
 * @property {number[]} [aperture] [from, to]: the observation angles that exist, in degrees
 *   anticlockwise from the source's position.
 * @property {number[]} [incidences] [from, to]: the directions of incidence that exist, in degrees.
 * @property {number} [sourceDistance] Point sources at this distance from the origin.
 * @property {number} [receiverDistance] Receivers at this distance from the origin.
 */

/**
 * @typedef {object} SolverRun What was done at one wave number.
 * @property {number} kappa
 * @property {'born' | 'multipole' | 'vainikko' | 'rings'} solver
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

const MAX_ENTRIES = 2 ** 25;

const waveNumbers = v.lazy((input) =>
  Array.isArray(input)
    ? v.pipe(
        v.array(is.positive),
        v.nonEmpty('is empty. Give at least one wave number.'),
        v.check((list) => new Set(list).size === list.length, 'names a wave number twice.'),
        v.transform((list) => list.toSorted((a, b) => a - b)),
      )
    : v.pipe(
        is.positive,
        v.transform((kappa) => [kappa]),
      ),
);

const arc = v.custom(
  (value) => is.isNumbers(value, 2) && Object(value).every((angle = 0) => Math.abs(angle) <= 720),
  is.mustBe('two angles in degrees, such as [60, 300]'),
);

const simulateOptions = is.record({
  kappa: waveNumbers,
  directions: directionCount,
  receivers: directionCount,
  model: v.optional(model, 'born'),
  solver: v.optional(is.choice(['auto', 'multipole', 'vainikko', 'rings']), 'auto'),
  tolerance,
  ...noiseEntries,
  aperture: v.optional(arc),
  incidences: v.optional(arc),
  sourceDistance: v.optional(is.positive),
  receiverDistance: v.optional(is.positive),
  ...is.control,
});

/** @param {number} count @param {number} receivers @param {number} directions */
function checkSize(count, receivers, directions) {
  if (count * receivers * directions <= MAX_ENTRIES) return;
  throw inputError(
    `${count} wave numbers with ${receivers} x ${directions} entries each are more than the ` +
      `${MAX_ENTRIES} entries that a measurement may hold. Use fewer wave numbers or directions.`,
  );
}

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
  const resolving = await call('defaultDirections', { scene: shapes, kappa: kappas.at(-1) });
  const directions = settings.directions ?? resolving;
  const receivers = settings.receivers ?? directions;
  checkSize(kappas.length, receivers, directions);

  const fields = [];
  const runs = [];
  const warnings = [];
  for (const [stream, kappa] of kappas.entries()) {
    const { field, summary } = await runTask(
      'simulate',
      { ...settings, scene: shapes, kappa, directions, receivers, stream },
      model === 'born' ? 'Computing Born data' : 'Computing full data',
      {
        signal,
        onProgress: ({ stage, fraction }) =>
          onProgress?.({ stage, fraction: (stream + fraction) / kappas.length }),
      },
    );
    fields.push(field);
    const { warnings: doubts, ...run } = summary;
    runs.push({ kappa, ...run });
    warnings.push(...doubts);
  }
  if (model === 'born' && settings.solver !== 'auto') {
    const message = `Born data need no solver. To use "${settings.solver}", choose the model "full".`;
    warnings.push({ code: 'solver-unused', message });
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
      ...gatherWarnings([summariseWarnings(warnings)]),
    },
  };
}
