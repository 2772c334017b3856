import * as v from 'valibot';
import { call, runTask, startClock } from '../core/engine.js';
import { schemasOf } from '../core/option-tables.js';
import { SIMULATE } from '../core/options.js';
import * as is from '../core/validation.js';
import { summariseWarnings } from '../core/warnings.js';
import { engineScene } from './scenes/schema.js';

/** @import { Control, Image, Region, Scene, Warned } from '../core/types.js' */
/** @import { SolverRun } from './simulate.js' */

/**
 * @typedef {object} WaveFieldOptions
 * @property {number} kappa
 * @property {number} [direction] In which the plane wave travels, in degrees; 0 by default.
 * @property {'born' | 'full'} [model] 'full' by default.
 * @property {Region | number[]} [roi] The pictures fill its bounding square.
 * @property {number} [grid] Pixels along a side; 256 by default.
 * @property {number} [directions] How many angles the far field has; as in `simulate` by default.
 * @property {number} [tolerance] On the relative L² error of the scattered field over the scene.
 */

/**
 * @typedef {object} WaveField At the time t, a wave is the real part of its image times exp(-iωt).
 * @property {Image} total
 * @property {Image} incident
 * @property {Image} scattered
 * @property {{ re: Float64Array, im: Float64Array }} farField At the angles 2πl / its length.
 * @property {Warned & SolverRun & { model: 'born' | 'full', direction: number, seconds: number }} summary
 */

const { directions, tolerance } = schemasOf(SIMULATE);
const waveFieldOptions = is.record({
  kappa: is.positive,
  direction: v.optional(is.finite, 0),
  model: v.optional(SIMULATE.model.type, 'full'),
  roi: is.regionOrUnitDisc,
  grid: v.optional(is.integer(2), 256),
  directions,
  tolerance,
  ...is.control,
});

/**
 * The wave inside and around a scene that one plane wave falls on.
 * @param {Scene | string} scene A scene or a preset's name.
 * @param {WaveFieldOptions & Control} options
 * @returns {Promise<WaveField>}
 */
export async function waveField(scene, options) {
  const { onProgress, signal, ...settings } = is.parse(waveFieldOptions, options);
  const { kappa, direction, model } = settings;
  const shapes = engineScene(scene);
  const seconds = await startClock();
  settings.directions ??= await call('defaultDirections', { scene: shapes, kappa });
  const { summary, ...fields } = await runTask(
    'waveField',
    { ...settings, scene: shapes },
    'Computing the wave',
    { onProgress, signal },
  );
  return {
    ...fields,
    summary: {
      model,
      kappa,
      direction,
      ...summary,
      seconds: seconds(),
      ...summariseWarnings(summary.warnings),
    },
  };
}
