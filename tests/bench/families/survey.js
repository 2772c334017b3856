// Random problems, from weak to hopeless, as users bring them.
import { reconstruct, relativeError, simulate } from 'bornscope';
import { LAYOUTS } from './antennas.js';
import { FAULTS } from './faults.js';
import { seededRandom } from './random.js';
import { denseDisc, phaseShift, polar, randomScene, resized } from './scenes.js';

/** A picture is wrong if its error is this far above that from clean Born data of the same scene. */
export const WRONG_MARGIN = 0.15;

const TURN = 2 * Math.PI;

function pickFault(random) {
  let left = random.between(0, 1);
  return Object.keys(FAULTS).find((name) => (left -= FAULTS[name].share) < 0) ?? 'none';
}

/** Where the scene lies, as [x, y, radius]: mostly in the unit disc, which is the default region. */
function placeFor(random, fault) {
  if (fault === 'beyond the default region') return [...polar(0.5, random.between(0, 7)), 1];
  if (fault !== 'few antennas, large region') return [0, 0, 1];
  const radius = random.between(0.2, 0.4);
  return [...polar(random.between(0, 1 - radius), random.between(0, 7)), radius];
}

/**
 * The data say nothing of how they were made. `bornError` is that of the triangular method on Born
 * data from the same antennas, with the same noise, no fault and the right region.
 */
export async function surveyCase(seed, { mostKappa = 30 } = {}) {
  const random = seededRandom(seed);
  const fault = pickFault(random);
  const { layouts, apply } = FAULTS[fault];
  const [x, y, size] = placeFor(random, fault);
  const isDense = fault === 'dense disc';
  const kappa = random.logBetween(isDense || size < 1 ? mostKappa / 2 : 6, mostKappa);
  const { scene: unplaced, absorbs } = isDense
    ? denseDisc(random, kappa, TURN * random.between(0.5, 2.5))
    : await randomScene(random, kappa * size, random.logBetween(0.2, 20));
  const scene = resized(unplaced, size, [x, y]);

  const layout = random.pick(layouts);
  const antennas = LAYOUTS[layout](
    random,
    size < 1 ? kappa * size : kappa * (1 + Math.hypot(x, y)),
  );
  const noise = random.pick([0, 0.01, 0.05, 0.05, 0.2, 0.4]);
  const isPlain = ['none', 'wild entries', 'misplaced region'].includes(fault);
  const model = isPlain && random.chance(0.1) ? 'born' : 'full';
  let kappas = isPlain && random.chance(0.1) ? [kappa / 4, kappa / 2, kappa] : [kappa];
  if (fault === 'spoilt wave number') kappas = [0.4, 0.6, 0.8, 1].map((share) => share * kappa);

  const common = { ...antennas, noise, seed, tolerance: 1e-3 };
  const { fields } = await simulate(scene, { ...common, kappa: kappas, model });
  const clean = { truth: scene, real: !absorbs, roi: [x, y, size], grid: 128 };
  const born = await reconstruct(await simulate(scene, { ...common, kappa }), clean);
  const { spoilt, ...data } = (await apply?.(random, { fields })) ?? { fields };
  return {
    ...{ seed, kappa, absorbs, layout, noise, model, fault, spoilt, scene, data },
    turns: (await phaseShift(unplaced, kappa * size)) / TURN,
    roi: fault === 'misplaced region' ? [...polar(0.7, random.between(0, 7)), 0.5] : undefined,
    bornError: born.summary.relativeError,
  };
}

/** These say that something is wrong, or what the antennas cannot see, but name no fault. */
const NO_CAUSES = new Set([
  ...['unexplained', 'little-explained', 'fit-failed', 'undetermined', 'inconsistent-data'],
  ...['too-few-directions', 'no-transmission', 'missing-angles', 'estimated-coefficients'],
  ...['model-unclear', 'rays-bend', 'strong-scattering'],
]);

/** The causes that the findings name, and whether each is the true one. */
export function namedCauses({ fault, spoilt }, { findings, isRight }) {
  const { causes, apply } = FAULTS[fault];
  const areDataSound = !apply || fault === 'wild entries';
  const isTrue = ({ code, numbers }) => {
    if (code === 'wrong-minimum') return areDataSound && !isRight;
    return causes.includes(code) && (!spoilt || numbers.kappa === spoilt);
  };
  return findings
    .filter(({ code }) => !NO_CAUSES.has(code))
    .map((finding) => ({ code: finding.code, isTrue: isTrue(finding) }));
}

/** What the method `auto` makes of a case. A refusal is a wrong picture that has failed. */
export async function judge({ data, scene, roi, bornError }) {
  try {
    const { contrast, summary } = await reconstruct(data, { method: 'auto', roi, grid: 128 });
    // Where the region holds none of the scene there is no relative error, and no right picture.
    const error = await relativeError(contrast, scene).catch(() => Infinity);
    const findings = summary.warningDetails;
    const isRight = error <= bornError + WRONG_MARGIN;
    return { isRight, isGood: summary.verdict === 'good', error, findings, summary };
  } catch (error) {
    if (!error.details?.code) throw error;
    return { isRight: false, isGood: false, findings: [error.details] };
  }
}
