// The settings that studies share. Each also takes its value as text, as a flag or a form gives it.
import * as v from 'valibot';
import { numbersOrText, readNumber } from '../core/numbers.js';
import { RECONSTRUCT, SIMULATE } from '../core/options.js';
import * as is from '../core/validation.js';

/**
 * @typedef {object} StudySetting
 * @property {string} label
 * @property {'scene' | 'text' | 'flag'} kind
 * @property {string | boolean} [default]
 * @property {string} [automatic] In words, a default that depends on other settings.
 */

/** @typedef {StudySetting & { schema: v.GenericSchema }} Setting */

/** @typedef {string | { automatic: string }} Default */

const MOST_VALUES = 10000;

/** @param {string} text FROM..TO or FROM..TO:STEP, or a single number. */
function readRange(text) {
  const [, first, last, stride] = /^(.+?)\.\.([^:]+)(?::(.+))?$/.exec(text) ?? [];
  if (first === undefined) return [readNumber(text)];
  // One per cent sign, as in 0..50%:10, applies to all three numbers.
  const unit = text.includes('%') ? '%' : '';
  const [from, to, step] = [first, last, stride ?? '1'].map((part) =>
    readNumber(part.replace('%', '') + unit),
  );
  const length = Math.floor((to - from) / step + 1e-9) + 1;
  if (!(step > 0 && length >= 1)) return [NaN];
  return Array.from({ length: Math.min(length, MOST_VALUES + 1) }, (_, k) => from + k * step);
}

/**
 * Numbers as people list them: "5,10,15", "1..56", "0%..100%:5%", or a mixture.
 * @param {string} text
 * @returns {number[]} With NaN for each part that is neither a number nor an ascending range.
 */
const readList = (text) =>
  text
    .split(',')
    .flatMap(readRange)
    .map((value) => Number(value.toPrecision(12)));

/** @type {(label: string, schema: v.GenericSchema, initial: Default) => Setting} */
const typed = (label, schema, initial) => ({
  label,
  kind: 'text',
  schema,
  ...(typeof initial === 'string' ? { default: initial } : initial),
});

const fromText = v.transform((value) => (typeof value === 'string' ? numbersOrText(value) : value));

/** @type {typeof typed} */
export const single = (label, schema, initial) =>
  typed(label, v.pipe(v.any(), fromText, schema), initial);

/**
 * A number, an array, a list or a range. It becomes an ascending array with no repeats.
 * @type {(label: string, item: v.GenericSchema<number>, initial: Default, most?: number) => Setting}
 */
export const list = (label, item, initial, most = MOST_VALUES) =>
  typed(
    label,
    v.pipe(
      v.any(),
      v.check(
        (value) => typeof value !== 'string' || !readList(value).some(Number.isNaN),
        is.mustBe('a list such as 5,10,15 or an ascending range such as 1..40 or 1..40:3'),
      ),
      v.transform((value) => (typeof value === 'string' ? readList(value) : [value].flat())),
      v.check(({ length }) => length >= 1 && length <= most, `must have 1 to ${most} values.`),
      v.array(item),
      v.transform((values) => [...new Set(values)].sort((a, b) => a - b)),
    ),
    initial,
  );

/** @type {(label: string) => Setting} */
export const flag = (label) => ({ label, kind: 'flag', schema: is.flag, default: false });

/** @type {(preset: string) => Setting} */
export const scene = (preset) => ({
  label: 'Scene',
  kind: 'scene',
  schema: v.unknown(),
  default: preset,
});

export const truncationIndex = RECONSTRUCT.truncation.type;
export const noiseLevel = is.number(
  'a share such as 20% or 0.2, up to 200%',
  (share) => share >= 0 && share <= is.MOST_BARE_SHARE,
);

export const kappa = single('Wave number κ', is.positive, '30');
export const roi = single('Region x,y,R', is.region, '0,0,1');
export const grid = single('Pixels along a side', is.integer(2, 1024), '256');
export const seed = single('Seed', is.integer(0, 2 ** 30), '1');
export const tolerance = single('Solver tolerance', is.positive, '1e-3');
export const directions = single('Directions', SIMULATE.directions.type, {
  automatic: '250 or more',
});

/** For lists in which each value adds pictures or a curve. */
export const MOST_SHOWN = 12;

/**
 * The setting that picks the cases to show as pictures, and the `complete` that goes with it.
 * By default they are the paper's, or the nearest that the range `swept` has.
 * @param {string} label
 * @param {string} swept
 * @param {string} usual
 */
export const picturesAlong = (label, swept, usual) => ({
  setting: list(label, is.finite, { automatic: usual }, MOST_SHOWN),

  /** @param {import('./definition.js').StudySettings} settings */
  complete(settings) {
    /** @type {number[]} */
    const range = settings[swept];
    /** @param {number} wanted */
    const nearest = (wanted) =>
      range.reduce((best, value) =>
        Math.abs(value - wanted) < Math.abs(best - wanted) ? value : best,
      );
    /** @type {number[]} */
    const pictures = settings.pictures ?? [...new Set(readList(usual).map(nearest))];
    const stray = pictures.find((value) => !range.includes(value));
    if (stray !== undefined) {
      throw is.optionError(
        'pictures',
        `has ${stray}, which is not among the values of ${swept}. The nearest is ${nearest(stray)}.`,
      );
    }
    return { ...settings, pictures };
  },
});
