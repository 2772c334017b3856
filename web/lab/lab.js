// The laboratory: follows the state from scene to data to reconstruction.
import { adviceOf } from '../widgets/advice.js';
import { newestOnly } from '../widgets/jobs.js';
import { createStore } from '../widgets/store.js';
import { measure } from './measure.js';
import { reconstructOptions } from './requests.js';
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

const DRAFT_GRID = 128;

export const lab = createStore({
  /** The newest data, even if they could not be inverted. */
  data: /** @type {Data | undefined} */ (undefined),
  /** The newest outcome; out of date while there is a `problem`. */
  outcome: /** @type {Outcome | undefined} */ (undefined),
  /** Why the state has no outcome. */
  problem: /** @type {(Advice & { isCancelled?: boolean }) | undefined} */ (undefined),
  progress: /** @type {Progress | undefined} */ (undefined),
});

/** @param {State} state @param {AbortSignal} signal */
async function solve(state, signal) {
  /** @param {Progress} progress */
  const onProgress = (progress) => lab.set({ progress });
  onProgress({ stage: 'Computing', fraction: 0 });
  const data = await measure(state, { signal, onProgress });
  signal.throwIfAborted();
  lab.set({ data });

  const scene = truthOf(state);
  const grid = state.draft ? DRAFT_GRID : state.grid;
  const options = { ...reconstructOptions(state), grid, truth: scoringTruthOf(state) };
  const [reconstruction, truth] = await Promise.all([
    engine.reconstruct(data, { ...options, signal, onProgress }),
    scene && engine.rasterise(scene, { roi: state.roi, grid }),
  ]);
  signal.throwIfAborted();
  lab.set({
    outcome: { state, data, reconstruction, truth },
    problem: undefined,
    progress: undefined,
  });
}

const solver = newestOnly(
  (/** @type {State} */ state, signal) => solve(state, signal).finally(growPool),
  (error) => lab.set({ problem: adviceOf(error), progress: undefined }),
);

export const recompute = () => solver.request(getState());

export function cancel() {
  solver.cancel();
  const finding = 'Cancelled. The pictures do not show the present settings.';
  lab.set({ problem: { finding, remedies: [], isCancelled: true }, progress: undefined });
}

export const startLab = () => watchState([...EXPERIMENT_KEYS, 'draft'], recompute);
