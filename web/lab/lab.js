// The laboratory: follows the state from scene to data to reconstruction.
import { adviceOf } from '../widgets/advice.js';
import { newestOnly } from '../widgets/jobs.js';
import { createStore } from '../widgets/store.js';
import { measure } from './measure.js';
import { pictureOptions } from './requests.js';
import { EXPERIMENT_KEYS, scoringTruthOf, truthOf } from './settings.js';
import { getState, watchState } from './state.js';
import { engine, growPool } from './workers/pool.js';

/** @import { Advice, Image, Progress, Reconstruction } from 'bornscope' */
/** @import { State } from './settings.js' */
/** @import { Data } from './measure.js' */

/**
 * @typedef {object} Outcome
 * @property {State} state What it was computed from.
 * @property {Data} data
 * @property {Reconstruction} reconstruction
 * @property {Image} [truth] On the reconstruction's pixels.
 */

/**
 * @typedef {object} Interim A picture that an iteration has reported on its way.
 * @property {Image} contrast
 * @property {number} [misfit]
 * @property {number} [relativeError]
 * @property {string} [lengthUnit]
 * @property {Image} [truth]
 */

const DRAFT_GRID = 128;

export const lab = createStore({
  /** The newest data, even if they could not be inverted. */
  data: /** @type {Data | undefined} */ (undefined),
  /** The newest outcome; out of date while there is a `problem`. */
  outcome: /** @type {Outcome | undefined} */ (undefined),
  /** Newer than the outcome, while that is being computed. */
  interim: /** @type {Interim | undefined} */ (undefined),
  /** Why the state has no outcome. */
  problem: /** @type {(Advice & { isCancelled?: boolean }) | undefined} */ (undefined),
  progress: /** @type {Progress | undefined} */ (undefined),
});

/** @param {State} state @param {AbortSignal} signal */
async function solve(state, signal) {
  /** @param {Progress} progress */
  const onProgress = (progress) => lab.set({ progress });
  lab.set({ progress: { stage: 'Computing', fraction: 0 }, interim: undefined });
  const data = await measure(state, { signal, onProgress });
  signal.throwIfAborted();
  lab.set({ data });

  const scene = truthOf(state);
  const grid = state.draft ? DRAFT_GRID : state.grid;
  const options = { ...pictureOptions(state), grid, truth: scoringTruthOf(state) };
  /** @type {Image | undefined} */
  let truth;
  /** @param {Progress} progress */
  function onStep(progress) {
    const { report } = progress;
    const interim = report && { ...report, truth, lengthUnit: data.lengthUnit };
    lab.set({ progress, ...(interim && { interim }) });
  }
  const [reconstruction] = await Promise.all([
    engine.reconstruct(data, { ...options, signal, onProgress: onStep }),
    scene && engine.rasterise(scene, { roi: state.roi, grid }).then((image) => (truth = image)),
  ]);
  signal.throwIfAborted();
  lab.set({
    outcome: { state, data, reconstruction, truth },
    interim: undefined,
    problem: undefined,
    progress: undefined,
  });
}

const solver = newestOnly(
  (/** @type {State} */ state, signal) => solve(state, signal).finally(growPool),
  (error) => lab.set({ problem: adviceOf(error), progress: undefined, interim: undefined }),
);

export const recompute = () => solver.request(getState());

export function cancel() {
  solver.cancel();
  const finding = 'Cancelled. The pictures do not show the present settings.';
  lab.set({
    problem: { finding, remedies: [], isCancelled: true },
    progress: undefined,
    interim: undefined,
  });
}

export const startLab = () => watchState([...EXPERIMENT_KEYS, 'draft'], recompute);
