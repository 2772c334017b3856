// The reconstruction, with its error in large type.
import { colourScale, formatNumber, formatPercent, partName } from 'bornscope';
import { lab } from '../lab/lab.js';
import { getState, watchState } from '../lab/state.js';
import { h } from '../widgets/dom.js';
import { addHeadline, formatSeconds } from '../widgets/headline.js';
import { errorPicture, planePicture } from '../widgets/plots/descriptions.js';
import { createPanel } from '../widgets/plots/panel.js';
import { attachOverlay } from './editor/overlay.js';
import { contrastPart, partMenu } from './parts.js';
import { truthScale } from './truth-panel.js';
import { viewport } from './viewport.js';

/** @import { HeatMap } from 'bornscope' */
/** @import { Interim, Outcome } from '../lab/lab.js' */

/** If values pass the end of the scale by this factor, the caption says so. */
const OVERSHOOT = 1.2;

/** @param {Interim} shown @returns {HeatMap} */
function describePicture({ contrast, lengthUnit, truth }) {
  if (getState().part === 'error' && truth) {
    return errorPicture('Modulus of the error', contrast, truth, { lengthUnit });
  }
  const part = contrastPart(getState());
  const scale = truth && truthScale.get().scale;
  const title = `Reconstruction, ${partName('q', part)}`;
  return planePicture(title, contrast, { part, scale, lengthUnit });
}

/** @param {Outcome['reconstruction']['summary']} summary */
function describeMethod({ chosen, truncation, keptShare, bending, misfit, seconds, ...summary }) {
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
  return `${how}${corrected}${describeMisfit(misfit)}; ${formatSeconds(seconds)}.`;
}

/** @param {number} [misfit] */
const describeMisfit = (misfit) =>
  misfit === undefined ? '' : `, misfit ${formatPercent(misfit, 2)}`;

/** @param {HeatMap} picture */
function describeOvershoot({ matrix, scale }) {
  const { max } = colourScale(scale.map, [matrix]);
  const isBeyond = max > OVERSHOOT * scale.max && matrix.values.some(Boolean);
  return isBeyond ? ` Values reach ${formatNumber(max, 2)}, off the scale.` : '';
}

export function createReconstructionPanel() {
  const heading = h('h2', {}, 'Reconstruction');
  const panel = createPanel({ heading, control: partMenu({ withError: true }) });
  const showHeadline = addHeadline('relative-error', panel.foot);

  function draw() {
    const { outcome, interim } = lab.get();
    const shown = interim ?? (outcome && { ...outcome.reconstruction, truth: outcome.truth });
    if (!shown) return;
    const picture = describePicture(shown);
    panel.show({ ...picture, viewport: viewport.get().region });
    const how =
      outcome && !interim
        ? describeMethod(outcome.reconstruction.summary)
        : `The picture so far${describeMisfit(interim?.misfit)}.`;
    panel.caption.textContent = how + describeOvershoot(picture);
  }
  lab.watch(['outcome', 'interim'], draw);
  lab.watch(['outcome', 'interim', 'problem'], ({ outcome, interim, problem }) =>
    showHeadline(problem ? undefined : (interim ?? outcome?.reconstruction.summary)?.relativeError),
  );
  watchState(['part'], draw);
  viewport.watch(['region'], draw);
  truthScale.watch(['scale'], draw);
  attachOverlay(panel.frame, { withShapes: false });
  return panel;
}
