// The same data three ways: as a matrix, as coefficients and as Fourier samples.
import { farFieldPanel, formatNumber } from 'bornscope';
import { defaultTruncation } from '../lab/requests.js';
import { setState } from '../lab/state.js';
import { engine } from '../lab/workers/pool.js';
import { fill } from '../widgets/dom.js';
import { onDrag } from '../widgets/drag.js';
import { createPanel } from '../widgets/plots/panel.js';
import { times } from '../widgets/points.js';
import { explanation, followOutcome, panelRow } from './common.js';
import { coefficientsPanel, logarithmic, truncationSquare } from './stages.js';

/** @import { HeatMap } from 'bornscope' */

const DECADES = 3;
const PIXELS = 384;

/** Further samples would only cover those that are drawn. */
const MOST_SAMPLES = 100_000;

/**
 * Each sample as a dot in the colour of its modulus; the fewer there are, the larger the dots.
 * @param {Record<'x' | 'y' | 're' | 'im', Float64Array>} samples
 * @param {number} kappa
 * @returns {HeatMap}
 */
function samplesPanel({ x, y, re, im }, kappa) {
  const reach = 2.1 * kappa;
  const radius = Math.min(4, Math.max(1.5, (0.4 * PIXELS) / Math.sqrt(x.length)));
  const values = new Float64Array(PIXELS * PIXELS).fill(NaN);
  const stride = Math.max(1, x.length / MOST_SAMPLES);
  for (let position = 0; position < x.length; position += stride) {
    const k = Math.floor(position);
    const u = (PIXELS * (1 + x[k] / reach) - 1) / 2;
    const v = (PIXELS * (1 + y[k] / reach) - 1) / 2;
    const modulus = Math.sqrt(re[k] ** 2 + im[k] ** 2);
    for (let row = Math.ceil(v - radius); row <= v + radius; row++) {
      const half = Math.sqrt(Math.max(0, radius ** 2 - (row - v) ** 2));
      for (let column = Math.ceil(u - half); column <= u + half; column++) {
        values[row * PIXELS + column] = modulus;
      }
    }
  }
  return {
    ...logarithmic({ rows: PIXELS, columns: PIXELS, values }, DECADES),
    title: 'Fourier samples |u∞ / κ²|',
    x: { label: 'ξ₁', min: -reach, max: reach },
    y: { label: 'ξ₂', min: -reach, max: reach },
    outline: { center: [0, 0], radius: 2 * kappa },
  };
}

/** @param {HTMLElement} container @param {AbortSignal} lifetime */
export function mount(container, lifetime) {
  const [matrix, coefficients, samples] = [createPanel(), createPanel(), createPanel()];
  const square = coefficients.frame.addDrawing();
  let truncation = 0;
  /** @param {PointerEvent} event @returns {number} The N whose square passes through the pointer. */
  const orderAt = (event) => Math.max(...coefficients.frame.pointAt(event).map(Math.abs));
  onDrag(coefficients.frame.area, (press) => {
    const onSquare = times(coefficients.frame.pointAt(press), truncation / orderAt(press));
    if (!coefficients.frame.reaches(press, onSquare)) return undefined;
    const highest = Math.floor(Number(coefficients.description()?.x.max));
    return {
      move: (event) =>
        setState(
          { method: 'triangular', truncation: Math.min(highest, Math.round(orderAt(event))) },
          { draft: true },
        ),
      end: () => setState({}),
    };
  });
  container.append(
    panelRow({ matrix, coefficients, samples }),
    explanation(
      String.raw`Born data are samples of the contrast's Fourier transform in the disc of radius
      $2\kappa$, so detail finer than half a wavelength is not in them. In a Fourier basis of the
      two angles, an object within the radius $R$ fills only the orders $|m|, |n| \lesssim \kappa R$.`,
      String.raw`u^\infty_B(\hat x, d) = \kappa^2\, \hat q\big(\kappa(\hat x - d)\big), \quad
      a_{m,n} = \langle F e_n, e_m \rangle`,
    ),
  );

  followOutcome(container, lifetime, [], async ({ state, data }, signal) => {
    const [field] = data.fields;
    const kappaRadius = field.kappa * state.roi[2];
    truncation = state.truncation ?? defaultTruncation(state);

    const all = await engine.coefficients(data, { roi: state.roi });
    signal.throwIfAborted();
    coefficients.show(coefficientsPanel(all, { kappaRadius, truncation }));
    fill(square, coefficients.frame.line('over-map', truncationSquare(truncation)));
    const action = state.linearisation === 'deflection' ? 'corrects these, then keeps' : 'keeps';
    coefficients.caption.textContent = `The triangular method ${action} the square, N = ${truncation}. Drag to resize it.`;

    const modulus = farFieldPanel(field, 'modulus');
    const isFar = !(field.detector ?? field.receiverPositions ?? field.receiverDistance);
    matrix.show({
      ...modulus,
      ...logarithmic(modulus.matrix, DECADES),
      title: isFar ? 'Far field matrix |u∞|' : 'Measurements |u|',
    });
    matrix.caption.textContent = `The bright ${isFar ? 'diagonal' : 'band'} is forward scattering.`;

    const points = await engine.fourierSamples(data);
    signal.throwIfAborted();
    samples.show(samplesPanel(points, field.kappa));
    samples.caption.textContent = `${points.x.length} samples at ξ = κ(x̂ − d), in the disc of radius 2κ = ${formatNumber(2 * field.kappa, 4)}.`;
  });
}
