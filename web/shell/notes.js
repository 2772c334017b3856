// The notes under the figure: why there is no picture, or why it is poor, and what to do.
import { formatNumber } from 'bornscope';
import { encloseScene, fitRegion, showNewton } from '../lab/actions.js';
import { isShown } from '../lab/embed.js';
import { outline } from '../lab/geometry.js';
import { lab, recompute } from '../lab/lab.js';
import { NEWTON_VIEW, truthOf } from '../lab/settings.js';
import { getState, setState, timeline, undo } from '../lab/state.js';
import { actionButton, button } from '../widgets/controls.js';
import { fill, find, h } from '../widgets/dom.js';
import { distance } from '../widgets/points.js';
import { isSame } from '../widgets/store.js';

/** @import { Outcome } from '../lab/lab.js' */

/** @typedef {{ code: string, message: string }} Warning */

/** A picture with a larger error than this is owed a reason. */
const POOR = 0.35;

/** For each kind of warning, a button that acts on it. @type {Record<string, () => HTMLElement | false>} */
const REMEDIES = {
  'strong-scattering': () =>
    isShown('views', NEWTON_VIEW) &&
    button("Try Newton's method", showNewton, { class: 'unfolds' }),
  'roi-cuts-scatterer': () => actionButton('Fit the region', fitRegion),
  'shape-outside': () => actionButton('Enclose the scene', encloseScene),
  'truncation-small': () => button('Use N = ⌈κR⌉', () => setState({ truncation: null })),
  unstable: () => button('Cut off automatically', () => setState({ cutoff: 'auto' })),
};

/**
 * The engine sees only the data. The page also knows the truth and the settings, so it can name
 * the causes that leave no trace in the data.
 * @param {Outcome} outcome
 * @returns {string}
 */
function likelyCause({ state, reconstruction: { summary }, truth }) {
  if (state.real && truth?.im.some(Boolean)) {
    return 'The scene absorbs, but the reconstruction is told that the contrast is real.';
  }
  if (state.method === 'triangular' && state.cutoff !== 'auto') {
    return 'The chosen cut-off may drop signal or let noise through. Compare the automatic one.';
  }
  if (summary.noise >= 0.5) return 'The noise hides all but the strongest components of the data.';
  const also =
    state.model === 'full' && !state.file ? ' Multiple scattering adds to the error.' : '';
  return (
    `The scene has detail finer than half a wavelength, ${formatNumber(Math.PI / summary.kappa, 2)}, ` +
    `which these waves cannot see.${also}`
  );
}

/**
 * A cut that is too slight to be read off the data. Only shapes with sharp edges count.
 * @param {Outcome['state']} state
 */
function reachesOutside(state) {
  const [x, y, radius] = state.roi;
  const shapes = truthOf(state)?.shapes.filter(
    ({ type }) => !['image', 'formula', 'bump'].includes(type),
  );
  return shapes?.flatMap(outline).some((point) => distance(point, [x, y]) > 1.01 * radius);
}

/** @param {Outcome} outcome @returns {Warning[]} */
function warningsOf(outcome) {
  if (truthOf(outcome.state)?.shapes.length === 0) return [];
  const { summary } = outcome.reconstruction;
  const messages = new Map(
    [outcome.data.summary, summary].flatMap(
      (source) => source?.warnings.map((message, k) => [source.warningCodes[k], message]) ?? [],
    ),
  );
  if (!messages.has('roi-cuts-scatterer') && reachesOutside(outcome.state)) {
    messages.set(
      'shape-outside',
      'A shape reaches outside the region of interest. What it scatters from there shows up as artefacts inside.',
    );
  }
  if (messages.size === 0 && Number(summary.relativeError) > POOR)
    messages.set('poor', likelyCause(outcome));
  return Array.from(messages, ([code, message]) => ({ code, message }));
}

/** The engine's messages are written for terminals too. @param {string} message */
const typeset = (message) =>
  message.replaceAll('kappa * R', 'κR').replace(/(?<![-"])\bkappa\b/g, 'κ');

/** @param {Warning} warning */
const warningNote = ({ code, message }) =>
  h('p', { class: 'note', 'data-warning': code }, typeset(message), REMEDIES[code]?.());

/** @param {{ message: string, isCancelled?: boolean }} problem */
function problemNote({ message, isCancelled }) {
  if (isCancelled) return h('p', { class: 'note' }, message, button('Compute', recompute));
  const remedies = [
    reachesOutside(getState())
      ? REMEDIES['shape-outside']()
      : message.includes('roi "auto"') && REMEDIES['roi-cuts-scatterer'](),
    timeline.get().past.length > 0 && button('Take the change back', undo),
  ];
  return h('p', { class: 'note fault', role: 'alert' }, typeset(message), remedies);
}

export function mountNotes() {
  /** @type {unknown} */
  let shown;
  lab.watch(['outcome', 'problem'], ({ outcome, problem }) => {
    // Notes that came and went during a drag would make the page jump.
    if (!problem && outcome?.state.draft && Array.isArray(shown)) return;
    const warnings = outcome ? warningsOf(outcome) : [];
    if (isSame(shown, problem ?? warnings)) return;
    shown = problem ?? warnings;
    fill(find('#notes'), problem ? problemNote(problem) : warnings.map(warningNote));
  });
}
