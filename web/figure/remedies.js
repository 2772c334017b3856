// The API's remedies as changes of the laboratory's settings.
import { fitRegion } from '../lab/actions.js';
import { defaultTruncation } from '../lab/requests.js';
import { parseSettings } from '../lab/settings.js';
import { getState, setState } from '../lab/state.js';
import { actionButton, button } from '../widgets/controls.js';
import { isSame } from '../widgets/store.js';

/** @import { State } from '../lab/settings.js' */

/** @param {Record<string, unknown>} options @returns {Partial<State>} Empty if the page has no such settings. */
function changesFor(options) {
  const state = getState();
  const given = Object.entries(options).filter(([, value]) => value !== null);
  try {
    /** @type {Record<string, unknown>} */
    const settings = parseSettings(Object.fromEntries(given));
    // The default N is left unset, so that it goes on following κR.
    if (settings.truncation === defaultTruncation(state)) settings.truncation = null;
    const names = Object.keys(options).filter((key) => !isSame(settings[key], Object(state)[key]));
    return Object.fromEntries(names.map((name) => [name, settings[name]]));
  } catch {
    return {};
  }
}

/**
 * @param {import('bornscope').Remedy} remedy
 * @returns {HTMLElement | false} False if the remedy would change nothing on the page.
 */
export function remedyButton({ label, options }) {
  if (options.roi === 'auto') return actionButton(label, fitRegion);
  const changes = changesFor(options);
  return Object.keys(changes).length > 0 && button(label, () => setState(changes));
}
