// The steps from Born's picture to Newton's, for data that hold multiple scattering.
import { newestOnly } from '../widgets/jobs.js';
import { createStore } from '../widgets/store.js';
import { invert, recall } from './invert.js';
import { lab } from './lab.js';
import { isDirect, mayBeFull } from './requests.js';
import { NEWTON_VIEW } from './settings.js';
import { getState, watchState } from './state.js';

/** @import { Outcome, Picture } from './lab.js' */
/** @import { State } from './settings.js' */

/**
 * @typedef {object} Step
 * @property {Partial<State>} changes What makes it the result.
 * @property {boolean} isShown Whether it is the result.
 * @property {Picture} [picture] If it has been computed.
 * @property {unknown} [error] Why it cannot be.
 */

export const STEP_LABELS = ['Born', 'Corrected', 'Newton'];

/** Three steps, or none where the data are Born's. */
export const steps = createStore({ list: /** @type {Step[]} */ ([]) });

/** @param {State} state @returns {Partial<State>} */
function fitFor(state) {
  if (!isDirect(state)) return { method: state.method };
  // Stored links and lessons that open this view mean the plain iteration, and that it climbs.
  if (state.view === NEWTON_VIEW) return { method: 'newton', climb: state.climb ?? true };
  return { method: 'auto' };
}

/** @param {Outcome & { draft?: false }} outcome @param {AbortSignal} signal */
async function compare({ state: used, data, reconstruction }, signal) {
  /** @type {State} */
  const state = { ...used, view: getState().view };
  const isBorn = !mayBeFull(state) || reconstruction.summary.reasonCodes?.includes('born-data');
  if (isBorn || (!state.file && state.scene.shapes.length === 0)) return steps.set({ list: [] });
  const method = isDirect(state) ? state.method : 'triangular';
  const shown = isDirect(state) ? Number(state.linearisation === 'deflection') : 2;
  /** @type {Partial<State>[]} */
  const choices = [
    { method, linearisation: 'born' },
    { method, linearisation: 'deflection' },
    fitFor(state),
  ];
  /** @type {Step[]} */
  const list = choices.map((changes, k) => ({
    changes,
    isShown: k === shown,
    picture: k === shown ? reconstruction : recall({ ...state, ...changes }, data),
  }));
  steps.set({ list });
  // A fit may take long, so it is run only on request.
  for (const step of list.slice(0, state.view === NEWTON_VIEW ? 3 : 2)) {
    try {
      step.picture ??= await invert({ ...state, ...step.changes }, data, { signal });
    } catch (error) {
      signal.throwIfAborted();
      step.error = error;
    }
    steps.set({ list: [...list] });
  }
}

export function followSteps() {
  const job = newestOnly(compare, () => {});
  function update() {
    const { outcome, progress, problem } = lab.get();
    if (problem) steps.set({ list: [] });
    if (!outcome || problem || outcome.state.draft || (progress && !outcome.isPartial))
      job.cancel();
    else job.request(outcome);
  }
  lab.watch(['outcome', 'problem'], update);
  watchState(['view'], update);
}
