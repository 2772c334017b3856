// The numbers that a lesson may state. They are computed, as the laboratory would, when shown.
import { formatNumber, formatPercent } from 'bornscope';
import {
  dataOptions,
  newtonKappas,
  reconstructOptions,
  simulateOptions,
} from '../../lab/requests.js';
import { formatError } from '../../widgets/headline.js';

/** @import { State } from '../../lab/settings.js' */

/** @typedef {typeof import('bornscope')} Api */

/**
 * @template Value
 * @param {() => Promise<Value>} compute
 * @returns {() => Promise<Value>}
 */
function once(compute) {
  /** @type {Promise<Value> | undefined} */
  let result;
  return () => (result ??= compute());
}

/**
 * What can be computed from one state of the laboratory; each part only once, and only if needed.
 * @param {Api} api
 * @param {State} state
 * @param {AbortSignal} [signal]
 */
export function createExperiment(api, state, signal) {
  /** @param {object} [changes] */
  const simulate = (changes) =>
    api.simulate(state.scene, { ...dataOptions(state), ...changes, signal });
  const judged = { truth: state.scene, signal };
  const data = once(simulate);
  return {
    state,
    data,
    direct: once(async () =>
      api.reconstruct(await data(), { ...reconstructOptions(state), ...judged }),
    ),
    newton: once(async () =>
      api.reconstruct(await simulate({ kappa: newtonKappas(state) }), {
        ...reconstructOptions(state, 'newton'),
        ...judged,
      }),
    ),
    singularValues: once(async () => {
      const system = {
        kappaRadius: state.kappa * state.roi[2],
        truncation: state.truncation ?? undefined,
      };
      return (await api.singularValues(system)).values;
    }),
    gap: once(async () => {
      const born = await simulate({ model: 'born', noise: 0 });
      const full = await simulate({ model: 'full', noise: 0 });
      const nothing = await api.simulate(
        { shapes: [] },
        { ...simulateOptions(state), model: 'born' },
      );
      const distance = (/** @type {typeof born} */ other) =>
        api.discrepancy(born, other, { roi: state.roi });
      return (await distance(full)) / (await distance(nothing));
    }),
  };
}

/** @typedef {ReturnType<typeof createExperiment>} Experiment */

/** @param {number} value */
const twoDigits = (value) => formatNumber(value, 2);

/** @param {number} share */
const roughShare = (share) => formatPercent(share, 2);

/** @param {'direct' | 'newton'} method @param {'relativeError' | 'keptShare' | 'cutoff' | 'noise' | 'misfit'} fact */
const summarised = (method, fact) => async (/** @type {Experiment} */ experiment) =>
  (await experiment[method]()).summary[fact] ?? NaN;

/**
 * @type {Record<string, { compute: (experiment: Experiment) => Promise<number>,
 *   format: (value: number) => string }>}
 */
export const FIGURES = {
  error: { compute: summarised('direct', 'relativeError'), format: formatError },
  kept: { compute: summarised('direct', 'keptShare'), format: roughShare },
  cutoff: { compute: summarised('direct', 'cutoff'), format: twoDigits },
  noise: { compute: summarised('direct', 'noise'), format: roughShare },
  'newton-error': { compute: summarised('newton', 'relativeError'), format: formatError },
  'newton-misfit': { compute: summarised('newton', 'misfit'), format: roughShare },
  gap: { compute: ({ gap }) => gap(), format: roughShare },
  wavelength: { compute: async ({ state }) => (2 * Math.PI) / state.kappa, format: twoDigits },
  resolution: { compute: async ({ state }) => Math.PI / state.kappa, format: formatNumber },
  unknowns: {
    compute: async ({ singularValues }) => (await singularValues()).length,
    format: String,
  },
  condition: {
    compute: ({ singularValues }) => singularValues().then((all) => all[0] / all[all.length - 1]),
    format: (value) => formatNumber(value, 1),
  },
};
