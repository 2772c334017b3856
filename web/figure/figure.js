// The main figure: the object, the data and the result, side by side.
import { isEmbedded, isShown } from '../lab/embed.js';
import { lab } from '../lab/lab.js';
import { truthOf } from '../lab/settings.js';
import { bind, redo, timeline, undo, watchState } from '../lab/state.js';
import { actionButton, button, buttonRow, checkbox } from '../widgets/controls.js';
import { find } from '../widgets/dom.js';
import { icon, iconButton } from '../widgets/icons.js';
import { attempt } from '../widgets/messages.js';
import { createDataPanel } from './data-panel.js';
import { startDrawing } from './editor/brush.js';
import { undoOrRedo } from './editor/keyboard.js';
import { editor } from './editor/selection.js';
import { createObjectPanel } from './object-panel.js';
import { createResultPanel } from './result-panel.js';

/** What an embedded page's address calls each panel. */
const EMBED_NAMES = { object: 'truth', data: 'data', result: 'reconstruction' };

/** @typedef {Record<'onInspect' | 'onPlay' | 'onHide', () => Promise<unknown>>} Actions */

/**
 * What can be done with the object. The editor's tools are fetched when it is first opened.
 * @param {Actions} actions
 */
function objectActions({ onPlay, onHide }) {
  const tools = find('#editor');
  /** @type {Promise<unknown> | undefined} */
  let toolbar;
  const draw = button([icon('brush'), 'Draw'], startDrawing, { class: 'primary' });
  const edit = button('Edit', () => editor.set({ isOpen: !editor.get().isOpen }), {
    'aria-controls': tools.id,
  });
  editor.watch(['isOpen'], ({ isOpen }) => {
    edit.setAttribute('aria-expanded', String(isOpen));
    tools.hidden = !isOpen;
    if (!isOpen) return editor.set({ tool: 'select', selected: null });
    toolbar ??= attempt(
      import('./editor/toolbar.js').then((code) => code.mountToolbar(tools, onHide)),
    );
  });
  watchState(['view', 'lesson', 'step', 'file', 'game'], () => editor.set({ isOpen: false }));
  const [back, forth] = [iconButton('undo', 'Undo', undo), iconButton('redo', 'Redo', redo)];
  timeline.watch(['past', 'future'], ({ past, future }) => {
    back.disabled = past.length === 0;
    forth.disabled = future.length === 0;
  });
  const play = actionButton('Play', onPlay, { title: 'Guess a hidden object from its echoes' });
  return buttonRow(draw, !isEmbedded && play, edit, back, forth);
}

/** @param {Actions} actions */
export function mountFigure(actions) {
  const all = { object: createObjectPanel(), data: createDataPanel(), result: createResultPanel() };
  addEventListener('keydown', undoOrRedo);
  const wavesBox = checkbox('Waves', bind('showWaves'));
  all.object.element.querySelector('h2')?.after(wavesBox);
  if (isShown('controls', 'editor')) all.object.foot.prepend(objectActions(actions));
  if (!isEmbedded) all.data.foot.prepend(buttonRow(actionButton('Inspect', actions.onInspect)));

  watchState(['file', 'compare'], (state) => {
    wavesBox.hidden = Boolean(state.file);
    for (const [name, { element }] of Object.entries(all)) {
      element.dataset.panel = name;
      element.hidden =
        !isShown('panels', Object(EMBED_NAMES)[name]) || (name === 'object' && !truthOf(state));
    }
  });
  const figure = find('#figure');
  figure.prepend(all.object.element);
  figure.append(all.data.element, all.result.element);
  lab.watch(['problem', 'progress', 'outcome'], ({ problem, progress, outcome }) => {
    figure.classList.toggle('stale', Boolean(problem));
    figure.classList.toggle('waiting', Boolean(progress) && !outcome?.isPartial);
  });
}
