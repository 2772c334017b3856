// The main figure: true contrast, far field and reconstruction, side by side.
import { editor } from '../editor/selection.js';
import { lab } from '../lab/lab.js';
import { isShown } from '../shell/embed.js';
import { truthOf } from '../state/settings.js';
import { getState, redo, setState, timeline, undo, watchState } from '../state/state.js';
import { button } from '../ui/controls.js';
import { fill, find, h, reveal } from '../ui/dom.js';
import { iconButton } from '../ui/icons.js';
import { showError } from '../ui/messages.js';
import { track } from '../workers/jobs.js';
import { createDataPanel } from './data-panel.js';
import { createReconstructionPanel } from './reconstruction-panel.js';
import { createTruthPanel } from './truth-panel.js';

/** @import { LivePanel } from '../plots/panel.js' */

/** @type {LivePanel[]} */
const panels = [];

/** @returns {import('bornscope').Panel[]} What the figure shows now, for export. */
export const shownPanels = () =>
  panels.flatMap((panel) => (!panel.element.hidden && panel.description()) || []);

function editButtons() {
  const toggle = button('Edit the scene', () => editor.set({ isOpen: !editor.get().isOpen }), {
    'aria-controls': 'editor',
  });
  editor.watch(['isOpen'], ({ isOpen }) => toggle.setAttribute('aria-expanded', String(isOpen)));
  const [back, forth] = [iconButton('undo', 'Undo', undo), iconButton('redo', 'Redo', redo)];
  timeline.watch(['past', 'future'], ({ past, future }) => {
    back.disabled = past.length === 0;
    forth.disabled = future.length === 0;
  });
  return h('div', { class: 'buttons' }, toggle, back, forth);
}

function refineButton() {
  async function refine() {
    const { startRefining } = await import('../lab/refinement.js');
    setState({ view: 'refine', ...(!getState().file && { model: 'full' }) });
    startRefining();
    reveal(find('#views'));
  }
  const title = "Fit multiple scattering by Newton's method";
  return button('Refine', () => track(refine()).catch(showError), { title });
}

export function mountFigure() {
  const all = {
    truth: createTruthPanel(),
    data: createDataPanel(),
    reconstruction: createReconstructionPanel(),
  };
  panels.push(...Object.values(all));
  if (isShown('controls', 'editor')) all.truth.foot.prepend(editButtons());
  if (isShown('views', 'refine')) all.reconstruction.caption.before(refineButton());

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
  lab.watch(['problem'], ({ problem }) => figure.classList.toggle('stale', Boolean(problem)));
}
