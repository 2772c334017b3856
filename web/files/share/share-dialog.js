// The state as a link, a frame for another site, a command or a program.
import { EMBED_CHOICES, EMBED_DEFAULTS } from '../../lab/embed.js';
import { getState } from '../../lab/state.js';
import { actionButton, fieldSet } from '../../widgets/controls.js';
import { openDialog } from '../../widgets/dialog.js';
import { h, hint } from '../../widgets/dom.js';
import { snippet } from '../../widgets/snippet.js';
import { DATA_FILE, asCommand, asJavaScript } from './code.js';
import { sceneEntry, writeLink } from './link.js';
import { downloadSession } from './session-file.js';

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
