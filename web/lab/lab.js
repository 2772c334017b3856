// The laboratory: follows the state from scene to data to the one result.
import { adviceOf } from '../widgets/advice.js';
import { newestOnly } from '../widgets/jobs.js';
import { createStore } from '../widgets/store.js';
import { invert } from './invert.js';
import { measure } from './measure.js';
import { directly, isDirect } from './requests.js';
import { EXPERIMENT_KEYS, truthOf } from './settings.js';
import { getState, watchState } from './state.js';
import { engine, growPool } from './workers/pool.js';

/** @import { Advice, Image, Progress, Reconstruction } from 'bornscope' */
/** @import { State } from './settings.js' */
/** @import { Data } from './measure.js' */

/**
 * A reconstruction, or a picture on the way to one, which has no verdict yet.
 * @typedef {Omit<Reconstruction, 'summary'> & { summary: Omit<Summary, 'verdict'> & Partial<Summary> }} Picture
 */

/** @typedef {Reconstruction['summary']} Summary */

/**
 * @typedef {object} Outcome
 * @property {State} state What it was computed from.
 * @property {Data} data
 * @property {Picture} reconstruction
 * @property {Image} [truth] On the reconstruction's pixels.
 * @property {boolean} [isPartial] A picture on an iteration's way, or where it was stopped.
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

/**
 * The verdict on the result. There is none while it is unfinished or out of date, or of a blank page.
 * @returns {Summary['verdict'] | undefined}
 */
export function currentVerdict() {
  const { outcome, problem, progress } = lab.get();
  if (!outcome || problem || progress || outcome.state.draft) return undefined;
  const isBlank = !outcome.state.file && outcome.state.scene.shapes.length === 0;
  return isBlank ? undefined : outcome.reconstruction.summary.verdict;
}

/** The state that was last asked for. @type {State | undefined} */
let requested;

/** An iteration could not follow a drag, so a direct method stands in. @param {State} state */
const draftOf = (state) => ({ ...(isDirect(state) ? state : directly(state)), grid: DRAFT_GRID });

/**
 * @param {Progress['report']} report
 * @param {State} state
 * @param {Data} data
 * @returns {Picture}
 */
function pictureSoFar({ contrast, kappa, misfit, relativeError }, { method, noise }, data) {
  const facts = { method, kappa, roi: contrast.region, noise, misfit, relativeError, seconds: 0 };
  const summary = { ...facts, warnings: [], warningCodes: [], warningDetails: [] };
  return { contrast, lengthUnit: data.lengthUnit, summary };
}

/** @param {State} wanted @param {AbortSignal} signal */
async function acquireData(wanted, signal) {
  // A blank page leaves nothing to fit.
  const isBlank = !wanted.file && wanted.scene.shapes.length === 0;
  const state = wanted.draft ? draftOf(wanted) : isBlank ? directly(wanted, 'born') : wanted;
  lab.set({ progress: { stage: 'Computing', fraction: 0 } });
  const measuring = measure(state, { signal, onProgress: (progress) => lab.set({ progress }) });
  const scene = truthOf(state);
  const drawing = scene && engine.rasterise(scene, { roi: state.roi, grid: state.grid });
  await Promise.allSettled([measuring, drawing]); // If both fail, the data tell best why.
  const data = await measuring;
  if (state.draft) await inverter.idle();
  signal.throwIfAborted();
  lab.set({ data });
  growPool();
  const truth = await drawing;
  signal.throwIfAborted();
  inverter.request({ state, data, truth, draft: state.draft });
}

/**
 * @param {{ state: State, data: Data, truth?: Image, draft: boolean }} request
 * @param {AbortSignal} signal
 */
async function makePicture({ state, data, truth }, signal) {
  /** @param {Progress} progress */
  function onProgress(progress) {
    if (!progress.report) return lab.set({ progress });
    const reconstruction = pictureSoFar(progress.report, state, data);
    const outcome = { state, data, reconstruction, truth, isPartial: true };
    lab.set({ outcome, problem: undefined, progress });
  }
  const reconstruction = await invert(state, data, { signal, onProgress });
  signal.throwIfAborted();
  const outcome = { state, data, reconstruction, truth };
  lab.set({ outcome, problem: undefined, progress: undefined });
}

/** @param {unknown} error */
function fail(error) {
  inverter.cancel();
  growPool();
  lab.set({ problem: adviceOf(error), progress: undefined });
}

// Two jobs, so that a drag's next data are simulated while its last are inverted.
const measurer = newestOnly(acquireData, fail);
const inverter = newestOnly(makePicture, fail);

export function recompute() {
  const isSameDrag = requested?.draft && getState().draft;
  if (!isSameDrag) inverter.cancel();
  measurer.request((requested = getState()));
}

/** Keeps the picture so far, if there is one. */
export function cancel() {
  measurer.cancel();
  inverter.cancel();
  const { outcome } = lab.get();
  if (outcome && outcome.state === requested)
    return lab.set({ outcome: { ...outcome }, progress: undefined });
  const finding = 'Stopped. The pictures do not show the present settings.';
  lab.set({ problem: { finding, remedies: [], isCancelled: true }, progress: undefined });
}

export const startLab = () =>
  watchState([...EXPERIMENT_KEYS, 'draft'], (state) => {
    // No direct method is sure to take a file's antennas, so its fit waits for the drag to end.
    if (state.draft && state.file && !isDirect(state)) return;
    // A drag that only turns the wave leaves the result as it is.
    const hasChanged = EXPERIMENT_KEYS.some((key) => state[key] !== requested?.[key]);
    if (hasChanged || (requested?.draft && !state.draft)) recompute();
  });
