import { frequencySchema, orthonormalisationError, prepareSystem } from '../compute/stages.js';
import * as is from '../core/validation.js';
import { curve, exactly, sweptAxis } from './panels.js';
import * as setting from './settings.js';

/** @import { StudyFigure, StudyPanel, StudyRow, StudySettings } from './definition.js' */

const pictures = setting.picturesAlong('Coefficients shown for N', 'truncation', '8');

const METHODS = /** @type {const} */ ([
  {
    orthogonalisation: 'gram-schmidt',
    column: 'gram_schmidt',
    title: 'Modified Gram–Schmidt, as in the paper',
  },
  { orthogonalisation: 'householder', column: 'householder', title: 'Householder QR, our default' },
]);

/**
 * Reciprocity ties a[m, n] to a[−n, −m], so the half with m + n ≥ 0 is enough.
 * @param {number} truncation
 * @returns {StudyRow[]}
 */
function coefficientRows(truncation) {
  const orders = Array.from({ length: 2 * truncation + 1 }, (_, k) => k - truncation);
  return orders.flatMap((m) =>
    orders.map((n) => ({ truncation, m, n, j: m - n, used: Number(m + n >= 0) })),
  );
}

/**
 * @param {number} truncation
 * @param {number} frequency
 * @returns {StudyPanel}
 */
function coefficientPanel(truncation, frequency) {
  const rows = coefficientRows(truncation);
  const range = { min: -truncation - 1, max: truncation + 1, whole: true };
  /** @type {(label: string, isMarked: boolean) => import('./definition.js').StudySeries} */
  const dots = (label, isMarked) =>
    curve(
      rows.filter(({ used, j }) => used && (j === frequency) === isMarked),
      'n',
      'm',
      { label, style: 'points' },
    );
  return {
    type: 'plot',
    title: `N = ${truncation}`,
    square: true,
    x: { label: 'Incident order n', ...range },
    y: { label: 'Observed order m', ...range },
    series: [dots('Used', false), dots(`Used for j = ${exactly(frequency)}`, true)],
  };
}

/**
 * @param {StudyRow[]} rows
 * @param {StudySettings} settings
 * @returns {StudyFigure}
 */
const errorFigure = (rows, { kappaRadius, truncation, nodes }) => ({
  title: 'The orthonormalisation error',
  caption: `How far the radial bases are from orthonormal, with ${nodes} Gauss–Legendre nodes.`,
  panels: METHODS.map(({ orthogonalisation, column, title }) => ({
    type: 'plot',
    title,
    x: sweptAxis('Truncation index N', truncation),
    y: { label: 'Orthonormalisation error', log: true, min: 1e-17, max: 1e2 },
    series: kappaRadius.map((/** @type {number} */ kappa) =>
      curve(
        rows.filter((row) => row.kappa_radius === kappa),
        'truncation',
        column,
        { label: `κR = ${exactly(kappa)}` },
        (row) => ({ kappa, truncation: row.truncation, orthogonalisation, cutoff: 'none' }),
      ),
    ),
  })),
});

/** @type {import('./definition.js').Study} */
export const orthogonality = {
  title: 'Orthogonality',
  description: 'Which coefficients are used, and where Gram–Schmidt loses orthogonality.',
  settings: {
    kappaRadius: setting.list('Values of κR', is.positive, '5,10,15,20', setting.MOST_SHOWN),
    truncation: setting.list('Values of N', setting.truncationIndex, '1..40'),
    nodes: setting.single('Quadrature nodes', is.integer(1), '100'),
    pictures: pictures.setting,
    frequency: setting.single('Diagonal j', frequencySchema, '-2'),
  },
  complete: pictures.complete,
  cases: ({ kappaRadius, truncation }) =>
    truncation.flatMap((/** @type {number} */ truncation) =>
      kappaRadius.map((/** @type {number} */ kappaRadius) => ({ kappaRadius, truncation })),
    ),

  async run({ kappaRadius, truncation }, { nodes }, { signal }) {
    /** @type {StudyRow} */
    const row = { kappa_radius: kappaRadius, truncation };
    for (const { orthogonalisation, column } of METHODS) {
      const system = await prepareSystem(
        { kappaRadius, truncation, orthogonalisation, nodes },
        { signal },
      );
      row[column] = await orthonormalisationError(system);
    }
    return { rows: [row] };
  },

  report: ({ rows }, settings) => ({
    tables: { error: rows, coefficients: settings.pictures.flatMap(coefficientRows) },
    figures: {
      error: errorFigure(rows, settings),
      coefficients: {
        title: 'The coefficients that are used',
        caption:
          'Half of each diagonal m − n = j of a[m, n] gives the angular frequency j of the contrast. The rest follows by reciprocity.',
        columns: 3,
        panels: settings.pictures.map((/** @type {number} */ shown) =>
          coefficientPanel(shown, settings.frequency),
        ),
      },
    },
  }),
};
