import * as bornscope from 'bornscope';
import { Fault, SCENE, attempt, pass, pictureOf, savePicture, show } from './checking.mjs';

const SQUARES =
  'Compare like with like: the root of the sum of squares with δ, or the sum with δ².';

/**
 * Small cases, each with what its common wrong answers mean.
 * @type {{ name: string, b: number[], delta: number, k: number, mistakes: Record<number, string> }[]}
 */
const CASES = [
  {
    name: 'a small case',
    b: [40, 30, 20, 4, 4, 4, 4, 4, 4, 4, 2, 2, 2, 2, 1, 1],
    delta: 7.5,
    k: 8,
    mistakes: {
      0: 'Sum the components that you drop, from the end, not those that you keep.',
      3: 'You compare each b[i] with δ on its own. The residual collects all that are dropped.',
      7: 'Off by one: k counts the components kept, so the residual starts at b[k].',
      9: 'Off by one: k counts the components kept, so the residual starts at b[k].',
      12: 'Add up the squares, not the sizes: the components are orthogonal.',
      13: SQUARES,
      16: 'Many k have r(k) ≤ δ. Return the smallest.',
    },
  },
  {
    name: 'projections that do not decrease',
    b: [9, 1, 1, 8, 1],
    delta: 2,
    k: 4,
    mistakes: { 1: 'A small b[i] may be followed by large ones.', 2: 'Do not sort b.' },
  },
  {
    name: 'a residual that equals δ',
    b: [12, 4, 3],
    delta: 5,
    k: 1,
    mistakes: { 2: 'The principle allows r(k) = δ.' },
  },
  { name: 'data that are all noise', b: [2, 1], delta: 10, k: 0, mistakes: { 1: 'k may be 0.' } },
  {
    name: 'data with no noise',
    b: [1e9, 1, 1],
    delta: 0,
    k: 3,
    mistakes: {
      1: 'Subtracting from the total loses the small terms to rounding. Sum from the end.',
      2: 'k may be the number of all components.',
    },
  },
];

const [KAPPA, NOISE] = [20, 0.2];

/** @param {Function} componentsToKeep @param {Float64Array} projections @param {number} delta */
async function ask(componentsToKeep, projections, delta) {
  const k = await attempt(componentsToKeep, projections, delta);
  if (Number.isInteger(k) && k >= 0 && k <= projections.length) return k;
  throw new Fault(
    `For δ = ${delta} you returned ${show(k)}. Return a count from 0 to ${projections.length}, ` +
      'also when your loop runs to its end.',
  );
}

/** @param {Function} componentsToKeep @param {string} pictureFile */
export async function check(componentsToKeep, pictureFile) {
  for (const { name, b, delta, k, mistakes } of CASES) {
    const got = await ask(componentsToKeep, Float64Array.from(b), delta);
    if (got !== k) {
      const residual = bornscope.formatNumber(Math.hypot(...b.slice(got)));
      throw new Fault(
        `For b = (${b.join(', ')}) and δ = ${delta} the answer is ${k}. You give ${got}, ` +
          `where r(${got}) = ${residual}.\n${mistakes[got] ?? 'Work out r(k) by hand, from the end.'}`,
      );
    }
    pass(name);
  }

  const exact = await bornscope.simulate(SCENE, { kappa: KAPPA, directions: 64 });
  const data = await bornscope.addNoise(exact, { noise: NOISE });
  const system = { kappaRadius: KAPPA, truncation: KAPPA };
  const diagonals = await bornscope.diagonals(
    await bornscope.coefficients(data, { maxOrder: KAPPA }),
  );
  const { values, projections } = await bornscope.singularValues(system, diagonals);
  const noise = await bornscope.discrepancy(data, exact);

  const pictures = [];
  for (const factor of [1, 0.5, 2]) {
    const delta = factor * noise;
    const k = await ask(componentsToKeep, projections, delta);
    const fits = (/** @type {number} */ count) => Math.hypot(...projections.slice(count)) <= delta;
    if (!fits(k) || fits(k - 1)) {
      throw new Fault(
        `The small cases work, but of ${values.length} real components ${k} is not the least that fit.`,
      );
    }
    const cutoff = ((1 - 1e-9) * values[k - 1]) / values[0];
    const picture = await pictureOf(
      system,
      await bornscope.truncatedSvd(system, diagonals, cutoff),
    );
    pass(
      `δ = ${factor} × the noise keeps ${k} of ${values.length}: error ${bornscope.formatPercent(picture.error)}`,
    );
    pictures.push(picture);
  }
  await savePicture(pictureFile, pictures[0]);
}
