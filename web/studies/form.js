// The fields of a study. Only what differs from the paper's settings is kept in the state.
import { presets } from 'bornscope';
import { getState, setState, watchState } from '../state/state.js';
import { checkbox, field, select } from '../ui/controls.js';
import { h } from '../ui/dom.js';

/** @import { State } from '../state/settings.js' */

/** @typedef {ReturnType<typeof import('bornscope').listStudies>[number]['settings'][number]} Setting */

/** Stands for the laboratory's scene in the menu of scenes. No preset has this name. */
const OWN_SCENE = '*';

/** A checked box, among the texts. */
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
  /** @param {(text: string) => void} show */
  const watch = (show) => watchState(['studySettings'], () => show(typed(name)), signal);
  if (kind === 'flag') {
    return checkbox(label, {
      watch: (show) => watch((text) => show(text === CHECKED)),
      set: (isChecked) => keep(name, isChecked ? CHECKED : ''),
    });
  }
  if (kind === 'scene') {
    /** @type {[string, string][]} */
    const scenes = Object.entries(presets).map(([key, scene]) => [key, scene.name ?? key]);
    /** @type {import('../ui/controls.js').Binding<string>} */
    const binding = {
      watch: (show) => watch((text) => show(text || String(initial))),
      set: (scene) => keep(name, scene),
    };
    return select(label, binding, [...scenes, [OWN_SCENE, 'The scene above']]);
  }
  const input = h('input', {
    type: 'text',
    placeholder: automatic ?? String(initial),
    maxlength: 200,
    autocomplete: 'off',
    spellcheck: 'false',
  });
  input.addEventListener('input', () => keep(name, input.value.trim()));
  watch((text) => text === input.value.trim() || (input.value = text));
  return field(label, input);
}

/** @param {Setting[]} settings @param {AbortSignal} signal Ends the ties to the state. */
export const createForm = (settings, signal) => [
  ...settings.map((setting) => createField(setting, signal)),
  h(
    'p',
    { class: 'hint' },
    "An empty box keeps the paper's value. Lists may hold ranges: 5,10,15 or 1..40 or 1..40:3.",
  ),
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
