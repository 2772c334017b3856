// The stages of the triangular method for an outcome, and pictures of them.
import { colourScale, matrixPart } from 'bornscope';
import { reconstructOptions } from '../lab/requests.js';
import { engine } from '../lab/workers/pool.js';

/** @import { ComplexMatrix, HeatMap, RealMatrix } from 'bornscope' */
/** @import { Outcome } from '../lab/lab.js' */

/**
 * The system that the triangular method solves, even while another method is chosen.
 * @param {Outcome} outcome
 * @param {AbortSignal} signal
 */
export async function triangularStages({ state, data, reconstruction }, signal) {
  const { roi, kappa, orthogonalisation, reciprocity } = state;
  const options = { ...reconstructOptions(state, 'triangular'), grid: 2, signal };
  const { summary } =
    state.method === 'triangular' ? reconstruction : await engine.reconstruct(data, options);
  const { truncation = 0, cutoff = 0 } = summary;
  const system = { kappaRadius: kappa * roi[2], truncation, orthogonalisation };
  // The later stages would build it too, but could not be interrupted.
  await engine.prepareSystem(system, { signal });
  const isCorrected = state.linearisation === 'deflection';
  const linear = isCorrected ? await engine.linearise(data, { roi, signal }) : data;
  const coefficients = await engine.coefficients(linear, { roi });
  return {
    isCorrected,
    system,
    cutoff,
    coefficients,
    diagonals: await engine.diagonals(coefficients, { truncation, reciprocity }),
  };
}

/**
 * Moduli on a logarithmic scale.
 * @param {RealMatrix} matrix
 * @param {number} decades How far below the largest one the scale ends.
 * @returns {Pick<HeatMap, 'type' | 'matrix' | 'scale' | 'quantity'>}
 */
export function logarithmic(matrix, decades) {
  const max = Math.log10(colourScale('sequential', [matrix]).max);
  const values = matrix.values.map((value) => Math.log10(Math.abs(value)));
  return {
    type: 'heatmap',
    quantity: 'log₁₀',
    matrix: { ...matrix, values },
    scale: { map: 'sequential', min: max - decades, max },
  };
}

/** @param {string} label @param {number} first @param {number} last An axis with a cell for each index. */
export const indexAxis = (label, first, last) => ({
  label,
  min: first - 0.5,
  max: last + 0.5,
  whole: true,
});

/**
 * The coefficients up to a little past the order at which a scatterer in the ROI leaves none.
 * @param {ComplexMatrix & { maxOrder: number }} coefficients
 * @param {{ kappaRadius: number, truncation: number }} system
 * @returns {HeatMap}
 */
export function coefficientsPanel(coefficients, { kappaRadius, truncation }) {
  const { maxOrder, columns } = coefficients;
  const order = Math.min(maxOrder, Math.max(truncation, Math.ceil(1.4 * kappaRadius) + 4));
  const [side, skipped] = [2 * order + 1, maxOrder - order];
  const [re, im] = [coefficients.re, coefficients.im].map((all) =>
    new Float64Array(side * side).map(
      (_, k) => all[(skipped + Math.floor(k / side)) * columns + skipped + (k % side)],
    ),
  );
  return {
    ...logarithmic(matrixPart({ rows: side, columns: side, re, im }, 'modulus'), 4),
    title: 'Coefficients |a[m, n]|',
    x: indexAxis('n', -order, order),
    y: indexAxis('m', -order, order),
  };
}

/** @param {number} truncation @returns {import('bornscope').Point[]} The square |m|, |n| ≤ N. */
export const truncationSquare = (truncation) =>
  [
    [1, 1],
    [-1, 1],
    [-1, -1],
    [1, -1],
    [1, 1],
  ].map(([n, m]) => [n * (truncation + 0.5), m * (truncation + 0.5)]);
