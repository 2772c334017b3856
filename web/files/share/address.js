// Keeps the address and the state in step, so that a reload loses no work.
import { INITIAL_STATE } from '../../lab/settings.js';
import { forgetHistory, getState, setState, watchState } from '../../lab/state.js';
import { newestOnly, track } from '../../widgets/jobs.js';
import { messageOf, showError } from '../../widgets/messages.js';
import { readLink, sceneEntry, writeLink } from './link.js';
import { loadLocally, saveLocally } from './local-store.js';

/** @import { State } from '../../lab/settings.js' */

/** Browsers ignore a page that changes its address more often than this for long. */
const PAUSE_MILLISECONDS = 120;

let lastWritten = -Infinity;

/** @param {State} state @param {AbortSignal} signal */
async function writeAddress(state, signal) {
  const source = (!state.file && (await sceneEntry(state.scene))) || {
    local: await saveLocally(state),
  };
  const wait = lastWritten + PAUSE_MILLISECONDS - performance.now();
  if (wait > 0) await new Promise((resolve) => setTimeout(resolve, wait));
  const hash = `#${writeLink(state, source)}`;
  if (signal.aborted || hash === location.hash) return;
  history.replaceState(null, '', hash);
  lastWritten = performance.now();
}

const writer = newestOnly(writeAddress, (error) =>
  showError(
    `This work would not survive a reload (${messageOf(error)}). "Share" saves it as a file.`,
  ),
);

async function readAddress() {
  if (location.hash.length <= 1) return;
  writer.cancel();
  try {
    const { settings, scene, local } = await readLink(location.hash.slice(1));
    setState({ ...INITIAL_STATE, ...settings, scene, ...(local && (await loadLocally(local))) });
  } catch (error) {
    showError(`This link is damaged or cannot be opened here. ${messageOf(error)}`);
  }
}

/** Settles once the state is that of the address. */
export async function followAddress() {
  await readAddress();
  forgetHistory();
  addEventListener('hashchange', () => track(readAddress()));
  // The address that the visitor came by stays until something changes.
  const first = getState();
  const keys = /** @type {(keyof State)[]} */ (Object.keys(first));
  watchState(keys, (state) => state === first || state.draft || writer.request(state));
}
