// The directions that the angles in a file come to: evenly spaced ones, or else just those.
import { inputError } from '../core/errors.js';
import { MAX_DIRECTIONS } from '../core/limits.js';

/**
 * @typedef {object} Axis The directions `first` + 360 l / `count`, in degrees.
 * @property {number} count
 * @property {number} first
 * @property {number} turn The size of a turn in the file's unit.
 * @property {Float64Array} [angles] In radians, in place of evenly spaced ones.
 * @property {Finding} [rounding] If the file's angles were moved by more than a trifle.
 * @property {(angle: number) => number} indexOf The l of an angle as the file states it.
 * @property {(index: number) => string} describe The angle of an l, for messages.
 */

/** @import { Finding } from '../core/warnings.js' */

/** @typedef {'degrees' | 'radians' | 'indices'} AngleUnit */

/** Angles without a unit are degrees if any exceeds two turns in radians, which is about 12.6. */
const MOST_RADIANS = 4 * Math.PI + 0.01;

/** In turns. Angles this close are one direction, written with different rounding. */
const SAME_DIRECTION = 2e-5;

/** In turns. A last angle this close to the first, one turn on, repeats it. */
const REPEATED_END = 1e-3;

/** How far, in steps, a rounded angle may lie from its direction. */
const SLACK = { wholeCircle: 0.1, partOfCircle: 0.02 };

/** In degrees. Even in the largest region, an angle that is off by this moves nothing visibly. */
const TRIFLE = 0.01;

const OBSERVATION = /^(obs|rec|scat|meas|det)|^(rx|out|xhat|x|sca?|o|r)$|obs$/;
const INCIDENCE = /^(inc|ill|source|trans|emit)|^(tx|in|src|d|i)$|inc$/;

/** The words of a name or heading, in lower case. @param {string} name */
export const wordsOf = (name) =>
  name
    .slice(0, 200)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .match(/\p{L}+|°/gu) ?? [];

/** Which angle a name speaks of, if it tells. @param {string} name */
export function roleOf(name) {
  // A leading "i" numbers rows, and "in degrees" is no incidence.
  const words = wordsOf(name.replace(/^i\b| in (deg|rad)/i, ' '));
  const [isObservation, isIncidence] = [OBSERVATION, INCIDENCE].map((pattern) =>
    words.some((word) => pattern.test(word)),
  );
  if (isObservation === isIncidence) return undefined;
  return isObservation ? 'observation' : 'incidence';
}

/** @param {string} name @returns {AngleUnit | undefined} */
export function unitOf(name) {
  const words = wordsOf(name);
  if (words.some((word) => /^(°|deg|degrees?)$/.test(word))) return 'degrees';
  if (words.some((word) => /^(rad|radians?)$/.test(word))) return 'radians';
  const isIndex =
    words.some((word) => /^(index|idx|row|col|column)$/.test(word)) || /^[ij]$/i.test(name);
  return isIndex ? 'indices' : undefined;
}

/** @param {number} value @param {number} period */
const modulo = (value, period) => ((value % period) + period) % period;

/** @param {number} value */
const offGrid = (value) => value - Math.round(value);

/**
 * @param {number} count
 * @param {number} first In turns.
 * @param {number} turn The size of a turn in the file's unit.
 * @returns {Axis}
 */
export const evenAxis = (count, first, turn) => ({
  count,
  first: 360 * first,
  turn,
  indexOf: (angle) => modulo(Math.round((angle / turn - first) * count), count),
  describe: (index) => `${Number((360 * (first + index / count)).toFixed(3))}°`,
});

/**
 * @param {ArrayLike<number>} stated One for each direction, in the file's unit.
 * @param {number} turn
 * @returns {Axis}
 */
export function unevenAxis(stated, turn) {
  const turns = Array.from(stated, (angle) => angle / turn);
  /** @type {Map<number, number>} */
  const known = new Map();
  const search = (/** @type {number} */ angle) =>
    turns.findIndex((each) => Math.abs(offGrid(angle / turn - each)) <= SAME_DIRECTION);
  return {
    count: turns.length,
    first: 0,
    turn,
    angles: Float64Array.from(stated, (angle) => angle * ((2 * Math.PI) / turn)),
    indexOf: (angle) => known.get(angle) ?? Number(known.set(angle, search(angle)).get(angle)),
    describe: (index) => `${Number((360 * turns[index]).toFixed(3))}°`,
  };
}

/** Whether no two are neighbours, so that an even spacing holds them by chance. @param {Set<number>} indices */
export const areApart = (indices) => ![...indices].some((index) => indices.has(index + 1));

