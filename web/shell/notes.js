// The notes under the figure: why there is no picture, or why it is poor, and what to do.
import { formatNumber } from 'bornscope';
import { remedyButton } from '../figure/remedies.js';
import { encloseScene } from '../lab/actions.js';
import { outline } from '../lab/geometry.js';
import { lab, recompute } from '../lab/lab.js';
import { truthOf } from '../lab/settings.js';
import { getState, timeline, undo } from '../lab/state.js';
import { adviceNote } from '../widgets/advice.js';
import { actionButton, button } from '../widgets/controls.js';
import { fill, find, h, setAttributes } from '../widgets/dom.js';
import { distance } from '../widgets/points.js';
import { isSame } from '../widgets/store.js';
import { worded } from './wording.js';

/** @import { Outcome } from '../lab/lab.js' */

/** @typedef {import('bornscope').Advice & { code: string }} Warning */

/** A picture with a larger error than this is owed a reason. */
const POOR = 0.35;

const SHAPE_OUTSIDE = {
  code: 'shape-outside',
  finding:
    'A shape reaches outside the dashed circle. What it scatters from there shows up as artefacts inside.',
  remedies: [],
};

const STOPPED = { code: 'stopped', finding: 'Stopped. This is the picture so far.', remedies: [] };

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
  const isLinear = summary.misfit === undefined;
  const also =
    isLinear && state.model === 'full' && !state.file
      ? ' Multiple scattering adds to the error.'
      : '';
  return (
    `The scene has detail finer than half a wavelength, ${formatNumber(Math.PI / summary.kappa, 2)}, ` +
    `which these waves cannot see.${also}`
  );
}

/**
 * Whether a shape reaches past the ROI, which the engine misses if the part outside is small.
 * Only shapes with sharp edges count, since the others may be zero at their outline.
 * @param {Outcome['state']} state
 */
function reachesOutside(state) {
  const [x, y, radius] = state.roi;
  const shapes = truthOf(state)?.shapes.filter(
    ({ type }) => !['image', 'formula', 'bump'].includes(type),
  );
  return shapes?.flatMap(outline).some((point) => distance(point, [x, y]) > 1.01 * radius);
}

const encloseButton = () => actionButton('Enclose the scene', encloseScene);

/** Several wave numbers may give the same words. @param {Warning[]} warnings */
const distinct = (warnings) => [
  ...new Map(warnings.map((warning) => [worded(warning).finding, warning])).values(),
];

/** @param {Outcome} outcome @returns {Warning[]} */
function warningsOf(outcome) {
  const { state, data } = outcome;
  const { warningDetails, relativeError } = outcome.reconstruction.summary;
  if (outcome.isPartial) return lab.get().progress ? [] : [STOPPED];
  if (!state.file && state.scene.shapes.length === 0) return [];
  // The result repeats those of the data's warnings that bear on its verdict.
  const ofData = data.summary?.warningDetails ?? [];
  const added = warningDetails.filter(({ code }) => !ofData.some((known) => known.code === code));
  const found = distinct([...ofData, ...added]);
  const isCut = found.some(({ code }) => code === 'roi-cuts-scatterer');
  if (!isCut && reachesOutside(state)) return [...found, SHAPE_OUTSIDE];
  if (found.length > 0 || !(Number(relativeError) > POOR)) return found;
  return [{ code: 'poor', finding: likelyCause(outcome), remedies: [] }];
}

/** @param {Warning} warning */
function warningNote(warning) {
  const note = adviceNote(worded(warning), remedyButton);
  if (warning === SHAPE_OUTSIDE) note.append(encloseButton());
  if (warning === STOPPED) note.append(button('Compute', recompute));
  return note;
}

/** @param {import('bornscope').Advice & { isCancelled?: boolean }} problem */
function problemNote(problem) {
  if (problem.isCancelled)
    return h('p', { class: 'note' }, problem.finding, button('Compute', recompute));
  const note = adviceNote(worded(problem), remedyButton);
  if (reachesOutside(getState())) note.append(encloseButton());
  if (timeline.get().past.length > 0) note.append(button('Take the change back', undo));
  return setAttributes(note, { class: 'note fault', role: 'alert' });
}

export function mountNotes() {
  /** @type {unknown} */
  let shown;
  lab.watch(['outcome', 'problem'], ({ outcome, problem }) => {
    // Notes that came and went during a drag would make the page jump.
    if (!problem && outcome?.state.draft && Array.isArray(shown)) return;
    const warnings = outcome ? warningsOf(outcome) : [];
    const wanted = problem ?? warnings;
    if (isSame(shown, wanted)) return;
    shown = wanted;
    fill(find('#notes'), problem ? problemNote(problem) : warnings.map(warningNote));
  });
}
