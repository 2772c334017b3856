import { radialBasis, synthesise } from '../compute/stages.js';
import * as is from '../core/validation.js';
import { colourScale, matrixPart } from '../figures/colours.js';
import { exactly, picturePanel } from './panels.js';
import * as setting from './settings.js';

/** @import { Image } from '../core/types.js' */

/**
 * The indices of the (N + 1)² functions with j ≥ 0, and the size of each one's block.
 * @param {number} truncation
 */
const indices = (truncation) =>
  Array.from({ length: 2 * truncation + 1 }, (_, j) => {
    const size = truncation + 1 - Math.ceil(j / 2);
    return Array.from({ length: size }, (_, k) => ({ j, k, size }));
  }).flat();

/** @param {number} index */
const subscript = (index) => String(index).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);

/** @type {import('./definition.js').Study} */
export const basis = {
  title: 'The basis',
  description: 'The functions Ψ that make the systems triangular.',
  settings: {
    kappaRadius: setting.list('Values of κR', is.positive, '2.5,10', setting.MOST_SHOWN),
    truncation: setting.single('Truncation N', is.integer(0, 7), '3'),
    grid: { ...setting.grid, default: '160' },
  },
  cases: ({ kappaRadius }) => kappaRadius,

  async run(kappaRadius, { truncation, grid }) {
    const system = {
      kappaRadius,
      truncation,
      orthogonalisation: /** @type {const} */ ('gram-schmidt'),
    };
    const rows = [];
    /** @type {Record<string, Image>} */
    const pictures = {};
    for (const { j, k, size } of indices(truncation)) {
      const unit = { frequency: j, re: new Float64Array(size), im: new Float64Array(size) };
      unit.re[k] = 1;
      pictures[`${kappaRadius} ${j} ${k}`] = await synthesise(system, [unit], { grid });
      const { radii, values } = await radialBasis(system, j);
      for (const [node, r] of radii.entries()) {
        rows.push({
          kappa_radius: kappaRadius,
          j,
          k,
          r,
          radial_value: values.values[node * size + k],
        });
      }
    }
    return { rows, pictures };
  },

  report({ rows, pictures }, settings) {
    const functions = indices(settings.truncation);
    /** @param {number} kappaRadius */
    const figure = (kappaRadius) => {
      const images = functions.map(({ j, k }) => pictures[`${kappaRadius} ${j} ${k}`]);
      const scale = colourScale(
        'diverging',
        images.filter(Boolean).map((image) => matrixPart(image, 'real')),
      );
      return {
        title: `The basis for κR = ${exactly(kappaRadius)} and N = ${settings.truncation}`,
        caption:
          'Real parts, on one scale. The first index is the angular frequency j, and the second the radial index k.',
        columns: settings.truncation + 1,
        panels: functions.map(({ j, k }, index) =>
          picturePanel(`Ψ${subscript(j)},${subscript(k)}`, images[index], {
            roi: { center: [0, 0], radius: 1 },
            scale,
            symbol: 'Ψ',
          }),
        ),
      };
    };
    /** @type {number[]} */
    const values = settings.kappaRadius;
    return {
      tables: { radial: rows },
      figures: Object.fromEntries(values.map((value) => [`kr-${value}`, figure(value)])),
    };
  },
};
