// Newton's method on the laboratory's data. It runs on request, and any change discards it.
import { newestOnly } from '../widgets/jobs.js';
import { messageOf } from '../widgets/messages.js';
import { createStore } from '../widgets/store.js';
import { dataOptions, newtonKappas, reconstructOptions } from './requests.js';
import { EXPERIMENT_KEYS, scoringTruthOf } from './settings.js';
import { getState, watchState } from './state.js';
import { engine } from './workers/pool.js';

/** @import { Image, Progress, Reconstruction } from 'bornscope' */
/** @import { State } from './settings.js' */

/**
 * To save memory, only the newest step keeps its picture, which is the best so far.
 * @typedef {{ kappa: number, misfit: number, relativeError?: number, contrast?: Image }} Step
 */

const UNTOUCHED = {
  status: /** @type {'idle' | 'running' | 'stopped' | 'finished' | 'failed'} */ ('idle'),
  /** What is being done, or why it failed. */
  message: '',
  steps: /** @type {Step[]} */ ([]),
  summary: /** @type {Reconstruction['summary'] | undefined} */ (undefined),
};

export const newton = createStore(UNTOUCHED);

/** @param {Progress} progress */
function onProgress({ stage, report }) {
  const { steps } = newton.get();
  const earlier = () => steps.map((step) => ({ ...step, contrast: undefined }));
  newton.set({ message: stage, steps: report ? [...earlier(), report] : steps });
}

/** @param {State} state @param {AbortSignal} signal */
async function run(state, signal) {
  const kappa = newtonKappas(state);
  const control = { signal, onProgress };
  const data =
    state.file?.data ??
    (await engine.simulate(state.scene, { ...dataOptions(state, kappa), ...control }));
  const options = {
    ...reconstructOptions(state, 'newton'),
    kappa,
    truth: scoringTruthOf(state),
    ...control,
  };
  const { contrast, summary } = await engine.reconstruct(data, options);
  const { relativeError } = summary;
  const last = { kappa: summary.kappa, misfit: Number(summary.misfit), relativeError, contrast };
  newton.set({
    status: 'finished',
    summary,
    steps: [...newton.get().steps.slice(0, -1), last],
  });
}

const job = newestOnly(run, (error) => newton.set({ status: 'failed', message: messageOf(error) }));

export function startNewton() {
  newton.set({ ...UNTOUCHED, status: 'running', message: 'Starting' });
  job.request({ ...getState(), draft: false });
}

export function stopNewton() {
  job.cancel();
  newton.set({ status: 'stopped' });
}

watchState(EXPERIMENT_KEYS, () => {
  job.cancel();
  newton.set(UNTOUCHED);
});
