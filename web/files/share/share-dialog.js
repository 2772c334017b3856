// The state as a link, a frame for another site, a command or a program.
import { EMBED_CHOICES, EMBED_DEFAULTS } from '../../lab/embed.js';
import { getState } from '../../lab/state.js';
import { actionButton, button, fieldSet } from '../../widgets/controls.js';
import { openDialog } from '../../widgets/dialog.js';
import { h, hint } from '../../widgets/dom.js';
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
  return h('div', { class: 'snippet' }, head, box);
}

/** @param {string} fragment */
function embedSection(fragment) {
  const element = snippet('Frame', 'Copy the frame', '');
  const box = /** @type {HTMLTextAreaElement} */ (element.querySelector('textarea'));
  const groups = Object.entries(EMBED_CHOICES).map(([list, choices]) => {
    const boxes = Object.entries(choices).map(([value, label]) => {
      const checked = Object(EMBED_DEFAULTS)[list].split(',').includes(value);
      const input = h('input', { type: 'checkbox', name: list, value, checked });
      return h('label', { class: 'checkbox' }, input, label);
    });
    return fieldSet(
      list[0].toUpperCase() + list.slice(1),
      h('div', { class: 'choices wrap' }, boxes),
    );
  });
  const form = h('form', { class: 'stack', onchange: update }, groups, element);
  function update() {
    const chosen = new FormData(form);
    const query = Object.keys(EMBED_CHOICES).map((list) => `${list}=${chosen.getAll(list)}`);
    const address = `${location.origin}${location.pathname}?embed&${query.join('&')}#${fragment}`;
    const frame = h('iframe', { src: address, title: 'Bornscope', width: '100%', height: 680 });
    box.value = frame.outerHTML;
  }
  update();
  return h('details', {}, h('summary', {}, 'Embed it in a course site'), form);
}

export async function openShareDialog() {
  const state = getState();
  const source = state.file ? undefined : await sceneEntry(state.scene);
  const fragment = source && writeLink(state, source);
  const save = actionButton('Save as a file', downloadSession, { class: 'primary' });
  const reason = state.file
    ? 'A link cannot hold the opened data.'
    : 'This scene is too large for a link.';
  openDialog('Share', [
    fragment
      ? snippet('Link', 'Copy the link', `${location.origin}${location.pathname}#${fragment}`)
      : h(
          'p',
          { class: 'note' },
          `${reason} A file holds everything, and opens on this page.`,
          save,
        ),
    snippet('Command', 'Copy as command', asCommand(state)),
    snippet('JavaScript', 'Copy as JavaScript', asJavaScript(state)),
    state.file && hint(`"Export" saves the data, as they were read, as ${DATA_FILE}.`),
    fragment && embedSection(fragment),
  ]);
}
