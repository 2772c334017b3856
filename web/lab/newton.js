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

/** @typedef {{ kappa: number, misfit: number }} Step */

const UNTOUCHED = {
  status: /** @type {'idle' | 'running' | 'stopped' | 'finished' | 'failed'} */ ('idle'),
  /** What is being done, or why it failed. */
  message: '',
  steps: /** @type {Step[]} */ ([]),
  /** The newest picture. */
  best: /** @type {{ contrast: Image, relativeError?: number } | undefined} */ (undefined),
  summary: /** @type {Reconstruction['summary'] | undefined} */ (undefined),
};

export const newton = createStore(UNTOUCHED);

/** @param {Progress} progress */
function onProgress({ stage, report }) {
  if (!report) return newton.set({ message: stage });
  const { kappa, misfit } = report;
  newton.set({ message: stage, best: report, steps: [...newton.get().steps, { kappa, misfit }] });
}

/** @param {State} state @param {AbortSignal} signal */
async function run(state, signal) {
  const kappa = newtonKappas(state);
  const control = { signal, onProgress };
  const data =
    state.file?.data ??
    (await engine.simulate(state.scene, { ...dataOptions(state, kappa), ...control }));
  const options = { ...reconstructOptions(state, 'newton'), kappa, truth: scoringTruthOf(state) };
  const { contrast, summary } = await engine.reconstruct(data, { ...options, ...control });
  const last = { kappa: summary.kappa, misfit: Number(summary.misfit) };
  const steps = [...newton.get().steps.slice(0, -1), last];
  const best = { contrast, relativeError: summary.relativeError };
  newton.set({ status: 'finished', summary, steps, best });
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
