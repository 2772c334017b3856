// The row of views under the figure. Each is loaded when it is first unfolded.
import { isShown } from '../lab/embed.js';
import { NEWTON_VIEW, VIEWS } from '../lab/settings.js';
import { getState, setState, watchState } from '../lab/state.js';
import { button } from '../widgets/controls.js';
import { fill, find, h, reveal } from '../widgets/dom.js';
import { successiveSignals, track } from '../widgets/jobs.js';
import { faultNote } from '../widgets/messages.js';

/** @import { State } from '../lab/settings.js' */

/** @typedef {NonNullable<State['view']>} ViewName */

/**
 * @typedef {object} View
 * @property {(container: HTMLElement, signal: AbortSignal) => unknown} mount The signal aborts
 *   when the view is folded away.
 */

/** @type {Record<ViewName, () => Promise<View>>} */
const LOADERS = {
  waves: () => import('./waves.js'),
  data: () => import('./data.js'),
  diagonals: () => import('./diagonals.js'),
  spectrum: () => import('./spectrum.js'),
  profile: () => import('./profile.js'),
  methods: () => import('./methods.js'),
  [NEWTON_VIEW]: () => import('./newton.js'),
  studies: () => import('./studies/index.js'),
};

/** @param {ViewName} name @param {HTMLElement} container @param {AbortSignal} signal */
async function unfold(name, container, signal) {
  try {
    const view = await LOADERS[name]();
    if (!signal.aborted) await view.mount(container, signal);
  } catch (error) {
    fill(container, faultNote(error));
  }
}

export function mountViews() {
  const names = /** @type {ViewName[]} */ (Object.keys(LOADERS)).filter((name) =>
    isShown('views', name),
  );
  const tabs = names.map((name) =>
    button(VIEWS[name], () => setState({ view: getState().view === name ? null : name }), {
      class: 'tab unfolds',
    }),
  );
  const heading = h('h2', {}, 'Look closer');
  const row = h('div', { class: 'tabs wrap', hidden: tabs.length === 0 }, heading, tabs);
  const section = fill(find('#views'), row);

  const nextSignal = successiveSignals();
  let unfolding = Promise.resolve();
  watchState(['view'], ({ view }) => {
    const signal = nextSignal();
    tabs.forEach((tab, k) => tab.setAttribute('aria-expanded', String(names[k] === view)));
    const container = view && h('div', { class: 'view stack', 'data-view': view });
    row.nextSibling?.remove();
    if (!container) return;
    section.append(container);
    unfolding = track(unfold(view, container, signal));
  });
  // A view that a link or a lesson unfolds must not take the figure out of sight; a click may.
  addEventListener('click', async ({ target }) => {
    if (!(target instanceof Element && target.closest('.unfolds') && getState().view)) return;
    await unfolding;
    reveal(section);
  });
}
