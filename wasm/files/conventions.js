// Hands the conventions to the engine, and words those that the data cannot confirm.
import { call } from '../core/engine.js';
import { asList } from './options.js';

/** @import { FarField } from '../core/types.js' */
/** @import { Layout } from './layout.js' */
/** @import { Conventions } from './options.js' */

/** @typedef {Required<Conventions> & { firstAngle: number[] }} SettledConventions */

/** @param {Conventions} given @returns {SettledConventions} */
function withDefaults(given) {
  const [observation, incidence = observation] = asList(given.firstAngle) ?? [0];
  return {
    normalisation: given.normalisation ?? 'paper',
    timeFactor: given.timeFactor ?? 'minus',
    transpose: given.transpose ?? false,
    firstAngle: [observation, incidence],
    clockwise: given.clockwise ?? false,
    incidence: given.incidence ?? 'direction',
    repeatedEnd: given.repeatedEnd ?? false,
  };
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

/**
 * What was taken for granted, although a mistake in it need not show in the data.
 * @param {Conventions} given
 * @param {Layout} layout
 */
export function listAssumptions(given, { angles, namesRoles }) {
  const assumptions = [
    [
      !given.transpose && !namesRoles,
      'Observation comes first (in rows), incidence second. If not, the picture is turned by 180°: --transpose.',
    ],
    [
      !given.clockwise && !angles,
      'The angles run anticlockwise. If not, the picture is mirrored: --clockwise.',
    ],
    [
      given.firstAngle === undefined && !angles,
      'The first angle is 0. If not, the picture is turned: --first-angle.',
    ],
    [
      !given.timeFactor,
      'The time factor is exp(-iωt). If not, the picture is turned by 180° and conjugated: --time-factor plus.',
    ],
    [
      !given.normalisation,
      "The normalisation is the paper's. If not, the values are scaled: --normalisation.",
    ],
  ];
  return assumptions.filter(([applies]) => applies).map(([, text]) => String(text));
}
