// The fields of a study. Only what differs from the defaults is kept in the state.
import { PRESET_CHOICES } from '../../lab/presets.js';
import { bindDerived, getState, setState } from '../../lab/state.js';
import { checkbox, field, select, textInput } from '../../widgets/controls.js';
import { hint } from '../../widgets/dom.js';

/** @import { State } from '../../lab/settings.js' */

/** @typedef {ReturnType<typeof import('bornscope').listStudies>[number]['settings'][number]} Setting */

/** Stands for the laboratory's scene in the menu of scenes. No preset has this name. */
const OWN_SCENE = '*';

/** The state keeps every setting as text, and a checked box as this. */
const CHECKED = 'on';

/** @param {string} name */
const typed = (name) => new Map(getState().studySettings).get(name) ?? '';

/** @param {string} name @param {string} text Empty for the default. */
function keep(name, text) {
  const others = getState().studySettings.filter(([key]) => key !== name);
  setState({ studySettings: text ? [...others, [name, text]] : others });
}

/** @param {Setting} setting @param {AbortSignal} signal */
function createField({ name, label, kind, automatic, default: initial }, signal) {
  const text = bindDerived(
    ['studySettings'],
    () => typed(name),
    (value) => keep(name, value),
    signal,
  );
  if (kind === 'flag') {
    return checkbox(label, {
      watch: (show) => text.watch((value) => show(value === CHECKED)),
      set: (isChecked) => text.set(isChecked ? CHECKED : ''),
    });
  }
  if (kind === 'scene') {
    /** @type {typeof text} */
    const scene = {
      ...text,
      watch: (show) => text.watch((value) => show(value || String(initial))),
    };
    return select(label, scene, [...PRESET_CHOICES, [OWN_SCENE, 'The scene above']]);
  }
  const placeholder = automatic ?? String(initial);
  const input = textInput({ placeholder, maxlength: 200, spellcheck: 'false' });
  input.addEventListener('input', () => text.set(input.value.trim()));
  text.watch((value) => value === input.value.trim() || (input.value = value));
  return field(label, input);
}

/** @param {Setting[]} settings @param {AbortSignal} signal Ends the ties to the state. */
export const createForm = (settings, signal) => [
  ...settings.map((setting) => createField(setting, signal)),
  hint('An empty box keeps the default. Lists may hold ranges: 5,10,15 or 1..40 or 1..40:3.'),
];

/**
 * What `planStudy` takes.
 * @param {State} state
 */
export const typedSettings = ({ studySettings, scene }) =>
  Object.fromEntries(
    studySettings.map(([name, text]) => [
      name,
      name === 'scene' && text === OWN_SCENE ? scene : text === CHECKED || text,
    ]),
  );

/** Fills in the form as a remedy says. @param {Record<string, unknown>} options */
export function typeIn(options) {
  for (const [name, value] of Object.entries(options))
    keep(name, value === true ? CHECKED : value === false ? '' : String(value ?? ''));
}
