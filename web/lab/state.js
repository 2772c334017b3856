// The laboratory's state: the one thing that controls change and pictures follow.
import { createStore } from '../widgets/store.js';
import { EXPERIMENT_KEYS, INITIAL_STATE } from './settings.js';

/** @import { State } from './settings.js' */
/** @import { Binding } from '../widgets/controls.js' */

const UNDO_STEPS = 100;

const store = createStore(INITIAL_STATE);

export const getState = store.get;
export const watchState = store.watch;

/** The experiments before and after the current one, nearest last. */
export const timeline = createStore({
  past: /** @type {Partial<State>[]} */ ([]),
  future: /** @type {Partial<State>[]} */ ([]),
});

/** The state when no drag was last under way, so that a whole drag is one step to undo. */
let settled = INITIAL_STATE;

/** @param {State} state @returns {Partial<State>} */
const experimentOf = (state) => Object.fromEntries(EXPERIMENT_KEYS.map((key) => [key, state[key]]));

/**
 * @param {Partial<State>} changes Values are replaced, never changed in place.
 * @param {{ draft?: boolean }} [options] A draft is computed coarsely, until the next plain change.
 */
export function setState(changes, { draft = false } = {}) {
  const next = { ...store.get(), ...changes, draft };
  if (!draft) {
    if (EXPERIMENT_KEYS.some((key) => next[key] !== settled[key])) {
      const past = [...timeline.get().past, experimentOf(settled)].slice(-UNDO_STEPS);
      timeline.set({ past, future: [] });
    }
    settled = next;
  }
  store.set(next);
}

/** Makes the present state the first one: there is nothing to undo. */
export const forgetHistory = () => timeline.set({ past: [], future: [] });

/** @param {'past' | 'future'} from @param {'past' | 'future'} to */
function travel(from, to) {
  const steps = timeline.get();
  if (steps[from].length === 0 || store.get().draft) return;
  timeline.set({ [from]: steps[from].slice(0, -1), [to]: [...steps[to], experimentOf(settled)] });
  settled = { ...store.get(), ...steps[from].at(-1) };
  store.set(settled);
}

export const undo = () => travel('past', 'future');
export const redo = () => travel('future', 'past');

/**
 * Ties a control to a value that follows from several parts of the state.
 * @template Value
 * @param {(keyof State)[]} keys
 * @param {(state: State) => Value} read
 * @param {Binding<Value>['set']} set
 * @param {AbortSignal} [signal] Ends the tie.
 * @returns {Binding<Value>}
 */
export const bindDerived = (keys, read, set, signal) => ({
  watch: (show) => watchState(keys, (state) => show(read(state)), signal),
  set,
});

/**
 * Ties a control to one part of the state.
 * @template {keyof State} Key
 * @param {Key} key
 * @param {AbortSignal} [signal] Ends the tie.
 * @returns {Binding<State[Key]>}
 */
export const bind = (key, signal) => ({
  watch: (show) => watchState([key], (state) => show(state[key]), signal),
  set: (value, options) => setState({ [key]: value }, options),
});
