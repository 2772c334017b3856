// The API options that a state stands for.
import { EXPERIMENT_KEYS, INVERSION_KEYS, OPTIONS } from './settings.js';

/** @import { ReconstructOptions, SimulateOptions } from 'bornscope' */
/** @import { State } from './settings.js' */

/** Newton's method climbs through these shares of kappa: 4, 8, 14, 21 and 30 for kappa = 30. */
const LADDER = [4 / 30, 8 / 30, 14 / 30, 21 / 30];

/**
 * The settings of these names as options of the chosen method. Those at the API's default are left
 * out, so that copied code stays short.
 * @param {State} state
 * @param {(name: string) => boolean} isWanted
 */
const optionsFrom = (state, isWanted) =>
  Object.fromEntries(
    EXPERIMENT_KEYS.filter((name) => {
      if (!(name in OPTIONS && isWanted(name))) return false;
      const { methods = [state.method], default: initial } = OPTIONS[name];
      return methods.includes(state.method) && state[name] !== null && state[name] !== initial;
    }).map((name) => [name, state[name]]),
  );

/** For exact data. @param {State} state @returns {SimulateOptions} */
export function simulateOptions(state) {
  const { kappa, model, aperture } = state;
  const skipped = [...INVERSION_KEYS, 'noise', 'seed', 'aperture', model !== 'full' && 'solver'];
  return {
    kappa,
    model,
    ...optionsFrom(state, (name) => !skipped.includes(name)),
    ...(aperture < 360 && { aperture: [180 - aperture / 2, 180 + aperture / 2] }),
  };
}

/** @param {State} state */
export const noiseOptions = ({ noise, seed }) => (noise > 0 ? { noise, seed } : undefined);

/** For `simulate`, noise included. @param {State} state @param {number | number[]} [kappa] */
export const dataOptions = (state, kappa = state.kappa) => ({
  ...simulateOptions(state),
  kappa,
  ...noiseOptions(state),
});

/**
 * Only those that the method uses.
 * @param {State} state
 * @param {State['method']} [method] In place of the chosen one.
 * @returns {ReconstructOptions}
 */
export function reconstructOptions(state, method = state.method) {
  // In a link, `cutoff` is the triangular method's, though the API gives it to the prolate one too.
  const names = INVERSION_KEYS.filter((name) => name !== 'cutoff' || method === 'triangular');
  return { method, ...optionsFrom({ ...state, method }, (name) => names.includes(name)) };
}

/** Whether the chosen method inverts a linear model, once. @param {Pick<State, 'method'>} state */
export const isDirect = ({ method }) => Boolean(OPTIONS.linearisation.methods?.includes(method));

/** Whether the data may hold multiple scattering. @param {State} state */
export const mayBeFull = ({ file, model }) =>
  (file ? file.data.provenance?.model : model) !== 'born';

/** Whether the picture draws on lower wave numbers as well. @param {State} state */
export const climbs = (state) => Boolean(state.climb) && !isDirect(state);

/**
 * The state with the triangular method in place of the chosen one.
 * @param {State} state
 * @param {State['linearisation']} [linearisation] By default what suits the data.
 * @returns {State}
 */
export const directly = (state, linearisation = mayBeFull(state) ? 'deflection' : 'born') => ({
  ...state,
  method: 'triangular',
  linearisation,
});

/**
 * The N that the engine chooses, for controls that cannot wait for its answer.
 * @param {Pick<State, 'kappa' | 'roi'>} state
 */
export const defaultTruncation = ({ kappa, roi }) => Math.ceil(kappa * roi[2] * (1 - 1e-12));

/** @param {State} state @returns {number[]} The wave numbers that Newton's method takes in turn. */
export function newtonKappas({ kappa, climb, file }) {
  if (climb === false) return [kappa];
  const lower = file
    ? file.data.fields.map((field) => field.kappa)
    : LADDER.map((share) => Number((share * kappa).toPrecision(3)));
  return [...lower.filter((value) => value < kappa), kappa];
}
