// The numbers that a lesson may state. They are computed, as the laboratory would, when shown.
import { formatNumber, formatPercent } from 'bornscope';
import {
  climbs,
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
  const series = () => simulate({ kappa: newtonKappas(state) });
  return {
    state,
    data,
    result: once(async () =>
      api.reconstruct(await (climbs(state) ? series() : data()), {
        ...reconstructOptions(state),
        ...judged,
      }),
    ),
    newton: once(async () =>
      api.reconstruct(await series(), { ...reconstructOptions(state, 'newton'), ...judged }),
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

/** @param {'result' | 'newton'} method @param {'relativeError' | 'keptShare' | 'cutoff' | 'noise' | 'misfit'} fact */
const summarised = (method, fact) => async (/** @type {Experiment} */ experiment) =>
  (await experiment[method]()).summary[fact] ?? NaN;

/**
 * @type {Record<string, { compute: (experiment: Experiment) => Promise<number>,
 *   format: (value: number) => string }>}
 */
export const FIGURES = {
  error: { compute: summarised('result', 'relativeError'), format: formatError },
  kept: { compute: summarised('result', 'keptShare'), format: roughShare },
  cutoff: { compute: summarised('result', 'cutoff'), format: twoDigits },
  noise: { compute: summarised('result', 'noise'), format: roughShare },
  misfit: { compute: summarised('result', 'misfit'), format: roughShare },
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
