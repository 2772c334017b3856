// The singular values, with a cut-off that can be dragged.
import { formatNumber, formatPercent } from 'bornscope';
import { setState } from '../lab/state.js';
import { engine } from '../lab/workers/pool.js';
import { button, fieldRow, segments, slider } from '../widgets/controls.js';
import { fill } from '../widgets/dom.js';
import { onDrag } from '../widgets/drag.js';
import { createPanel } from '../widgets/plots/panel.js';
import { localBinding } from '../widgets/store.js';
import { explanation, followOutcome, panelRow } from './common.js';
import { createResultPanel } from './result-panel.js';
import { triangularStages } from './stages.js';

/** @import { Series } from 'bornscope' */

const MOST_POINTS = 1500;
const SMALLEST = 1e-16;
const COLOURS = { kept: 0, cutoff: 1, dropped: 6 };

/**
 * A sequence, split where the cut-off falls.
 * @param {Float64Array} values
 * @param {number} kept
 * @param {Series['style']} style
 * @returns {Series[]}
 */
function split(values, kept, style) {
  const stride = Math.ceil(values.length / MOST_POINTS);
  /** @param {'kept' | 'dropped'} label @param {number} from @param {number} to */
  const series = (label, from, to) => {
    const x = Array.from(
      { length: Math.ceil((to - from) / stride) },
      (_, k) => from + k * stride + 1,
    );
    return { label, style, colour: COLOURS[label], x, y: x.map((index) => values[index - 1]) };
  };
  return [series('kept', 0, kept), series('dropped', kept, values.length)];
}

/** @param {number} level @param {{ draft?: boolean }} [options] */
function setCutoff(level, options) {
  const cutoff = Number(Math.max(SMALLEST, Math.min(1, level)).toPrecision(3));
  setState({ cutoff, method: 'triangular' }, options);
}

/** @param {HTMLElement} container @param {AbortSignal} lifetime */
export function mount(container, lifetime) {
  const [spectrum, projections] = [createPanel(), createPanel()];
  const result = createResultPanel('Reconstruction', 'cut-error');
  const [isLogarithmic, exponent] = [localBinding(false), localBinding(0)];
  /** @type {import('../widgets/controls.js').Binding<number>} */
  const level = { ...exponent, set: (value, options) => setCutoff(10 ** value, options) };
  const grip = spectrum.frame.addMarks();

  /** @param {PointerEvent} event */
  const move = (event) => setCutoff(spectrum.frame.pointAt(event)[1], { draft: true });
  onDrag(spectrum.frame.area, (press) => {
    const { reaches, pointAt } = spectrum.frame;
    if (!reaches(press, [pointAt(press)[0], 10 ** exponent.get()])) return undefined;
    move(press);
    return { move, end: () => setState({}) };
  });
  spectrum.frame.area.style.cursor = 'ns-resize';

  container.append(
    fieldRow(
      slider('Cut-off, log₁₀ τ', level, { range: [-16, 0], min: -16, max: 0, step: 0.05 }),
      button('Choose it automatically', () => setState({ cutoff: 'auto' })),
      segments('Axis', isLogarithmic, [
        [false, 'Linear'],
        [true, 'Logarithmic'],
      ]),
    ),
    panelRow({ values: spectrum, projections, result }),
    explanation(
      String.raw`The singular values level off at $2\pi\kappa R$ and then plunge. Dividing by a small
      one blows up the noise, so the components below a cut-off are dropped: cut too high and the
      picture blurs, too low and it drowns.`,
      String.raw`c = \sum_{\sigma_i \ge \tau \sigma_0} \frac{\langle a, u_i \rangle}{\sigma_i}\, v_i`,
    ),
  );

  const update = followOutcome(container, lifetime, ['part'], async (outcome, signal) => {
    const { system, cutoff, diagonals } = await triangularStages(outcome, signal);
    const singular = await engine.singularValues(system, diagonals);
    const values = singular.values.map((value) => value / singular.values[0]);
    const kept = values.filter((value) => value >= cutoff).length;
    const height = Math.max(cutoff, SMALLEST);
    const x = { label: 'index i', min: 0, max: values.length, whole: true };
    const log = isLogarithmic.get();
    spectrum.show({
      type: 'plot',
      title: 'Singular values',
      square: true,
      x,
      y: { label: 'σᵢ / σ₀', log, min: log ? SMALLEST / 10 : -0.03, max: log ? 10 : 1.05 },
      series: [
        ...split(values, kept, 'line'),
        {
          label: 'cut-off',
          style: 'dashed',
          colour: COLOURS.cutoff,
          x: [0, x.max],
          y: [height, height],
        },
      ],
    });
    fill(grip, spectrum.frame.dot([0.92 * x.max, height], { class: 'handle', r: 6 }));
    exponent.set(Number(Math.log10(height).toFixed(2)));
    spectrum.caption.textContent = `τ = ${formatNumber(cutoff)} keeps ${kept} of ${values.length}, or ${formatPercent(kept / values.length, 2)}. Drag the line.`;

    const largest = singular.projections.reduce((a, b) => Math.max(a, b), 0) || 1;
    projections.show({
      type: 'plot',
      title: 'The data along each singular vector',
      square: true,
      x,
      y: {
        label: '|⟨a, uᵢ⟩|',
        log: true,
        min: largest * (log ? SMALLEST : 1e-5),
        max: 3 * largest,
      },
      series: split(singular.projections, kept, 'points'),
    });
    projections.caption.textContent = 'Where the points stop falling, noise has taken over.';

    const { contrast, summary } = outcome.reconstruction;
    result.showResult(contrast, { reference: outcome.truth, relativeError: summary.relativeError });
  });
  isLogarithmic.watch(update);
}
