// The three direct methods on the same data.
import { METHOD_LABELS } from '../lab/choices.js';
import { invert } from '../lab/invert.js';
import { directly, isDirect } from '../lab/requests.js';
import { formatSeconds } from '../widgets/headline.js';
import { explanation, followOutcome, panelRow } from './common.js';
import { createResultPanel } from './result-panel.js';

const METHODS = /** @type {const} */ ([
  ['triangular', 'One triangular system for each angular frequency'],
  ['prolate', 'Projection onto the well-measured disc prolate functions'],
  ['nufft', 'The inverse Fourier transform of the weighted samples'],
]);

/** @param {HTMLElement} container @param {AbortSignal} lifetime */
export function mount(container, lifetime) {
  const panels = METHODS.map(([method]) =>
    createResultPanel(METHOD_LABELS[method], `${method}-error`),
  );
  container.append(
    panelRow(Object.fromEntries(METHODS.map(([method], k) => [method, panels[k]]))),
    explanation(
      String.raw`Three ways to invert the same linear model, on the same data and the same colour
      scale. None of them knows about multiple scattering, but the deflection correction serves all
      three. A time includes the method's set-up whenever $\kappa R$ is new to it.`,
      String.raw`u^\infty_B(\hat x, d) = \kappa^2 \int q(y)\, e^{-i\kappa(\hat x - d)\cdot y}\, dy`,
    ),
  );

  followOutcome(container, lifetime, ['part'], async (outcome, signal) => {
    const { state, data, reconstruction, truth: reference = reconstruction.contrast } = outcome;
    const direct = isDirect(state) ? state : directly(state);
    for (const [k, [method, idea]] of METHODS.entries()) {
      const { contrast, summary } = await invert({ ...direct, method }, data, { signal });
      panels[k].showResult(contrast, { reference, relativeError: summary.relativeError });
      const corrected = summary.bending === undefined ? '' : ', corrected for deflection';
      panels[k].caption.textContent = `${idea}${corrected}; ${formatSeconds(summary.seconds)}.`;
    }
  });
}
