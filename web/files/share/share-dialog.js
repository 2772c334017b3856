// The state as a link, a frame for another site, a command or a program.
import { EMBED_CHOICES, EMBED_DEFAULTS } from '../../lab/embed.js';
import { newton } from '../../lab/newton.js';
import { getState } from '../../lab/state.js';
import { actionButton, button, checkbox, fieldSet } from '../../widgets/controls.js';
import { openDialog } from '../../widgets/dialog.js';
import { h, hint } from '../../widgets/dom.js';
import { localBinding } from '../../widgets/store.js';
import { DATA_FILE, asCommand, asJavaScript } from './code.js';
import { sceneEntry, writeLink } from './link.js';
import { downloadSession } from './session-file.js';

/**
 * Text to take away, with a button that copies it.
 * @param {string} title
 * @param {string} action The button's label.
 * @param {string} text
 */
function snippet(title, action, text) {
  const rows = Math.min(7, text.split('\n').length);
  const box = h('textarea', { readonly: true, rows, 'aria-label': title }, text);
  const status = h('span', { class: 'hint', role: 'status' });
  async function copy() {
    try {
      await navigator.clipboard.writeText(box.value);
      status.textContent = 'Copied';
    } catch {
      // There is no clipboard on a site without HTTPS.
      box.select();
      status.textContent = 'Selected: press Ctrl+C or ⌘C';
    }
  }
  const head = h('div', { class: 'panel-head' }, h('h3', {}, title), status, button(action, copy));
  return { box, element: h('div', { class: 'snippet' }, head, box) };
}

/** @param {string} fragment */
function embedSection(fragment) {
  const { box, element } = snippet('Frame', 'Copy the frame', '');
  const lists = Object.entries(EMBED_CHOICES).map(([list, choices]) => ({
    list,
    options: Object.entries(choices).map(([name, label]) => ({
      name,
      label,
      isOn: localBinding(Object(EMBED_DEFAULTS)[list].split(',').includes(name)),
    })),
  }));
  function update() {
    const query = lists.map(
      ({ list, options }) =>
        `${list}=${options.filter(({ isOn }) => isOn.get()).map(({ name }) => name)}`,
    );
    const address = `${location.origin}${location.pathname}?embed&${query.join('&')}#${fragment}`;
    const frame = h('iframe', { src: address, title: 'Bornscope', width: '100%', height: 680 });
    box.value = frame.outerHTML;
  }
  const groups = lists.map(({ list, options }) => {
    for (const { isOn } of options) isOn.watch(update);
    const boxes = options.map(({ label, isOn }) => checkbox(label, isOn));
    return fieldSet(list[0].toUpperCase() + list.slice(1), h('div', { class: 'choices' }, boxes));
  });
  return h(
    'details',
    {},
    h('summary', {}, 'Embed it in a course site'),
    h('div', { class: 'stack' }, groups, element),
  );
}

export async function openShareDialog() {
  const state = getState();
  const source = state.file ? undefined : await sceneEntry(state.scene);
  const fragment = source && writeLink(state, source);
  const withNewton = newton.get().status === 'finished';
  const save = actionButton('Save as a file', downloadSession, { class: 'primary' });
  const reason = state.file
    ? 'A link cannot hold the opened data.'
    : 'This scene is too large for a link.';
  openDialog('Share', [
    fragment
      ? snippet('Link', 'Copy the link', `${location.origin}${location.pathname}#${fragment}`)
          .element
      : h(
          'p',
          { class: 'note' },
          `${reason} A file holds everything, and opens on this page.`,
          save,
        ),
    snippet('Command', 'Copy as command', asCommand(state, withNewton)).element,
    snippet('JavaScript', 'Copy as JavaScript', asJavaScript(state, withNewton)).element,
    state.file && hint(`"Export" saves the data, as they were read, as ${DATA_FILE}.`),
    fragment && embedSection(fragment),
  ]);
}
