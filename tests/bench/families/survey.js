// Random problems, from weak to hopeless, as users bring them.
import { rasterise, reconstruct, relativeError, simulate } from 'bornscope';
import { seededRandom } from './random.js';

/** A picture is wrong if its error is this far above that from Born data of the same scene. */
export const WRONG_MARGIN = 0.3;

const polar = (radius, angle) => [radius * Math.cos(angle), radius * Math.sin(angle)];

function randomShape(random, largest) {
  const radius = random.between(0.15, largest);
  const center = polar((0.9 - radius) * Math.sqrt(random.between(0, 1)), random.between(0, 7));
  const type = random.pick(['disc', 'bump', 'ellipse', 'polygon']);
  if (type === 'ellipse') {
    const radii = [radius, radius * random.between(0.3, 0.8)];
    return { type, center, radii, rotation: random.between(0, 180) };
  }
  if (type !== 'polygon') return { type, center, radius };
  const [corners, start] = [random.pick([3, 4, 5]), random.between(0, 7)];
  const points = Array.from({ length: corners }, (_, k) =>
    polar(radius, start + (2 * Math.PI * k) / corners).map((x, axis) => x + center[axis]),
  );
  return { type, points };
}

/** The most phase that a straight ray gains or loses: κ |∫ (Re n − 1)|, over many lines. */
export async function phaseShift(scene, kappa) {
  const grid = 96;
  const { x, y, re, im } = await rasterise(scene, { grid });
  const excess = re.map((q, i) => Math.sqrt((Math.hypot(1 + q, im[i]) + 1 + q) / 2) - 1);
  let most = 0;
  for (let view = 0; view < 24; view++) {
    const [cos, sin] = polar(1, (Math.PI * view) / 24);
    const strips = new Float64Array(grid);
    excess.forEach((value, i) => {
      const place = ((x[i % grid] * cos + y[Math.floor(i / grid)] * sin + 2) * grid) / 4;
      const strip = Math.floor(place);
      strips[strip] += value * (strip + 1 - place);
      strips[strip + 1] += value * (place - strip);
    });
    most = Math.max(most, ...strips.map(Math.abs));
  }
  return (kappa * most) / grid;
}

/** One to four shapes, which may overlap, with about this phase shift if q ≤ 4 allows it. */
async function randomScene(random, kappa, phase) {
  const count = random.pick([1, 2, 3, 4]);
  const absorbs = random.chance(0.25);
  const mostLoss = random.chance(0.25) ? 3 : 0.5;
  const parts = Array.from({ length: count }, (_, k) => ({
    shape: randomShape(random, 0.8 / Math.sqrt(count)),
    weight: random.between(0.4, 1) * (k < 2 && random.chance(0.2) ? -1 : 1),
    loss: absorbs ? random.between(0, mostLoss) : 0,
  }));
  const sceneAt = (size) => ({
    shapes: parts.map(({ shape, weight, loss }) => {
      const value = Math.max(size * weight, -0.45);
      return { ...shape, value: [value, loss * Math.abs(value)] };
    }),
  });
  let size = 0.01;
  for (let round = 0; round < 3; round++) {
    size = Math.min(
      (size * phase) / (await phaseShift(sceneAt(size), kappa)),
      4 / Math.sqrt(count),
    );
  }
  return { scene: sceneAt(size), absorbs };
}

function randomAntennas(random, kappa) {
  const directions = 2 * Math.ceil(kappa * random.between(1.3, 2.5) + 6);
  const layout = random.pick(['complete', 'complete', 'arc', 'near', 'sparse']);
  if (layout === 'complete') return { layout, antennas: { directions } };
  if (layout === 'sparse') {
    const [sources, receivers] = [random.between(4, 16), random.between(16, 48)].map(Math.round);
    return { layout, antennas: { directions: sources, receivers, receiverDistance: 4 } };
  }
  const half = random.between(20, 150);
  const aperture = [180 - half, 180 + half];
  if (layout === 'arc') {
    const arc = random.chance(0.75) ? { aperture } : { incidences: [0, random.between(10, 180)] };
    return { layout, antennas: { directions, ...arc } };
  }
  const antennas = {
    directions: Math.ceil(directions * random.between(0.3, 0.7)),
    receivers: directions,
    sourceDistance: random.between(2.5, 8),
    receiverDistance: random.between(2.5, 8),
    ...(random.chance(0.5) && { aperture }),
  };
  return { layout, antennas };
}

/** Replaces a few measured entries by values from 5 to 1000 times the data's mean size. */
function spoil(random, { re, im, measured }) {
  const places = Array.from(re.keys()).filter((i) => !measured || measured[i]);
  const typical = Math.sqrt(
    places.reduce((s, i) => s + re[i] ** 2 + im[i] ** 2, 0) / places.length,
  );
  const count = Math.round(random.logBetween(1, 0.01 * places.length + 1));
  for (let k = 0; k < count; k++) {
    const i = random.pick(places);
    [re[i], im[i]] = polar(typical * random.logBetween(5, 1000), random.between(0, 7));
  }
}

/**
 * The data say nothing of how they were made. `bornError` is that of the triangular method on Born
 * data from the same antennas, with the same noise, no wild entry and the right region.
 */
export async function surveyCase(seed, { mostKappa = 30 } = {}) {
  const random = seededRandom(seed);
  const kappa = random.logBetween(6, mostKappa);
  const { scene, absorbs } = await randomScene(random, kappa, random.logBetween(0.2, 20));
  const { layout, antennas } = randomAntennas(random, kappa);
  const noise = random.pick([0, 0.01, 0.05, 0.05, 0.2, 0.4]);
  const model = random.chance(0.1) ? 'born' : 'full';
  const common = { ...antennas, noise, seed, tolerance: 1e-3 };
  const kappas = random.chance(0.1) ? [kappa / 4, kappa / 2, kappa] : [kappa];
  const { fields } = await simulate(scene, { ...common, kappa: kappas, model });
  const born = await simulate(scene, { ...common, kappa });
  const { summary } = await reconstruct(born, { truth: scene, real: !absorbs, grid: 128 });

  const fault = random.chance(0.15) ? 'wild' : random.chance(0.1) ? 'region' : 'none';
  if (fault === 'wild') spoil(random, fields.at(-1));
  const roi = fault === 'region' ? [...polar(0.7, random.between(0, 7)), 0.5] : [0, 0, 1];
  const phase = await phaseShift(scene, kappa);
  const facts = { seed, kappa, phase, absorbs, layout, noise, model, fault };
  return { ...facts, scene, roi, data: { fields }, bornError: summary.relativeError };
}

/** Leaving wild entries out is a mended fault, and so no doubt about the picture. */
const doubts = (codes) => codes.filter((code) => code !== 'wild-entries');

/** What the method `auto` makes of a case. A refusal is a wrong picture with a warning. */
export async function judge({ data, scene, roi, bornError }) {
  try {
    const { contrast, summary } = await reconstruct(data, { method: 'auto', roi, grid: 128 });
    // Where the region holds none of the scene there is no relative error, and no right picture.
    const error = await relativeError(contrast, scene).catch(() => Infinity);
    const isWarned = doubts(summary.warningCodes).length > 0;
    return { isRight: error <= bornError + WRONG_MARGIN, isWarned, error, summary };
  } catch (error) {
    if (error.details?.code !== 'roi-misses-scatterer') throw error;
    return { isRight: false, isWarned: true };
  }
}