/** The most that rounding to the digits written can have moved an angle. @param {number[]} angles */
function roundingOf(angles) {
  const written = angles.filter(Boolean).map((angle) => {
    const [mantissa, exponent] = Math.abs(angle).toExponential().split('e');
    return { digits: mantissa.replace('.', '').length, exponent: Number(exponent) };
  });
  const largest = Math.max(...written.map(({ exponent }) => exponent));
  return 10 ** (largest + 1 - Math.max(largest + 1, ...written.map(({ digits }) => digits)));
}

/**
 * The coarsest even spacing that holds all the angles. Unless they fill the circle, it includes 0,
 * since data with gaps cannot be turned.
 * @param {number[]} turns Distinct and ascending, in [0, 1).
 */
function findSpacing(turns) {
  // A rounded end point may be one more than there are directions.
  for (let count = Math.max(1, turns.length - 1); count <= MAX_DIRECTIONS; count++) {
    const isWhole = count <= turns.length;
    const origin = isWhole ? turns[0] : 0;
    const errorOf = (/** @type {number} */ turn) => offGrid((turn - origin) * count);
    const slack = isWhole ? SLACK.wholeCircle : SLACK.partOfCircle;
    if (!turns.every((turn) => Math.abs(errorOf(turn)) <= slack)) continue;
    if (!isWhole) return { count, first: 0 };
    const filled = new Set(turns.map((turn) => Math.round((turn - origin) * count) % count));
    if (filled.size < count || (count < turns.length && turns[0] + 1 - turns[count] > REPEATED_END))
      continue;
    const errors = turns.map(errorOf);
    const offset = offGrid(
      origin * count + errors.reduce((sum, each) => sum + each) / turns.length,
    );
    const rounding = Math.max(...errors) - Math.min(...errors) + 1e-9;
    return { count, first: Math.abs(offset) <= rounding ? 0 : offset / count };
  }
}

/** @param {Iterable<number>} angles @param {string} subject */
function distinctAngles(angles, subject) {
  const distinct = new Set();
  for (const angle of angles) {
    if (distinct.add(angle).size <= 4 * MAX_DIRECTIONS) continue;
    throw inputError(`${subject} exceed the limit of ${MAX_DIRECTIONS} directions. Save fewer.`);
  }
  return /** @type {number[]} */ ([...distinct]).sort((a, b) => a - b);
}

/**
 * @param {Iterable<number>} angles
 * @param {AngleUnit | undefined} statedUnit
 * @param {string} subject Such as 'The angles in "theta"'.
 * @returns {Axis}
 */
export function findAxis(angles, statedUnit, subject) {
  const distinct = distinctAngles(angles, subject);
  if (!distinct.every(Number.isFinite)) throw inputError(`${subject} lack a number. Fill it in.`);
  const [least, most] = [distinct[0], distinct[distinct.length - 1]];
  const isCounting =
    (least === 0 || least === 1) && distinct.every((angle, i) => angle === least + i);
  if (statedUnit === 'indices' && isCounting && distinct.length <= MAX_DIRECTIONS) {
    const axis = evenAxis(distinct.length, 0, distinct.length);
    return { ...axis, indexOf: (index) => index - least };
  }
  if (
    statedUnit === 'indices' &&
    distinct.every(Number.isInteger) &&
    !areApart(new Set(distinct))
  ) {
    throw inputError(
      `${subject} are indices, but do not count from 0 or 1 without a gap. Write the angles, or give the antennas' positions.`,
    );
  }
  if (!statedUnit && isCounting && distinct.length > 1 && distinct.length < 360) {
    throw inputError(
      `${subject} count from ${least} to ${most}, as degrees or as indices. Put "deg" or "index" in their heading or name.`,
    );
  }
  const isDegrees =
    statedUnit === 'degrees' || (statedUnit !== 'radians' && Math.max(-least, most) > MOST_RADIANS);
  const turn = isDegrees ? 360 : 2 * Math.PI;
  const turns = distinct
    .map((angle) => modulo(angle / turn, 1))
    .sort((a, b) => a - b)
    .filter((each, i, all) => i === 0 || each - all[i - 1] > SAME_DIRECTION);
  const spacing = findSpacing(turns);
  if (spacing) {
    const { count, first } = spacing;
    const axis = evenAxis(count, first, turn);
    const steps = Math.max(...turns.map((each) => Math.abs(offGrid((each - first) * count))));
    const degrees = (360 * steps) / count;
    if (degrees <= TRIFLE) return axis;
    const message =
      `${subject} are taken for ${count} evenly spaced ones that were written with few digits, which moves them by ` +
      `up to ${Number(degrees.toPrecision(2))}°. If they are uneven, write them with more digits.`;
    if ((degrees / 360) * turn <= roundingOf(distinct)) {
      return { ...axis, rounding: { code: 'angles-rounded', message } };
    }
  }
  return unevenAxis(
    turns.map((each) => each * turn),
    turn,
  );
}
