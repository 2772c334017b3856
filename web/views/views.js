// The tabs that choose what the stage shows. Each view is loaded when it is first chosen.
import { isEmbedded, isShown } from '../lab/embed.js';
import { NEWTON_VIEW, VIEWS } from '../lab/settings.js';
import { setState, watchState } from '../lab/state.js';
import { button } from '../widgets/controls.js';
import { fill, find, h } from '../widgets/dom.js';
import { successiveSignals, track } from '../widgets/jobs.js';
import { faultNote } from '../widgets/messages.js';

/** @import { State } from '../lab/settings.js' */

/** @typedef {NonNullable<State['view']>} ViewName */

/**
 * @typedef {object} View
 * @property {(container: HTMLElement, signal: AbortSignal) => unknown} mount The signal aborts
 *   when the view is left.
 */

/** @type {Record<ViewName, () => Promise<View>>} */
const LOADERS = {
  waves: () => import('./waves.js'),
  data: () => import('./data.js'),
  diagonals: () => import('./diagonals.js'),
  spectrum: () => import('./spectrum.js'),
  profile: () => import('./profile.js'),
  methods: () => import('./methods.js'),
  [NEWTON_VIEW]: () => import('./steps.js'),
  studies: () => import('./studies/index.js'),
};

/** @param {ViewName} name @param {HTMLElement} container @param {AbortSignal} signal */
async function load(name, container, signal) {
  try {
    const view = await LOADERS[name]();
    if (!signal.aborted) await view.mount(container, signal);
  } catch (error) {
    fill(container, faultNote(error));
  }
}

export function mountViews() {
  const offered = /** @type {ViewName[]} */ (Object.keys(VIEWS)).filter((name) =>
    isShown('views', name),
  );
  const names = [null, ...offered];
  const tabs = names.map((view) =>
    button(view ? VIEWS[view] : 'Overview', () => setState({ view })),
  );
  const row = fill(find('#tabs'), tabs);
  row.hidden = offered.length === 0;

  const nextSignal = successiveSignals();
  watchState(['view'], ({ view }) => {
    const signal = nextSignal();
    tabs.forEach((tab, k) => {
      tab.setAttribute('aria-current', String(names[k] === view));
      // The result's own steps tell this story, so the view is for links, lessons and frames.
      tab.hidden = names[k] === NEWTON_VIEW && view !== NEWTON_VIEW && !isEmbedded;
    });
    row.scrollLeft = (tabs[names.indexOf(view)]?.offsetLeft ?? 0) - row.clientWidth / 2;
    find('#stage').classList.toggle('closer', Boolean(view));
    const container =
      view && h('div', { class: 'view stack', 'data-view': view, 'data-panel': view });
    fill(find('#views'), container).hidden = !view;
    if (container) track(load(view, container, signal));
  });
}
