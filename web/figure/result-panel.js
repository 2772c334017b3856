// The one result, with its verdict, and its error in large type.
import { formatPercent } from 'bornscope';
import { cancel, currentVerdict, lab } from '../lab/lab.js';
import { getState, watchState } from '../lab/state.js';
import { button } from '../widgets/controls.js';
import { h } from '../widgets/dom.js';
import { addHeadline, formatSeconds } from '../widgets/headline.js';
import { newestOnly } from '../widgets/jobs.js';
import { showError } from '../widgets/messages.js';
import { errorPicture } from '../widgets/plots/descriptions.js';
import { createPanel } from '../widgets/plots/panel.js';
import { createVerdict } from '../widgets/verdict.js';
import { attachOverlay } from './editor/overlay.js';
import { truthPicture } from './object-panel.js';
import { contrastPicture, partMenu } from './parts.js';
import { createSteps } from './steps.js';
import { viewport } from './viewport.js';

/** @import { HeatMap } from 'bornscope' */
/** @import { Outcome } from '../lab/lab.js' */

/** If values pass the end of the scale by this share of its length, the colour bar says so. */
const OVERSHOOT = 0.1;

/** @param {Outcome} outcome @param {HeatMap} [object] The truth's picture. @returns {Promise<HeatMap>} */
export async function resultPicture({ reconstruction: { contrast, lengthUnit }, truth }, object) {
  if (getState().part === 'error' && truth) {
    return errorPicture('Modulus of the error', contrast, truth, { lengthUnit });
  }
  const picture = await contrastPicture('Reconstruction', contrast, truth && object);
  const { min, max } = picture.scale;
  const room = OVERSHOOT * (max - min);
  const isClipped = picture.matrix.values.some((value) => value < min - room || value > max + room);
  return { ...picture, isClipped };
}

/** @param {Outcome['reconstruction']['summary']} summary */
export function describeMethod({ chosen, truncation, keptShare, bending, misfit, ...summary }) {
  const method = chosen?.method ?? summary.method;
  const kept = keptShare === undefined ? '' : `, ${formatPercent(keptShare, 2)} of components kept`;
  const how =
    {
      triangular: `Triangular, N\u00a0=\u00a0${truncation}${kept}`,
      prolate: 'Low rank, in disc prolate functions',
      nufft: 'Inverse Fourier transform, by NUFFT',
      newton: "Newton's method",
    }[String(method)] ?? `The method "${method}"`;
  const corrected = bending === undefined ? '' : ', corrected for deflection';
  const fit = misfit === undefined ? '' : `, misfit ${formatPercent(misfit, 2)}`;
  return `${how}${corrected}${fit}; ${formatSeconds(summary.seconds)}.`;
}

/** What is being computed, and the way to stop it. */
function createProgress() {
  const bar = h('progress', { max: 1, 'aria-label': 'Progress' });
  const element = h('div', { id: 'progress', class: 'raised' }, bar, button('Stop', cancel));
  lab.watch(['progress'], ({ progress }) => {
    element.hidden = !progress || getState().draft;
    if (!element.hidden) bar.value = progress?.fraction ?? 0;
  });
  return element;
}

export function createResultPanel() {
  const panel = createPanel({ heading: h('h2', {}, 'What we get back') });
  const showHeadline = addHeadline('relative-error', panel.foot);
  const verdict = createVerdict({ isAnnounced: true });
  panel.foot.before(verdict.element);
  const method = h('p', { class: 'hint method' });
  panel.caption.textContent = 'The object, worked out only from what was heard.';
  panel.caption.before(partMenu());
  panel.caption.after(createSteps(), method);
  panel.frame.grid.append(createProgress());

  /** @param {Outcome & { draft?: false }} outcome @param {AbortSignal} signal */
  async function paint(outcome, signal) {
    const picture = await resultPicture(outcome, truthPicture.get().picture);
    if (!signal.aborted) panel.show({ ...picture, viewport: viewport.get().region });
  }
  const painter = newestOnly(paint, showError);

  function draw() {
    const { outcome } = lab.get();
    if (!outcome) return;
    painter.request(outcome);
    const { isPartial, state, reconstruction } = outcome;
    method.hidden = !state.file && state.scene.shapes.length === 0;
    if (state.draft) method.textContent = 'A quick picture, until you let go.';
    else if (isPartial) method.textContent = 'The picture so far.';
    else method.textContent = describeMethod(reconstruction.summary);
  }
  lab.watch(['outcome'], draw);
  lab.watch(['outcome', 'problem'], ({ outcome, problem }) =>
    showHeadline(problem ? undefined : outcome?.reconstruction.summary.relativeError),
  );
  lab.watch(['outcome', 'problem', 'progress'], () => verdict.show(currentVerdict()));
  watchState(['part', 'quantity'], draw);
  viewport.watch(['region'], draw);
  truthPicture.watch(['picture'], draw);
  attachOverlay(panel.frame, { withShapes: false });
  return panel;
}
