// A student's mystery: a scene of the assignment's usual difficulty, and its noisy data.
import { reconstruct } from '../compute/reconstruct.js';
import { simulate } from '../compute/simulate.js';
import { call } from '../core/engine.js';
import { median } from '../core/numbers.js';
import { randomScene } from './random-scene.js';
import { randomStream } from './secrets.js';

/** @import { Measurement, Scene } from '../core/types.js' */
/** @import { Root } from './secrets.js' */
/** @import { Spec } from './spec.js' */

/**
 * @typedef {object} Mystery What only the lecturer knows.
 * @property {Scene} scene
 * @property {number[][]} noiseSeeds Two words for each wave number.
 * @property {number} defaultError That of the spec's baseline: the mystery's difficulty.
 */

/** The median difficulty of this many scenes is the assignment's. */
const TRIAL_SCENES = 15;

/** A scene is taken if its difficulty is this near to the assignment's, or else the nearest. */
const TOLERANCE = 0.05;
const MOST_DRAWS = 60;

/** Both lie within the range of the engine's seed and stream. */
const SEED_RANGES = [2 ** 32, 2 ** 31];

/**
 * The data, with no record of their scene. The 32 bits of `simulate`'s seed could be searched and
 * the noise subtracted, so the generator's stream is secret too.
 * @param {Spec} spec
 * @param {Omit<Mystery, 'defaultError'>} mystery
 * @returns {Promise<Measurement>}
 */
export async function mysteryData({ kappa, model, noise, directions }, { scene, noiseSeeds }) {
  const exact = await simulate(scene, { kappa, model, directions });
  const fields = [];
  for (const [k, [seed, stream]] of noiseSeeds.slice(-kappa.length).entries()) {
    fields.push(await call('addNoise', { field: exact.fields[k], noise, seed, stream }));
  }
  return { fields, provenance: { model, noise } };
}

/**
 * What the method to beat makes of a mystery. The triangular one reads only the highest wave number.
 * @param {Spec} spec
 * @param {Omit<Mystery, 'defaultError'>} mystery
 */
export async function baselineReconstruction(spec, mystery) {
  const { baseline: method = 'triangular' } = spec;
  const kappa = method === 'auto' ? spec.kappa : spec.kappa.slice(-1);
  const data = await mysteryData({ ...spec, kappa }, mystery);
  return reconstruct(data, { method, truth: mystery.scene });
}

/** @param {Spec} spec @param {() => number} random @returns {Promise<Mystery>} */
async function drawOne(spec, random) {
  const noiseSeeds = spec.kappa.map(() => SEED_RANGES.map((range) => Math.floor(range * random())));
  const scene = randomScene(spec, random);
  const { summary } = await baselineReconstruction(spec, { scene, noiseSeeds });
  return { scene, noiseSeeds, defaultError: Number(summary.relativeError) };
}

/**
 * The baseline's error on a typical scene of this assignment.
 * @param {Spec} spec
 * @param {Root} root
 * @param {import('../core/types.js').Control} [control]
 */
export async function usualDifficulty(spec, root, { onProgress } = {}) {
  const errors = [];
  for (let k = 0; k < TRIAL_SCENES; k++) {
    errors.push((await drawOne(spec, await randomStream(root, 'trial', k))).defaultError);
    onProgress?.({ stage: 'Measuring the difficulty', fraction: (k + 1) / TRIAL_SCENES });
  }
  return median(errors);
}

/**
 * @param {Spec} spec
 * @param {Root} root
 * @param {number} difficulty
 * @param {string} identity The student's.
 * @returns {Promise<Mystery>}
 */
export async function drawMystery(spec, root, difficulty, identity) {
  const draw = async (/** @type {number} */ k) =>
    drawOne(spec, await randomStream(root, 'mystery', identity, k));
  const gap = (/** @type {Mystery} */ { defaultError }) => Math.abs(defaultError / difficulty - 1);
  let nearest = await draw(0);
  for (let k = 1; k < MOST_DRAWS && gap(nearest) > TOLERANCE; k++) {
    const next = await draw(k);
    if (gap(next) < gap(nearest)) nearest = next;
  }
  return nearest;
}
