// Keeps the address and the state in step, so that a reload loses no work and Back goes back.
import { isEmbedded } from '../../lab/embed.js';
import { FRESH_STATE, presetOf } from '../../lab/presets.js';
import { INITIAL_STATE } from '../../lab/settings.js';
import { forgetHistory, getState, setState, watchState } from '../../lab/state.js';
import { newestOnly, track } from '../../widgets/jobs.js';
import { messageOf, showError } from '../../widgets/messages.js';
import { isSame } from '../../widgets/store.js';
import { readLink, sceneEntry, writeLink } from './link.js';
import { loadLocally, saveLocally } from './local-store.js';

/** @import { State } from '../../lab/settings.js' */

/** Browsers ignore a page that changes its address more often than this for long. */
const PAUSE_MILLISECONDS = 120;

let lastWritten = -Infinity;

/** The state that the present entry of the history holds. */
let entered = getState();

/**
 * Another game, lesson, step, view, file or scene gets an entry in the history, and a setting does not.
 * @param {State} from
 * @param {State} to
 */
function isElsewhere(from, to) {
  if (from.game !== to.game || from.lesson !== to.lesson) return true;
  if (to.lesson) return from.step !== null && from.step !== to.step;
  return (
    from.view !== to.view || from.file !== to.file || presetOf(from.scene) !== presetOf(to.scene)
  );
}

/** @param {State} state @param {AbortSignal} signal */
async function writeAddress(state, signal) {
  // A frame would add to the history of the page that holds it.
  const isNew = !isEmbedded && isElsewhere(entered, state);
  const source = (!state.file && (await sceneEntry(state.scene))) || {
    local: await saveLocally(state, isNew),
  };
  const wait = lastWritten + PAUSE_MILLISECONDS - performance.now();
  if (wait > 0) await new Promise((resolve) => setTimeout(resolve, wait));
  const hash = `#${writeLink(state, source)}`;
  if (signal.aborted) return;
  entered = state;
  if (hash === location.hash) return;
  history[isNew ? 'pushState' : 'replaceState'](null, '', hash);
  lastWritten = performance.now();
}

const writer = newestOnly(writeAddress, (error) =>
  showError(
    `This work would not survive a reload (${messageOf(error)}). "Share" saves it as a file.`,
  ),
);

/** @returns {Promise<State>} */
async function stateOfAddress() {
  if (location.hash.length <= 1) return FRESH_STATE;
  const { settings, scene, local } = await readLink(location.hash.slice(1));
  return { ...INITIAL_STATE, ...settings, scene, ...(local && (await loadLocally(local))) };
}

/** @param {State} [fallback] For a damaged link. */
async function readAddress(fallback) {
  writer.cancel();
  const state = await stateOfAddress().catch((error) => {
    showError(`This link is damaged or cannot be opened here. ${messageOf(error)}`);
    return fallback;
  });
  if (!state) return;
  entered = state;
  // An equal scene keeps its place, so that going back to a view computes nothing anew.
  const unchanged = Object.entries(getState()).filter(
    ([key, value]) => key !== 'file' && isSame(value, Object(state)[key]),
  );
  setState({ ...state, ...Object.fromEntries(unchanged) });
}

/** Settles once the state is that of the address. */
export async function followAddress() {
  await readAddress(FRESH_STATE);
  forgetHistory();
  addEventListener('hashchange', () => track(readAddress()));
  // The address that the visitor came by stays until something changes.
  const first = getState();
  const keys = /** @type {(keyof State)[]} */ (Object.keys(first));
  watchState(keys, (state) => state === first || state.draft || writer.request(state));
}
