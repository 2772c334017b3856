import { simulate } from 'bornscope';
import { distance } from '../comparison.js';
import { seededRandom } from '../families/random.js';
import { TABULATED, rounded, target } from '../tables.js';

export const title = "The sweep's tolerance on random scenes";

const SEEDS = 20;

/** Negative, weak, strong or absorbing. */
const value = (between) =>
  [between(-0.9, -0.1), between(0.01, 0.5), between(0.5, 3), [between(-0.5, 1.5), between(0, 1)]][
    Math.floor(between(0, 4))
  ];

/** One to three, each in its own third of the unit disc, so that none overlap. */
const places = (between) =>
  [0, 1, 2].slice(0, Math.ceil(between(0, 3))).map((third) => {
    const angle = 2.1 * third + between(-0.05, 0.05);
    return { center: [0.55 * Math.cos(angle), 0.55 * Math.sin(angle)], radius: between(0.1, 0.43) };
  });

const gaussian = ({ center: [x, y], radius }) =>
  `exp(-${(25 / radius ** 2).toFixed(1)}*((x-(${x.toFixed(2)}))^2+(y-(${y.toFixed(2)}))^2))`;

/** For each kind: a shape, the highest wave number, the tolerances and the options of the truth. */
const KINDS = {
  'Discs, against the series': [
    () => ({ type: 'disc' }),
    50,
    [1e-1, 1e-2, 1e-3],
    { solver: 'multipole' },
  ],
  'Bumps, against a finer sweep': [
    () => ({ type: 'bump' }),
    30,
    [1e-2, 1e-4, 1e-6],
    { tolerance: 3e-8 },
  ],
  'Gaussians, against a finer sweep': [
    (place) => ({ type: 'formula', expression: gaussian(place) }),
    30,
    [1e-2, 1e-4, 1e-6],
    { tolerance: 3e-8 },
  ],
};

export async function run() {
  const rows = [];
  for (const [name, [shapeAt, mostKappa, tolerances, finer]] of Object.entries(KINDS)) {
    const shares = [];
    for (let seed = 1; seed <= SEEDS; seed++) {
      const { between } = seededRandom(seed);
      const shapes = places(between).map((place) => ({
        ...place,
        ...shapeAt(place),
        value: value(between),
      }));
      const options = {
        kappa: between(1, mostKappa),
        model: 'full',
        solver: 'rings',
        directions: 1,
        receivers: 40,
      };
      const [truth] = (await simulate({ shapes }, { ...options, ...finer })).fields;
      for (const tolerance of tolerances) {
        const { fields } = await simulate({ shapes }, { ...options, tolerance });
        shares.push(distance(fields[0], truth) / tolerance);
      }
    }
    rows.push({
      Scenes: name,
      Tolerances: `${tolerances[0].toExponential()} to ${tolerances.at(-1).toExponential()}`,
      Runs: shares.length,
      'Worst error over tolerance': rounded(Math.max(...shares), 2),
    });
  }
  const isMet = rows.every((row) => Number(row['Worst error over tolerance']) <= 1);
  return { rows, targets: [target('Errors within the tolerance', TABULATED, 'all', isMet)] };
}
