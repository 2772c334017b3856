// The picture that a state's method makes of its data.
import { measureSeries } from './measure.js';
import { climbs, reconstructOptions } from './requests.js';
import { scoringTruthOf } from './settings.js';
import { engine } from './workers/pool.js';

/** @import { Control, Reconstruction, Scene } from 'bornscope' */
/** @import { Data } from './measure.js' */
/** @import { State } from './settings.js' */

const MOST_REMEMBERED = 8;

/**
 * The last pictures of the present data, so that going back to a method takes no time.
 * @type {{ data?: Data, truth?: Scene, pictures: Map<string, Reconstruction> }}
 */
const memory = { pictures: new Map() };

/** @param {State} state */
const keyOf = (state) => JSON.stringify([reconstructOptions(state), climbs(state)]);

/** @param {State} state @param {Data} data @returns {Reconstruction | undefined} */
export const recall = (state, data) =>
  memory.data === data && memory.truth === scoringTruthOf(state)
    ? memory.pictures.get(keyOf(state))
    : undefined;

/**
 * @param {State} state
 * @param {Data} data At the state's wave number.
 * @param {Control} control
 */
export async function invert(state, data, control) {
  const known = recall(state, data);
  if (known) return known;
  const truth = scoringTruthOf(state);
  const all = climbs(state) ? await measureSeries(state, control) : data;
  const picture = await engine.reconstruct(all, {
    ...reconstructOptions(state),
    truth,
    ...control,
  });
  const kept = memory.data === data && memory.truth === truth ? [...memory.pictures] : [];
  kept.push([keyOf(state), picture]);
  Object.assign(memory, { data, truth, pictures: new Map(kept.slice(-MOST_REMEMBERED)) });
  return picture;
}
