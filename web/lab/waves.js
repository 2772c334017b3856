// The wave of one direction in the present scene, computed beside the result and never in its way.
import { DRAFT_TOLERANCE } from './measure.js';
import { engine } from './workers/pool.js';

/** @import { Region } from 'bornscope' */
/** @import { State } from './settings.js' */

/** What a wave depends on. @type {(keyof State)[]} */
export const WAVE_KEYS = [
  'scene',
  'kappa',
  'direction',
  'model',
  'roi',
  'file',
  'compare',
  'draft',
];

const PIXELS_PER_WAVELENGTH = { draft: 8, final: 20 };
const GRID = { least: 96, most: 400 };

/** While a drag changes the scene, waves rest this many times as long as they took. */
const REST = 4;

/**
 * @param {Pick<State, 'scene' | 'kappa' | 'direction' | 'model' | 'draft'>} state
 * @param {Region} roi
 * @param {AbortSignal} signal
 */
export function computeWave({ scene, kappa, direction, model, draft }, roi, signal) {
  const pixels =
    PIXELS_PER_WAVELENGTH[draft ? 'draft' : 'final'] * ((kappa * roi.radius) / Math.PI);
  const grid = Math.round(Math.min(GRID.most, Math.max(GRID.least, pixels)));
  const accuracy = draft && { tolerance: DRAFT_TOLERANCE };
  return engine.waveField(scene, { kappa, direction, model, roi, grid, ...accuracy, signal });
}

/**
 * Paces work on waves, so that a drag leaves most of the processor to the result.
 * @param {(state: State, signal: AbortSignal) => Promise<unknown>} work
 * @returns {(state: State, signal: AbortSignal) => Promise<void>}
 */
export function paced(work) {
  let direction = NaN;
  return async (state, signal) => {
    const isTurning = direction !== (direction = state.direction);
    const start = performance.now();
    await work(state, signal);
    if (!state.draft || isTurning || signal.aborted) return;
    await new Promise((resolve) => {
      setTimeout(resolve, REST * (performance.now() - start));
      signal.addEventListener('abort', resolve);
    });
  };
}
