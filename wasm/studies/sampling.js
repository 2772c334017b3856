import { fourierSamples } from '../compute/data-stages.js';
import * as is from '../core/validation.js';
import { curve, exactly } from './panels.js';
import * as setting from './settings.js';

/** @param {number} radius @param {number} count */
function onCircle(radius, count) {
  const angles = Array.from({ length: count + 1 }, (_, k) => (2 * Math.PI * k) / count);
  return {
    x: angles.map((angle) => radius * Math.cos(angle)),
    y: angles.map((angle) => radius * Math.sin(angle)),
  };
}

/** @type {import('./definition.js').Study} */
export const sampling = {
  title: 'Fourier sampling',
  description: 'Where Born data sample the Fourier transform of the contrast.',
  settings: {
    directions: setting.single('Directions', is.integer(1, 256), '20'),
    kappa: setting.single(
      'Wave number κ',
      is.number('from 1e-6 to 1e6', (kappa) => kappa >= 1e-6 && kappa <= 1e6),
      '1',
    ),
  },
  cases: () => [{}],

  async run(_, { directions, kappa }) {
    const zeros = new Float64Array(directions ** 2);
    const field = { kappa, rows: directions, columns: directions, re: zeros, im: zeros };
    const { x, y } = await fourierSamples({ fields: [field] });
    const rows = Array.from(x, (_, k) => ({
      observation_degrees: (360 * Math.floor(k / directions)) / directions,
      incidence_degrees: (360 * (k % directions)) / directions,
      xi_1: x[k],
      xi_2: y[k],
    }));
    return { rows };
  },

  report({ rows }, { directions, kappa }) {
    const range = { min: -2.2 * kappa, max: 2.2 * kappa };
    const style = directions > 40 ? 'points' : 'crosses';
    const distinct =
      directions ** 2 - (directions % 2 === 0 ? directions ** 2 / 2 : directions) + 1;
    return {
      tables: { points: rows },
      figures: {
        points: {
          title: 'The sampling pattern of Born data',
          caption:
            `κ = ${exactly(kappa)}. The ${directions} × ${directions} pairs of incidence d and observation x ` +
            `give ${distinct} different frequencies ξ = κ(x − d).`,
          panels: [
            {
              type: 'plot',
              square: true,
              x: { label: 'ξ₁', ...range },
              y: { label: 'ξ₂', ...range },
              series: [
                { label: '|ξ| = 2κ', ...onCircle(2 * kappa, 180), style: 'dashed', colour: 6 },
                curve(rows, 'xi_1', 'xi_2', { label: 'Samples', style, colour: 0 }),
                { label: 'κd', ...onCircle(kappa, directions), style: 'rings', colour: 1 },
              ],
            },
          ],
        },
      },
    };
  },
};
