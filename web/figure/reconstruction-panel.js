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
/** @import { Outcome } from '../lab/lab.js' */

/** If values pass the end of the scale by this factor, the caption says so. */
const OVERSHOOT = 1.2;

/** @param {Outcome} outcome @returns {HeatMap} */
function describePicture({ reconstruction: { contrast, lengthUnit }, truth }) {
  if (getState().part === 'error' && truth) {
    return errorPicture('Modulus of the error', contrast, truth, { lengthUnit });
  }
  const part = contrastPart(getState());
  const scale = truth && truthScale.get().scale;
  const title = `Reconstruction, ${partName('q', part)}`;
  return planePicture(title, contrast, { part, scale, lengthUnit });
}

/** @param {Outcome} outcome @param {HeatMap} picture */
function describeMethod({ reconstruction: { summary } }, { matrix, scale }) {
  const { method, truncation, keptShare, seconds } = summary;
  const kept = keptShare === undefined ? '' : `, ${formatPercent(keptShare, 2)} of components kept`;
  const how =
    {
      triangular: `Triangular, N\u00a0=\u00a0${truncation}${kept}`,
      prolate: 'Low rank, in disc prolate functions',
      nufft: 'Inverse Fourier transform, by NUFFT',
    }[String(method)] ?? `The method "${method}"`;
  const { max } = colourScale(scale.map, [matrix]);
  const isBeyond = max > OVERSHOOT * scale.max && matrix.values.some(Boolean);
  return `${how}; ${formatSeconds(seconds)}.${isBeyond ? ` Values reach ${formatNumber(max, 2)}, off the scale.` : ''}`;
}

export function createReconstructionPanel() {
  const heading = h('h2', {}, 'Reconstruction');
  const panel = createPanel({ heading, control: partMenu({ withError: true }) });
  const showHeadline = addHeadline('relative-error', panel.foot);

  function draw() {
    const { outcome } = lab.get();
    if (!outcome) return;
    const picture = describePicture(outcome);
    panel.show({ ...picture, viewport: viewport.get().region });
    panel.caption.textContent = describeMethod(outcome, picture);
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
