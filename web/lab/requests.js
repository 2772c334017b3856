// The API options that a state stands for. Defaults are left out, so that copied code stays short.
import { isSame } from '../widgets/store.js';
import { DEFAULT_SETTINGS } from './settings.js';

/** @import { Settings, State } from './settings.js' */

/** Newton's method climbs through these shares of kappa: 4, 8, 14, 21 and 30 for kappa = 30. */
const LADDER = [4 / 30, 8 / 30, 14 / 30, 21 / 30];

/**
 * @template {keyof Settings} Key
 * @param {State} state
 * @param {Key[]} keys
 * @returns {{ [K in Key]?: NonNullable<Settings[K]> }} Those that differ from their defaults.
 */
const chosen = (state, keys) =>
  /** @type {any} */ (
    Object.fromEntries(
      keys.filter((key) => !isSame(state[key], DEFAULT_SETTINGS[key])).map((k) => [k, state[k]]),
    )
  );

/** @param {State} state */
export const simulateOptions = (state) => ({
  kappa: state.kappa,
  model: state.model,
  ...chosen(state, state.model === 'full' ? ['directions', 'solver'] : ['directions']),
  ...(state.aperture < 360 && { aperture: [180 - state.aperture / 2, 180 + state.aperture / 2] }),
});

/** @param {State} state */
export const noiseOptions = ({ noise, seed }) => (noise > 0 ? { noise, seed } : undefined);

/** For `simulate`, noise included. @param {State} state @param {number | number[]} [kappa] */
export const dataOptions = (state, kappa = state.kappa) => ({
  ...simulateOptions(state),
  kappa,
  ...noiseOptions(state),
});

/** @param {State} state */
const regionOptions = (state) => (state.file ? { roi: state.roi } : chosen(state, ['roi']));

/** @param {State} state */
export const reconstructOptions = (state) => ({
  method: state.method,
  ...regionOptions(state),
  ...chosen(state, ['real']),
  ...(state.method === 'triangular' &&
    chosen(state, ['truncation', 'cutoff', 'reciprocity', 'orthogonalisation'])),
});

/** @param {State} state */
export const newtonOptions = (state) => ({
  method: /** @type {const} */ ('newton'),
  ...regionOptions(state),
  ...chosen(state, ['real', 'penalty']),
});

/** @param {State} state @returns {number[]} The wave numbers that Newton's method takes in turn. */
export function newtonKappas({ kappa, climb, file }) {
  if (!climb) return [kappa];
  const lower = file
    ? file.data.fields.map((field) => field.kappa)
    : LADDER.map((share) => Number((share * kappa).toPrecision(3)));
  return [...lower.filter((value) => value < kappa), kappa];
}
