// One angular frequency j, followed from its diagonal of the data to its share of the picture.
import { bind, getState, setState } from '../lab/state.js';
import { engine } from '../lab/workers/pool.js';
import { fieldRow, slider } from '../widgets/controls.js';
import { fill } from '../widgets/dom.js';
import { onDrag } from '../widgets/drag.js';
import { successiveSignals } from '../widgets/jobs.js';
import { planePicture } from '../widgets/plots/descriptions.js';
import { createPanel } from '../widgets/plots/panel.js';
import { localBinding } from '../widgets/store.js';
import { explanation, followOutcome, panelRow } from './common.js';
import {
  coefficientsPanel,
  indexAxis,
  logarithmic,
  triangularStages,
  truncationSquare,
} from './stages.js';

/** @import { HeatMap, Plot, RealMatrix } from 'bornscope' */

const CURVES = 2;

/**
 * The nodes that make the quadrature exact are too few for a smooth curve. More of them take a
 * second system, which is worth building only while it is small.
 * @param {{ kappaRadius: number, truncation: number }} system
 */
const nodesToDraw = ({ kappaRadius, truncation }) =>
  Math.max(kappaRadius, truncation) <= 64 ? 256 : undefined;

/** @param {number} j */
const signed = (j) => String(j).replace('-', '−');

/** @param {{ frequency: number, re: Float64Array, im: Float64Array }} diagonal @returns {Plot} */
function diagonalPlot({ frequency, re, im }) {
  const x = re.map((_, k) => k);
  return {
    type: 'plot',
    title: `The diagonal m − n = ${signed(frequency)}`,
    square: true,
    x: { label: 'entry', whole: true },
    y: { label: 'iʲ a[m, m − j]' },
    series: [
      { label: 'real', x, y: re },
      { label: 'imaginary', x, y: im },
    ],
  };
}

/** @param {RealMatrix} block @returns {HeatMap} With its first row on top, as a matrix is written. */
function blockPanel({ rows, columns, values }) {
  const flipped = values.map((_, k) => {
    const [row, column] = [rows - 1 - Math.floor(k / columns), k % columns];
    return column > row ? NaN : values[row * columns + column];
  });
  return {
    ...logarithmic({ rows, columns, values: flipped }, 12),
    title: 'Its triangular block |Fʲ|',
    x: indexAxis('basis function k', 0, columns - 1),
    y: { ...indexAxis('entry, from the top', 0, rows - 1), ticks: [] },
  };
}

/** @param {{ radii: Float64Array, values: RealMatrix }} basis @param {number} first @returns {Plot} */
function basisPlot({ radii, values: { columns, values } }, first) {
  const orders = Array.from({ length: Math.min(CURVES, columns - first) }, (_, k) => first + k);
  return {
    type: 'plot',
    title: 'Its radial functions',
    square: true,
    x: { label: 'r / R', min: 0, max: 1 },
    y: { label: 'Rₖʲ(r)' },
    series: orders.map((k) => ({
      label: `k = ${k}`,
      style: 'line',
      x: radii,
      y: radii.map((_, node) => values[node * columns + k]),
    })),
  };
}

/** @param {HTMLElement} container @param {AbortSignal} lifetime */
export function mount(container, lifetime) {
  const panels = Array.from({ length: 6 }, () => createPanel());
  const [map, diagonal, block, curves, basis, share] = panels;
  const marks = map.frame.addDrawing();
  const order = localBinding(0);
  const controls = fieldRow();

  let truncation = -1;
  /** @param {number} j */
  const existing = (j) => Math.max(-2 * truncation, Math.min(2 * truncation, Math.round(j)));

  const nextSliders = successiveSignals(lifetime);
  function showSliders() {
    /** @param {number} min @param {number} max @returns {Parameters<typeof slider>[2]} */
    const indices = (min, max) => ({ range: [min, max], min, max, whole: true });
    fill(
      controls,
      slider(
        'Angular frequency j',
        bind('frequency', nextSliders()),
        indices(-2 * truncation, 2 * truncation),
      ),
      slider('Radial index k', order, indices(0, truncation)),
    );
  }

  /** @param {MouseEvent} event */
  function pick(event) {
    const [n, m] = map.frame.pointAt(event);
    setState({ frequency: existing(m - n) });
  }
  map.frame.area.addEventListener('click', pick);
  onDrag(map.frame.area, (press) => {
    const [n] = map.frame.pointAt(press);
    return map.frame.reaches(press, [n, n + getState().frequency]) ? { move: pick } : undefined;
  });

  container.append(
    controls,
    panelRow({ map, diagonal, block, curves, basis, share }),
    explanation(
      String.raw`Each diagonal $m - n = j$ of the coefficients sees only the part of the contrast
      that turns as $e^{ij\varphi}$. In radial functions made by orthonormalising the products
      $J_m J_{m-j}$, its equations are triangular, and are solved from the top down.`,
      String.raw`F^j c^j = a^j, \quad q = \sum_{j,k} c_{j,k} \Psi_{j,k}, \quad
      \Psi_{j,k} = \tfrac{1}{\sqrt{2\pi}}\, e^{ij\varphi} R^{|j|}_k(r)`,
    ),
  );

  const update = followOutcome(container, lifetime, ['frequency'], async (outcome, signal) => {
    const stages = await triangularStages(outcome, signal);
    const { isCorrected, system, cutoff, coefficients, diagonals } = stages;
    if (truncation !== system.truncation) {
      truncation = system.truncation;
      showSliders();
    }
    const j = existing(getState().frequency);
    const data = diagonals[j + 2 * truncation];
    const k = Math.min(order.get(), data.re.length - 1);
    const unit = {
      frequency: j,
      re: data.re.map((_, i) => Number(i === k)),
      im: data.re.map(() => 0),
    };
    const { roi } = outcome.state;
    const expansion = await (outcome.state.cutoff === 'none'
      ? engine.substitute(system, diagonals)
      : engine.truncatedSvd(system, diagonals, cutoff));
    const matrix = await engine.triangularBlock(system, j);
    const radial = await engine.radialBasis({ ...system, nodes: nodesToDraw(system) }, j);
    const psi = await engine.synthesise(system, [unit], { roi });
    const part = await engine.synthesise(
      system,
      expansion.filter(({ frequency }) => frequency === j),
      { roi },
    );

    const options = /** @type {const} */ ({ part: 'real', lengthUnit: outcome.data.lengthUnit });
    map.show({
      ...coefficientsPanel(coefficients, system),
      title: 'Pick a diagonal of a[m, n]',
    });
    const [low, high] = [Math.max(0, j) - truncation, Math.min(0, j) + truncation];
    fill(
      marks,
      map.frame.line('over-map dashed', truncationSquare(truncation)),
      map.frame.line('over-map picked', [
        [low - j - 0.5, low - 0.5],
        [high - j + 0.5, high + 0.5],
      ]),
    );
    diagonal.show(diagonalPlot(data));
    block.show(blockPanel(matrix));
    curves.show(basisPlot(radial, k));
    basis.show(planePicture(`Its basis function k = ${k}`, psi, { ...options, symbol: 'Ψ' }));
    const symbol = isCorrected ? 'pⱼ' : 'qⱼ';
    share.show(planePicture('Its share of the picture', part, { ...options, symbol }));
    map.caption.textContent = isCorrected ? 'Of the data after the deflection correction.' : '';
    share.caption.textContent = isCorrected ? 'The shares add up to p, and q = p + p²/4.' : '';
  });
  order.watch(update);
}
