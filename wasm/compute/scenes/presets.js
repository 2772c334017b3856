// The scenes that the page, the command and the API know by name. Links name them too, so a
// preset's shapes never change.
import { ship } from './ship.js';

/** @import { Point, Scene, Shape, Value } from '../../core/types.js' */

/** @type {(name: string, description: string, shapes: Shape[]) => Scene} */
const scene = (name, description, shapes) => ({ version: 1, name, description, shapes });

/** @type {(x: number, y: number, radius: number, value: Value) => Shape} */
const disc = (x, y, radius, value) => ({ type: 'disc', center: [x, y], radius, value });

/** @type {(left: number, bottom: number, width: number, height: number, value: Value) => Shape} */
function rectangle(left, bottom, width, height, value) {
  const [x0, x1, y0, y1] = [left, left + width, bottom, bottom + height].map((side) =>
    Number(side.toFixed(4)),
  );
  return {
    type: 'polygon',
    points: [
      [x0, y0],
      [x1, y0],
      [x1, y1],
      [x0, y1],
    ],
    value,
  };
}

/** @type {{ center: Point, radius: number }[]} */
const PLACES = [
  { center: [-0.35, 0.4], radius: 0.3 },
  { center: [-0.1, -0.45], radius: 0.3 },
  { center: [0.45, 0.1], radius: 0.2 },
];

/** Groups of three bars: the left edge, the lower edge and the period. */
const BAR_GROUPS = [
  [-0.66, 0.1, 0.24],
  [0.2, 0.1, 0.16],
  [-0.6, -0.6, 0.12],
  [-0.06, -0.6, 0.09],
  [0.4, -0.6, 0.06],
];

/** Shepp and Logan's ellipses, as x, y, two radii and a turn, with contrasts of our own. */
const HEAD = [
  [0, 0, 0.69, 0.92, 0, 0.1],
  [0, -0.0184, 0.6624, 0.874, 0, -0.07],
  [0.22, 0, 0.11, 0.31, -18, -0.03],
  [-0.22, 0, 0.16, 0.41, 18, -0.03],
  [0, 0.35, 0.21, 0.25, 0, 0.02],
  [0, 0.1, 0.046, 0.046, 0, 0.02],
  [0, -0.1, 0.046, 0.046, 0, 0.02],
  [-0.08, -0.605, 0.046, 0.023, 0, 0.02],
  [0, -0.605, 0.023, 0.023, 0, 0.02],
  [0.06, -0.605, 0.023, 0.046, 0, 0.02],
];

/** A fish that faces left. Its edge is soft, so that waves of a modest length can return it whole. */
function fishPixels() {
  /** @type {(depth: number, width: number) => number} From 0 outside to 1 inside. */
  const soft = (depth, width) => (1 + Math.tanh(depth / width)) / 2;
  return Array.from({ length: 72 }, (_, row) =>
    Array.from({ length: 120 }, (_, column) => {
      const [x, y] = [(column - 59.5) / 75, (35.5 - row) / 75];
      const body = 0.33 * (1 - Math.hypot((x + 0.16) / 0.52, y / 0.33));
      const tail = Math.min(0.7 * (x - 0.24 - 0.95 * Math.abs(y)), 0.62 - x + 0.2 * Math.abs(y));
      const eye = 0.07 - Math.hypot(x + 0.4, y - 0.06);
      const flesh = 1 - soft(-body, 0.035) * soft(-tail, 0.035);
      const value = flesh * soft(-eye, 0.04) * soft(0.36 - Math.abs(y), 0.04);
      return Math.round(50 * value) / 50;
    }),
  );
}

/** @type {Record<string, Scene>} */
export const presets = {
  fish: scene('Fish', 'Waves slow down in the fish, and speed up in the bubbles.', [
    {
      type: 'image',
      name: 'Fish',
      center: [0.04, -0.16],
      size: [1.6, 0.96],
      pixels: fishPixels(),
      value: 0.25,
    },
    { type: 'bump', name: 'Small bubble', center: [-0.56, 0.38], radius: 0.16, value: -0.25 },
    { type: 'bump', name: 'Large bubble', center: [-0.17, 0.62], radius: 0.24, value: -0.25 },
  ]),
  'three-discs': scene(
    'Three discs',
    'The first example of Hyvönen and Schätzle.',
    [1, -0.25, 0.5].map((value, i) => ({ type: 'disc', ...PLACES[i], value })),
  ),
  'three-bumps': scene(
    'Three bumps',
    'A smooth object, which waves can return almost exactly.',
    [0.35, -0.0875, 0.175].map((value, i) => ({ type: 'bump', ...PLACES[i], value })),
  ),
  ship,
  'resolution-chart': scene(
    'Resolution chart',
    'In noisy data, bars merge below a period of half a wavelength. Exact data reach a little further.',
    BAR_GROUPS.flatMap(([left, bottom, period]) =>
      [0, 1, 2].map((k) => rectangle(left + k * period, bottom, period / 2, 0.5, 0.1)),
    ),
  ),
  chirp: scene('Chirp', 'The rings vanish where they are closer than half a wavelength.', [
    { type: 'formula', expression: '0.1 cos(50 r^2)', radius: 0.94 },
  ]),
  'head-phantom': scene(
    'Head phantom',
    'After Shepp and Logan: faint detail inside a skull needs short waves.',
    HEAD.map(([x, y, a, b, rotation, value]) => ({
      type: 'ellipse',
      center: [x, y],
      radii: [a, b],
      rotation,
      value,
    })),
  ),
  absorber: scene(
    'Absorber',
    'The imaginary part shows the three discs that absorb. The real part shows a fourth.',
    [
      disc(-0.4, 0.35, 0.25, 0.1),
      disc(0.35, 0.4, 0.2, [0, 0.1]),
      disc(0.35, -0.35, 0.28, [0.06, 0.06]),
      disc(-0.35, -0.4, 0.14, [0, 0.1]),
    ],
  ),
  'off-centre': scene('Off centre', 'A small region around the object needs only a small N.', [
    disc(0.42, 0.5, 0.07, 0.2),
    disc(0.6, 0.46, 0.05, -0.15),
    rectangle(0.38, 0.25, 0.24, 0.07, 0.12),
  ]),
  'centred-disc': scene(
    'Centred disc',
    'The data of a centred disc lie on the one diagonal j = 0.',
    [disc(0, 0, 0.5, 0.1)],
  ),
  frame: scene(
    'Square frame',
    'Observed over only a third of the circle, the frame loses its sharp edges.',
    [rectangle(-0.5, -0.5, 1, 1, 0.1), rectangle(-0.25, -0.25, 0.5, 0.5, -0.1)],
  ),
  lens: scene(
    'Luneburg lens',
    "The lens focuses a plane wave on its rim, which Born's waves cannot do.",
    [{ type: 'formula', expression: '1 - (r / 0.6)^2', radius: 0.6 }],
  ),
  'born-fails': scene(
    'Where Born fails',
    'The wave lags too far behind in the middle, so the picture comes out hollow.',
    [{ type: 'bump', center: [0, 0], radius: 0.75, value: 0.25 }],
  ),
  austria: scene(
    'Austria profile',
    'The standard test of strong scattering, usually at κ = 8.38: a ring and two discs of permittivity 2.',
    [
      disc(0, -0.2, 0.6, 1),
      disc(0, -0.2, 0.3, -1),
      disc(0.3, 0.6, 0.2, 1),
      disc(-0.3, 0.6, 0.2, 1),
    ],
  ),
};
