// A steamer, seen from the side. Shapes add, so a window is a shape that takes its wall away.
// No detail is much smaller than 0.05, which is half a wavelength at kappa = 60.

/** @import { Point, Scene, Shape } from '../../core/types.js' */

// Materials, as [re, im]. At kappa = 60 they scatter weakly enough for the Born methods to show every
// detail, and strongly enough that those methods mix the two parts.
const STEEL = /** @type {Point} */ ([0.02, 0.004]);
const CABIN = /** @type {Point} */ ([0.013, 0]);
const FUNNEL = /** @type {Point} */ ([0.028, 0.007]);
const SOOT = /** @type {Point} */ ([0, 0.014]);
const WATER = /** @type {Point} */ ([-0.01, 0]);

/** @param {number} length Short in saved scenes, and never −0. */
const tidy = (length) => Math.round(1000 * length) / 1000 || 0;

/**
 * @param {string} name
 * @param {Point} value
 * @param {number[]} coordinates x, y, x, y, ...
 * @returns {Shape}
 */
const polygon = (name, value, coordinates) => ({
  type: 'polygon',
  name,
  points: coordinates.flatMap((x, k) =>
    k % 2 === 0 ? [/** @type {Point} */ ([tidy(x), tidy(coordinates[k + 1])])] : [],
  ),
  value,
});

/**
 * An upright part that leans aft by `rake` for each unit of height.
 * @param {string} name
 * @param {Point} value
 * @param {number[]} box The middle of its foot (x, y), its width and its height.
 * @returns {Shape}
 */
function upright(name, value, [x, y, width, height], rake = 0) {
  const [left, right, top, lean] = [x - width / 2, x + width / 2, y + height, rake * height];
  return polygon(name, value, [left, y, right, y, right - lean, top, left - lean, top]);
}

/** @type {(name: string, value: Point, center: Point, radius: number) => Shape} */
const disc = (name, value, center, radius) => ({ type: 'disc', name, center, radius, value });

/** @type {(center: Point, radii: Point) => Shape} */
const smoke = (center, radii) => ({
  type: 'ellipse',
  name: 'Smoke',
  center,
  radii,
  rotation: -20,
  value: SOOT,
});

/**
 * A rippled band of water.
 * @param {number} y
 * @param {number} crests
 */
function wave(y, crests) {
  /** @param {number} level @param {number} sense */
  const edge = (level, sense) =>
    Array.from({ length: 6 * crests + 1 }, (_, k) => [
      sense * 0.04 * (k - 3 * crests),
      level - 0.02 * Math.cos((Math.PI * k) / 3),
    ]).flat();
  return polygon('Wave', WATER, [...edge(y, 1), ...edge(y + 0.055, -1)]);
}

/** @type {Scene} */
export const ship = {
  version: 1,
  name: 'Ship',
  description: 'A steamer whose smoke only absorbs, and whose cabins only refract.',
  shapes: [
    // prettier-ignore
    polygon('Hull', STEEL, [
      -0.8, -0.14, -0.78, -0.22, -0.72, -0.28, -0.66, -0.32, -0.63, -0.42, 0.6, -0.42,
      0.67, -0.38, 0.74, -0.25, 0.86, -0.06, 0.67, -0.1, 0.58, -0.1, 0.5, -0.16, -0.52, -0.16, -0.56, -0.14,
    ]),
    ...[-0.48, -0.3, -0.12, 0.06, 0.24, 0.42].map((x) =>
      disc('Porthole', [-STEEL[0], 0.007], [x, -0.275], 0.042),
    ),
    polygon('Lower cabins', CABIN, [-0.48, -0.16, 0.42, -0.16, 0.38, 0.02, -0.48, 0.02]),
    ...[-0.38, -0.22, -0.06, 0.1, 0.26].map((x) =>
      upright('Window', [-CABIN[0], 0], [x, -0.105, 0.08, 0.07]),
    ),
    polygon(
      'Bridge',
      [STEEL[0], 0],
      [-0.4, 0.02, 0.32, 0.02, 0.35, 0.21, 0.16, 0.21, 0.16, 0.11, -0.4, 0.11],
    ),
    upright('Bridge window', [-STEEL[0], 0], [0.26, 0.1, 0.08, 0.06]),
    ...[-0.24, 0.02].flatMap((x) => [
      upright('Funnel', FUNNEL, [x, 0.11, 0.13, 0.2], 0.2),
      upright('Funnel top', [0.01, 0.017], [x - 0.04, 0.31, 0.13, 0.08], 0.2),
    ]),
    smoke([-0.08, 0.49], [0.075, 0.045]),
    smoke([-0.2, 0.64], [0.13, 0.07]),
    smoke([-0.35, 0.48], [0.07, 0.04]),
    smoke([-0.53, 0.58], [0.1, 0.06]),
    upright('Mast', STEEL, [0.63, -0.1, 0.04, 0.56], 0.15),
    polygon('Pennant', [0.017, 0.01], [0.526, 0.46, 0.544, 0.34, 0.33, 0.42]),
    upright('Flagstaff', STEEL, [-0.68, -0.14, 0.04, 0.26], 0.15),
    wave(-0.53, 6),
    wave(-0.68, 4),
  ],
};
