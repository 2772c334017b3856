// The main figure: true contrast, far field and reconstruction, side by side.
import { showNewton } from '../lab/actions.js';
import { isEmbedded, isShown } from '../lab/embed.js';
import { lab } from '../lab/lab.js';
import { NEWTON_VIEW, truthOf } from '../lab/settings.js';
import { redo, timeline, undo, watchState } from '../lab/state.js';
import { actionButton, button, buttonRow } from '../widgets/controls.js';
import { fill, find, reveal } from '../widgets/dom.js';
import { iconButton } from '../widgets/icons.js';
import { attempt } from '../widgets/messages.js';
import { createDataPanel } from './data-panel.js';
import { undoOrRedo } from './editor/keyboard.js';
import { editor } from './editor/selection.js';
import { createReconstructionPanel } from './reconstruction-panel.js';
import { createTruthPanel } from './truth-panel.js';

/** @import { LivePanel } from '../widgets/plots/panel.js' */

/** @type {LivePanel[]} */
const panels = [];

/** @returns {import('bornscope').Panel[]} What the figure shows now, for export. */
export const shownPanels = () =>
  panels.flatMap((panel) => (!panel.element.hidden && panel.description()) || []);

/** The buttons under the truth. The editor's tools are fetched when it is first opened. */
function editButtons() {
  const fold = find('#editor');
  /** @type {Promise<unknown> | undefined} */
  let toolbar;
  async function flip() {
    editor.set({ isOpen: !editor.get().isOpen });
    await toolbar;
    reveal(fold);
  }
  const toggle = button('Edit the scene', flip, { 'aria-controls': fold.id });
  editor.watch(['isOpen'], ({ isOpen }) => {
    toggle.setAttribute('aria-expanded', String(isOpen));
    fold.hidden = !isOpen;
    if (!isOpen) return editor.set({ tool: 'select', selected: null });
    toolbar ??= attempt(import('./editor/toolbar.js').then((code) => code.mountToolbar(fold)));
  });
  const [back, forth] = [iconButton('undo', 'Undo', undo), iconButton('redo', 'Redo', redo)];
  timeline.watch(['past', 'future'], ({ past, future }) => {
    back.disabled = past.length === 0;
    forth.disabled = future.length === 0;
  });
  return buttonRow(toggle, back, forth);
}

/** @param {{ onInspect: () => Promise<unknown> }} actions */
export function mountFigure({ onInspect }) {
  const all = {
    truth: createTruthPanel(),
    data: createDataPanel(),
    reconstruction: createReconstructionPanel(),
  };
  panels.push(...Object.values(all));
  addEventListener('keydown', undoOrRedo);
  if (isShown('controls', 'editor')) all.truth.foot.prepend(editButtons());
  if (!isEmbedded) all.data.foot.prepend(buttonRow(actionButton('Inspect', onInspect)));
  if (isShown('views', NEWTON_VIEW)) {
    const title = "Fit multiple scattering by Newton's method";
    all.reconstruction.caption.before(button('Refine', showNewton, { title, class: 'unfolds' }));
  }

  watchState(['file', 'compare'], (state) => {
    for (const [name, { element }] of Object.entries(all)) {
      element.dataset.panel = name;
      element.hidden = !isShown('panels', name) || (name === 'truth' && !truthOf(state));
    }
  });
  const figure = fill(
    find('#figure'),
    panels.map(({ element }) => element),
  );
  lab.watch(['problem', 'progress', 'interim'], ({ problem, progress, interim }) => {
    figure.classList.toggle('stale', Boolean(problem));
    figure.classList.toggle('waiting', Boolean(progress) && !interim);
  });
}
