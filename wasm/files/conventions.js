// Hands the conventions to the engine, and words those that the data cannot confirm.
import * as v from 'valibot';
import { call } from '../core/engine.js';
import { schemasOf } from '../core/option-tables.js';
import { CONVENTIONS } from '../core/options.js';
import { asList } from './options.js';

/** @import { Advice, FarField } from '../core/types.js' */
/** @import { Layout } from './layout.js' */
/** @import { Conventions } from './options.js' */

/** @typedef {Required<Conventions> & { firstAngle: number[] }} SettledConventions */

const conventionsSchema = v.object(schemasOf(CONVENTIONS));

/** @param {Conventions} given @returns {SettledConventions} */
function withDefaults(given) {
  const [observation, incidence = observation] = asList(given.firstAngle) ?? [0];
  const firstAngle = [observation, incidence];
  return { ...v.parse(conventionsSchema, { ...given, firstAngle }), firstAngle };
}

/** @param {Conventions} conventions */
export const isCanonical = (conventions) =>
  JSON.stringify(withDefaults(conventions)) === JSON.stringify(withDefaults({}));

/**
 * The user's conventions, and on top of them what the file states.
 * @param {Conventions} given
 * @param {Layout} layout
 * @returns {SettledConventions}
 */
export function settleConventions(given, { angles, isTransposed }) {
  const conventions = withDefaults({ ...given, transpose: given.transpose || isTransposed });
  if (!angles) return conventions;
  const { transpose, clockwise, firstAngle } = conventions;
  const axes = transpose ? [angles.columns, angles.rows] : [angles.rows, angles.columns];
  return {
    ...conventions,
    firstAngle: axes.map(({ first }, i) => firstAngle[i] + (clockwise ? -first : first)),
    repeatedEnd: false,
  };
}

/**
 * @param {FarField} field
 * @param {Conventions} conventions
 * @returns {Promise<FarField>}
 */
export const toCanonical = async (field, conventions) =>
  isCanonical(conventions)
    ? field
    : call('toCanonical', { field, conventions: withDefaults(conventions) });

/** What is taken for granted unless the user or the file says otherwise, by the option to say it. */
const ASSUMPTIONS = {
  transpose:
    'Observation comes first (in rows), incidence second. If not, the picture is turned by 180°.',
  clockwise: 'The angles run anticlockwise. If not, the picture is mirrored.',
  firstAngle: 'The first angle is 0. If not, the picture is turned.',
  timeFactor: 'The time factor is exp(-iωt). If not, the picture is turned by 180° and conjugated.',
  normalisation: "The normalisation is the paper's. If not, the values are scaled.",
};

/**
 * The assumptions that were made, although a mistake in them need not show in the data.
 * @param {Conventions} given
 * @param {Layout} layout
 * @returns {Advice[]}
 */
export function listAssumptions(given, { angles, namesRoles }) {
  /** @type {Record<string, unknown>} */
  const stated = {
    ...given,
    transpose: given.transpose || namesRoles,
    ...(angles && { clockwise: true, firstAngle: true }),
  };
  return Object.entries(ASSUMPTIONS)
    .filter(([option]) => (stated[option] ?? false) === false)
    .map(([option, finding]) => ({ finding, remedies: [], option }));
}
