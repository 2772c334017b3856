// The stage: the few panels that a step needs, borrowed from the figure and the open view.
import { find, h, styled } from '../../widgets/dom.js';
import { PANEL_NAMES, showsPlane, viewOf } from './panels.js';
import './stage.css';

const MOST_COLUMNS = 3;
const MOST_ON_A_PHONE = 2;

/** @param {string} name Such as "result" or "waves.polar". */
const selectorOf = (name) =>
  viewOf(name)
    ? `[data-view="${viewOf(name)}"] [data-plot="${name.split('.')[1]}"]`
    : `#figure > [data-panel="${name}"]`;

/**
 * @param {AbortSignal} lifetime
 * @returns {(names: string[]) => void} Shows these panels, the most needed first. With none, the
 *   page is as ever.
 */
export function createStage(lifetime) {
  const element = h('section', { id: 'lesson-stage', 'aria-label': 'What the step shows' });
  /** Each panel leaves a mark at its place. @type {Map<string, { panel: Element, mark: Comment }>} */
  const borrowed = new Map();
  /** @type {string[]} */
  let wanted = [];

  /** @param {string} name */
  function borrow(name) {
    const panel = document.querySelector(selectorOf(name));
    if (!panel) return;
    const mark = document.createComment(name);
    panel.replaceWith(mark);
    panel.classList.toggle('plane', showsPlane(name));
    borrowed.set(name, { panel, mark });
  }

  function arrange() {
    for (const [name, { panel, mark }] of borrowed) {
      if (wanted.includes(name) && mark.isConnected) continue;
      mark.replaceWith(panel);
      borrowed.delete(name);
    }
    wanted.filter((name) => !borrowed.has(name)).forEach(borrow);
    wanted.forEach((name, k) =>
      borrowed.get(name)?.panel.classList.toggle('spare', k >= MOST_ON_A_PHONE),
    );
    const panels = PANEL_NAMES.flatMap((name) => borrowed.get(name)?.panel ?? []);
    if (panels.some((panel, k) => panel !== element.children[k]))
      element.replaceChildren(...panels);
  }

  /** @param {string[]} names */
  function show(names) {
    wanted = names;
    const rows = Math.ceil(names.length / MOST_COLUMNS);
    styled(element, { '--rows': `${rows}`, '--columns': `${Math.ceil(names.length / rows)}` });
    element.hidden = names.length === 0;
    document.body.classList.toggle('staged', !element.hidden);
    arrange();
  }

  // A view makes its plots only once it has loaded.
  const views = new MutationObserver(arrange);
  views.observe(find('#views'), { childList: true, subtree: true });
  // What is scrolled to must not end up under the stage.
  const size = new ResizeObserver(() =>
    styled(document.documentElement, { '--stage-height': `${element.offsetHeight}px` }),
  );
  size.observe(element);
  find('#lesson').after(element);
  lifetime.addEventListener('abort', () => {
    views.disconnect();
    size.disconnect();
    show([]);
    element.remove();
  });
  return show;
}
