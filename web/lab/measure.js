// The data of a state: simulated, or taken from the opened file.
import { isSame } from '../widgets/store.js';
import { dataOptions, newtonKappas, noiseOptions, simulateOptions } from './requests.js';
import { engine } from './workers/pool.js';

/** @import { Control, Measurement, Scene, SimulateSummary } from 'bornscope' */
/** @import { State } from './settings.js' */

/** @typedef {Measurement & { summary?: SimulateSummary }} Data */

/** What the solvers are asked for during a drag. */
export const DRAFT_TOLERANCE = 0.1;

/**
 * The last simulation, which serves again while only the noise or the inversion changes.
 * @type {{ scene: Scene, options: object, draft: boolean, data: Data } | undefined}
 */
let exact;

/** @type {{ source: Data, options: object, data: Data } | undefined} */
let noisy;

/** Of an opened file. Results are remembered for as long as their data stay. @type {Data | undefined} */
let picked;

/**
 * Cheaper data for a drag. More directions than it takes to resolve the region only help to average
 * out noise, so exact data go without them. Order n needs 2n + 2 directions, and a few more
 * keep higher orders from aliasing.
 * @param {State} state
 */
function draftOptions({ kappa, roi: [x, y, radius], noise, directions, truncation }) {
  const order = Math.max(32, kappa * (Math.hypot(x, y) + radius), truncation ?? 0);
  const enough = 16 * Math.ceil((2 * order + 24) / 16);
  const canSave = noise === 0 && !directions && enough < 250;
  return { tolerance: DRAFT_TOLERANCE, ...(canSave && { directions: enough }) };
}

/** @param {State} state @param {Control} control */
async function exactData(state, control) {
  const { scene, draft } = state;
  const options = simulateOptions(state);
  if (exact?.scene !== scene || !isSame(exact.options, options) || (exact.draft && !draft)) {
    const accuracy = draft && draftOptions(state);
    const data = await engine.simulate(scene, { ...options, ...accuracy, ...control });
    exact = { scene, options, draft, data };
  }
  return exact.data;
}

/**
 * @param {State} state
 * @param {Control} control
 * @returns {Promise<Data>} At the state's wave number only.
 */
export async function measure(state, control) {
  if (state.file) {
    const { data } = state.file;
    const field = data.fields.find(({ kappa }) => kappa === state.kappa) ?? data.fields[0];
    if (picked?.fields[0] !== field) picked = { ...data, fields: [field] };
    return picked;
  }
  const source = await exactData(state, control);
  const options = noiseOptions(state);
  if (!options) return source;
  if (noisy?.source !== source || !isSame(noisy.options, options)) {
    const data = { ...(await engine.addNoise(source, options)), summary: source.summary };
    noisy = { source, options, data };
  }
  return noisy.data;
}

/**
 * @param {State} state
 * @param {Control} control
 * @returns {Promise<Data>} At each wave number through which a fit climbs.
 */
export async function measureSeries(state, control) {
  const kappas = newtonKappas(state);
  if (!state.file)
    return engine.simulate(state.scene, { ...dataOptions(state, kappas), ...control });
  const { data } = state.file;
  return { ...data, fields: data.fields.filter(({ kappa }) => kappas.includes(kappa)) };
}
