// Newton's method on the laboratory's data. It runs on request, and any change discards it.
import { EXPERIMENT_KEYS, yardstickOf } from '../state/settings.js';
import { getState, watchState } from '../state/state.js';
import { createStore } from '../state/store.js';
import { messageOf } from '../ui/messages.js';
import { newestOnly } from '../workers/jobs.js';
import { engine } from '../workers/pool.js';
import { noiseOptions, refineKappas, refineOptions, simulateOptions } from './requests.js';

/** @import { Image, Progress, Reconstruction } from 'bornscope' */
/** @import { State } from '../state/settings.js' */

/**
 * Only the newest step keeps its picture. Each step improves on the last, so that is the best.
 * @typedef {{ kappa: number, misfit: number, relativeError?: number, contrast?: Image }} Step
 */

const UNTOUCHED = {
  status: /** @type {'idle' | 'running' | 'stopped' | 'finished' | 'failed'} */ ('idle'),
  /** What is being done, or why it failed. */
  message: '',
  steps: /** @type {Step[]} */ ([]),
  summary: /** @type {Reconstruction['summary'] | undefined} */ (undefined),
};

export const refinement = createStore(UNTOUCHED);

/** @param {Progress} progress */
function onProgress({ stage, report }) {
  const { steps } = refinement.get();
  const earlier = () => steps.map((step) => ({ ...step, contrast: undefined }));
  refinement.set({ message: stage, steps: report ? [...earlier(), report] : steps });
}

/** @param {State} state @param {AbortSignal} signal */
async function run(state, signal) {
  const kappa = refineKappas(state);
  const control = { signal, onProgress };
  const data =
    state.file?.data ??
    (await engine.simulate(state.scene, {
      ...simulateOptions(state),
      ...noiseOptions(state),
      kappa,
      ...control,
    }));
  const options = { ...refineOptions(state), kappa, truth: yardstickOf(state), ...control };
  const { contrast, summary } = await engine.reconstruct(data, options);
  const last = {
    kappa: summary.kappa,
    misfit: Number(summary.misfit),
    relativeError: summary.relativeError,
    contrast,
  };
  refinement.set({
    status: 'finished',
    summary,
    steps: [...refinement.get().steps.slice(0, -1), last],
  });
}

const job = newestOnly(run, (error) =>
  refinement.set({ status: 'failed', message: messageOf(error) }),
);

export function startRefining() {
  refinement.set({ ...UNTOUCHED, status: 'running', message: 'Starting' });
  job.request({ ...getState(), draft: false });
}

export function stopRefining() {
  job.cancel();
  refinement.set({ status: 'stopped' });
}

watchState(EXPERIMENT_KEYS, () => {
  job.cancel();
  refinement.set(UNTOUCHED);
});
