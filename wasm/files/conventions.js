// Hands conventions and calibration to the engine, and words the conventions that the data cannot confirm.
import * as v from 'valibot';
import { call } from '../core/engine.js';
import { schemasOf } from '../core/option-tables.js';
import { CONVENTIONS } from '../core/reading-options.js';
import { optionError, show } from '../core/validation.js';
import { parseCell } from './formats/cells.js';
import { asList } from './options.js';

/** @import { Advice, FarField } from '../core/types.js' */
/** @import { Finding } from '../core/warnings.js' */
/** @import { Layout } from './layout.js' */
/** @import { Conventions, ReadingOptions } from './options.js' */

/**
 * @typedef {Required<Conventions> & { firstAngle: number[], scale?: number[], aperture?: number[],
 *   selfPairs?: false }} SettledConventions
 */

const conventionsSchema = v.object(schemasOf(CONVENTIONS));

/** @param {number | number[] | string} scale @returns {number[]} As [re, im]. */
function parseScale(scale) {
  const cell = typeof scale === 'string' ? parseCell(scale.trim()) : undefined;
  const [re, im = 0] = typeof scale === 'string' ? [cell?.re ?? NaN, cell?.im] : [scale].flat();
  const size = Math.hypot(Number(re), im);
  if (size > 0 && size < Infinity) return [Number(re), im];
  throw optionError(
    'scale',
    `must be auto, or a number other than 0 such as 2+3i, not ${show(scale)}.`,
  );
}

/** An arc from 300° to 60° passes 0°. @param {number[]} arc */
function parseArc([from, to]) {
  if (Math.abs(to - from) <= 360 && from - to < 360) return [from, to > from ? to : to + 360];
  throw optionError('aperture', `must run over at most 360°, not from ${from}° to ${to}°.`);
}

/** @param {ReadingOptions} given @returns {SettledConventions} */
function withDefaults({ scale = 'auto', aperture, selfPairs, ...given }) {
  const [observation, incidence = observation] = asList(given.firstAngle) ?? [0];
  const firstAngle = [observation, incidence];
  return {
    ...v.parse(conventionsSchema, { ...given, firstAngle }),
    firstAngle,
    ...(scale !== 'auto' && { scale: parseScale(scale) }),
    ...(aperture && { aperture: parseArc(aperture) }),
    ...(selfPairs === false && { selfPairs }),
  };
}

/** @param {ReadingOptions} conventions */
const isCanonical = (conventions) =>
  JSON.stringify(withDefaults(conventions)) === JSON.stringify(withDefaults({}));

/**
 * The user's conventions, and on top of them what the file states.
 * @param {ReadingOptions} given
 * @param {Partial<Layout>} layout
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
 * @param {ReadingOptions} conventions
 * @returns {Promise<FarField>}
 */
export const toCanonical = async (field, conventions) =>
  isCanonical(conventions)
    ? field
    : call('toCanonical', {
        field,
        conventions: { scale: 1, selfPairs: true, ...withDefaults(conventions) },
      });

/**
 * From a raw field to scattering data.
 * @param {FarField} field
 * @param {FarField | undefined} incident
 * @param {boolean} isTotal
 * @returns {Promise<{ field: FarField, warnings: Finding[] }>}
 */
export async function calibrate(field, incident, isTotal) {
  const calibrated = await call('calibrate', { field, incident, isTotal });
  if (field.detector) calibrated.field.detector = field.detector;
  return calibrated;
}

/** What is taken for granted unless the user or the file says otherwise, by the option to say it. */
const ASSUMPTIONS = {
  transpose:
    'Observation comes first (in rows), incidence second. If not, the picture is turned by 180°.',
  clockwise: 'The angles run anticlockwise. If not, the picture is mirrored.',
  firstAngle: 'The first angle is 0. If not, the picture is turned.',
  timeFactor: 'The time factor is exp(-iωt). If not, the picture is turned by 180° and conjugated.',
  normalisation: "The normalisation is the paper's. If not, the values are scaled.",
  incidence:
    'The angle of incidence is the direction of travel. If it is where the source stands, the ' +
    'picture is blurred or turned by 180°.',
  scale:
    'Each source emits (i/4) H₀, or a plane wave of amplitude 1. If not, the values are scaled.',
};

/**
 * The assumptions that were made, although a mistake in them need not show in the data.
 * @param {ReadingOptions} given With `field` and `incident` as they were found.
 * @param {Partial<Layout>} layout
 * @param {Partial<FarField>} places
 * @returns {Advice[]}
 */
export function listAssumptions(given, { angles, namesRoles }, places) {
  const { sourcePositions, receiverPositions, sourceDistance, detector } = places;
  const isPlaced = angles || detector || (sourcePositions && receiverPositions);
  /** @type {Record<string, unknown>} */
  const stated = {
    ...given,
    transpose: given.transpose || namesRoles || detector,
    ...(isPlaced && { clockwise: true, firstAngle: true }),
    // Reciprocity shows a far field's incidence, unless the receivers turn with the source.
    ...(!sourceDistance && !given.aperture && { incidence: true }),
    ...(given.field !== 'far' && { normalisation: true }),
    ...((given.field === 'far' || detector || given.incident) && { scale: true }),
  };
  return Object.entries(ASSUMPTIONS)
    .filter(([option]) => (stated[option] ?? false) === false)
    .map(([option, finding]) => ({ finding, remedies: [], option }));
}
