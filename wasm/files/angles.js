// Places the angles that a file states on evenly spaced directions.
import { inputError } from '../core/errors.js';
import { MAX_DIRECTIONS } from '../core/limits.js';
import { refusal } from '../core/warnings.js';

/**
 * @typedef {object} Axis The directions `first` + 360 l / `count`, in degrees.
 * @property {number} count
 * @property {number} first
 * @property {(angle: number) => number} indexOf The l of an angle as the file states it.
 * @property {(index: number) => string} describe The angle of an l, for messages.
 */

/** @typedef {'degrees' | 'radians' | 'indices'} AngleUnit */

/** Angles without a unit are degrees if any exceeds two turns in radians, which is about 12.6. */
const MOST_RADIANS = 4 * Math.PI + 0.01;

/** In turns. Angles this close are one direction, written with different rounding. */
const SAME_DIRECTION = 2e-5;

/** In turns. A last angle this close to the first, one turn on, repeats it. */
const REPEATED_END = 1e-3;

/** How far, in steps, a rounded angle may lie from its direction. */
const SLACK = { wholeCircle: 0.1, partOfCircle: 0.02 };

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
  indexOf: (angle) => modulo(Math.round((angle / turn - first) * count), count),
  describe: (index) => `${Number((360 * (first + index / count)).toFixed(3))}°`,
});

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
 * @param {boolean} [canIgnore] Whether the data make sense without these angles.
 * @returns {Axis}
 */
export function findAxis(angles, statedUnit, subject, canIgnore = false) {
  const distinct = distinctAngles(angles, subject);
  const [least, most] = [distinct[0], distinct[distinct.length - 1]];
  const isCounting =
    (least === 0 || least === 1) && distinct.every((angle, i) => angle === least + i);
  if (statedUnit === 'indices' && isCounting && distinct.length <= MAX_DIRECTIONS) {
    const axis = evenAxis(distinct.length, 0, distinct.length);
    return { ...axis, indexOf: (index) => index - least };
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
  const spacing = distinct.every(Number.isFinite) ? findSpacing(turns) : undefined;
  if (spacing) return evenAxis(spacing.count, spacing.first, turn);
  const message =
    `${subject}, read as ${isDegrees ? 'degrees' : 'radians'}, are not among ${MAX_DIRECTIONS} or fewer evenly ` +
    'spaced directions. Write them with more digits, or resample the data.';
  throw canIgnore
    ? refusal({ code: 'unclear-angles', message, option: 'firstAngle' })
    : inputError(message);
}
