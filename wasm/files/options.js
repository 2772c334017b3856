import * as v from 'valibot';
import * as is from '../core/validation.js';

/**
 * @typedef {object} Conventions How a file differs from the paper; the defaults mean not at all.
 * @property {'paper' | 'weighted' | 'colton-kress' | 'colton-kress-weighted'} [normalisation] The
 *   file's values carry the factor 1, π/L, exp(iπ/4)/√(8πκ), or both.
 * @property {'minus' | 'plus'} [timeFactor] The sign in exp(∓iωt).
 * @property {boolean} [transpose] Rows are incidence, columns observation.
 * @property {number | number[]} [firstAngle] In degrees; a pair is [observation, incidence].
 * @property {boolean} [clockwise] The angles fall from the first one on.
 * @property {'direction' | 'source'} [incidence] Where the wave goes, or where it comes from.
 * @property {boolean} [repeatedEnd] The last row and column repeat the first.
 */

/**
 * @typedef {object} Selection
 * @property {string} [name] The file's name, for messages.
 * @property {string} [variable] Such as 'F', 'data.F', or 'A,B' for real and imaginary parts.
 * @property {number | number[]} [kappa] Supplies the wave numbers, or picks among the file's.
 * @property {number | number[]} [frequency] Picks among an Institut Fresnel file's, in GHz.
 * @property {boolean} [rectangular] Accepts different counts for observation and incidence.
 * @property {boolean} [allowMissing] Takes NaN, empty cells and absent rows as not measured.
 */

/** @typedef {Selection & Conventions} ReadingOptions */

/** @param {v.GenericSchema<number>} item @param {string} rule @param {number} most */
const oneOrMore = (item, rule, most = Infinity) =>
  v.custom((value) => {
    const items = Array.isArray(value) ? Array.from(value) : [value];
    return items.length > 0 && items.length <= most && items.every((each) => v.is(item, each));
  }, is.mustBe(rule));

const positives = v.optional(oneOrMore(is.positive, 'a positive number, or a list of them'));

const schema = is.record({
  name: v.optional(is.text),
  variable: v.optional(is.text),
  kappa: positives,
  frequency: positives,
  rectangular: v.optional(is.flag),
  allowMissing: v.optional(is.flag),
  normalisation: v.optional(
    is.choice(['paper', 'weighted', 'colton-kress', 'colton-kress-weighted']),
  ),
  timeFactor: v.optional(is.choice(['minus', 'plus'])),
  transpose: v.optional(is.flag),
  firstAngle: v.optional(
    oneOrMore(is.finite, 'an angle in degrees, or one for observation and one for incidence', 2),
  ),
  clockwise: v.optional(is.flag),
  incidence: v.optional(is.choice(['direction', 'source'])),
  repeatedEnd: v.optional(is.flag),
});

/** @param {unknown} options */
export const parseReadingOptions = (options) =>
  /** @type {ReadingOptions} */ (is.parse(schema, options));

/** @param {number | number[] | undefined} value */
export const asList = (value) => (value === undefined ? undefined : [value].flat());
