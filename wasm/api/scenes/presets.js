/** @import { Point, Scene } from '../types.js' */

/** @type {{ center: Point, radius: number }[]} */
const PLACES = [
  { center: [-0.35, 0.4], radius: 0.3 },
  { center: [-0.1, -0.45], radius: 0.3 },
  { center: [0.45, 0.1], radius: 0.2 },
];

/** @type {Record<string, Scene>} */
export const presets = {
  'three-discs': {
    version: 1,
    name: 'Three discs',
    description: 'The first example of Hyvönen and Schätzle.',
    shapes: [1, -0.25, 0.5].map((value, i) => ({ type: 'disc', ...PLACES[i], value })),
  },
  'three-bumps': {
    version: 1,
    name: 'Three bumps',
    description: "Our own stand-in for the paper's smooth contrast.",
    shapes: [0.35, -0.0875, 0.175].map((value, i) => ({ type: 'bump', ...PLACES[i], value })),
  },
};
