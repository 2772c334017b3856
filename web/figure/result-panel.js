// The one result, with its error in large type.
import { colourScale, formatPercent, partName } from 'bornscope';
import { cancel, lab } from '../lab/lab.js';
import { getState, watchState } from '../lab/state.js';
import { button } from '../widgets/controls.js';
import { h } from '../widgets/dom.js';
import { addHeadline, formatSeconds } from '../widgets/headline.js';
import { errorPicture, planePicture } from '../widgets/plots/descriptions.js';
import { createPanel } from '../widgets/plots/panel.js';
import { attachOverlay } from './editor/overlay.js';
import { truthScale } from './object-panel.js';
import { contrastPart, partMenu } from './parts.js';
import { createSteps } from './steps.js';
import { viewport } from './viewport.js';

/** @import { HeatMap } from 'bornscope' */
/** @import { Outcome } from '../lab/lab.js' */

/** If values pass the end of the scale by this factor, the colour bar says so. */
const OVERSHOOT = 1.2;

/** @param {Outcome} outcome @returns {HeatMap} */
function describePicture({ reconstruction: { contrast, lengthUnit }, truth }) {
  if (getState().part === 'error' && truth) {
    return errorPicture('Modulus of the error', contrast, truth, { lengthUnit });
  }
  const part = contrastPart(getState());
  const scale = truth && truthScale.get().scale;
  const title = `Reconstruction, ${partName('q', part)}`;
  const picture = planePicture(title, contrast, { part, scale, lengthUnit });
  const { max } = colourScale(picture.scale.map, [picture.matrix]);
  const isClipped = max > OVERSHOOT * picture.scale.max && picture.matrix.values.some(Boolean);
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
  const method = h('p', { class: 'hint method' });
  panel.caption.textContent = 'The object, worked out from what was heard and nothing else.';
  panel.caption.before(partMenu());
  panel.caption.after(createSteps(), method);
  panel.frame.grid.append(createProgress());

  function draw() {
    const { outcome } = lab.get();
    if (!outcome) return;
    panel.show({ ...describePicture(outcome), viewport: viewport.get().region });
    const { isPartial, state, reconstruction } = outcome;
    if (state.draft) method.textContent = 'A quick picture, until you let go.';
    else
      method.textContent = isPartial
        ? 'The picture so far.'
        : describeMethod(reconstruction.summary);
  }
  lab.watch(['outcome'], draw);
  lab.watch(['outcome', 'problem'], ({ outcome, problem }) =>
    showHeadline(problem ? undefined : outcome?.reconstruction.summary.relativeError),
  );
  watchState(['part'], draw);
  viewport.watch(['region'], draw);
  truthScale.watch(['scale'], draw);
  attachOverlay(panel.frame, { withShapes: false });
  return panel;
}
