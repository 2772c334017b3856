// Settles the wave numbers between what a file states and what the user gives.
import { MAX_WAVE_NUMBERS } from '../core/limits.js';
import { indexOfKappa, listNumbers } from '../core/numbers.js';
import { refusal } from '../core/warnings.js';
import { numericOnly, parentOf, plainName, sidesOf } from './candidates.js';
import { countOf, quote } from './formats/variables.js';

/** @import { NumericVariable, Variable } from './formats/variables.js' */

/** @import { Finding } from '../core/warnings.js' */

/**
 * @typedef {object} StatedKappa
 * @property {string} name
 * @property {number[]} values
 * @property {string[]} [rivals] In words, the other variables that might have been meant.
 * @property {Finding} [doubt] Why these values cannot be taken.
 */

/** From the surest to the least sure: a `k` may be no more than a loop's counter. */
const NAMES = [
  /^(kappas?|κ)$/,
  /^wave(numbers?|num|no)$/,
  /^(k0|kappa0|kap|kwave)$/,
  /^(k|ks|kk|kvec)$/,
];

/** More would bury the message. */
const MOST_RIVALS = 3;

/** @param {string} name */
export const isKappaName = (name) => NAMES.some((pattern) => pattern.test(plainName(name)));

/** What frequencies or wavelengths come to ranks below all names. */
const RANKS = NAMES.length + 1;

/** @param {NumericVariable} variable Lower is surer. */
const rankOf = ({ name, isDerivedKappa }) =>
  isDerivedKappa ? NAMES.length : NAMES.findIndex((pattern) => pattern.test(plainName(name)));

/** @param {{ name: string, values: number[] }} stated */
const describe = ({ name, values }) => `${quote(name)} = ${listNumbers(values)}`;

/** @param {number[]} part @param {number[]} whole */
const isAmong = (part, whole) => part.every((each) => indexOfKappa(each, whole) >= 0);

/** @param {number[]} a @param {number[]} b */
const agree = (a, b) =>
  a.length === b.length && a.every((each, k) => Object.is(each, b[k]) || isAmong([each], [b[k]]));

/**
 * The variable that holds the `count` wave numbers of `matrix`: the one with the surest name, in
 * the matrix's own struct if there is one.
 * @param {Variable[]} variables
 * @param {NumericVariable} matrix
 * @param {number} count
 * @returns {StatedKappa | undefined}
 */
export function findKappa(variables, matrix, count) {
  const [own] = matrix.name.split(',');
  // HDF5's attributes are named like members of their dataset.
  const homes = [parentOf(own), `${own}.`];
  const named = numericOnly(variables)
    .filter((each) => rankOf(each) >= 0 && sidesOf(each).length <= 1)
    .filter(({ shape }) => countOf(shape) > 0 && countOf(shape) <= MAX_WAVE_NUMBERS)
    .map((each) => ({
      name: each.name,
      values: [...each.load().re],
      isLossy: each.load().im?.some(Boolean),
      rank: rankOf(each) + (homes.includes(parentOf(each.name)) ? 0 : RANKS),
    }))
    .sort((a, b) => a.rank - b.rank);
  if (named.length === 0) return undefined;

  const best = named.find(({ values }) => values.length === count) ?? named[0];
  const { name, values, rank } = best;
  // Another struct's wave number belongs to that struct's data.
  const others = named.filter(
    (each) => !agree(each.values, values) && (each.rank < RANKS || each.rank <= rank),
  );
  const contrary = others.filter((each) =>
    each.values.length === count
      ? each.rank === rank
      : each.rank < rank && !isAmong(each.values, values) && !isAmong(values, each.values),
  );
  if (contrary.length > 0 || values.length !== count) {
    const message =
      `The file holds ${count === 1 ? 'one far field' : `${count} far fields`} and states ` +
      `${[...contrary.slice(0, MOST_RIVALS), best].map(describe).join(' and ')}, so it is not clear what belongs to the data. ` +
      (count === 1
        ? 'Give the wave number.'
        : `Give all ${count} wave numbers, in the file's order.`);
    return { name, values, doubt: { code: 'kappa-needed', message, option: 'kappa', count } };
  }
  if (best.isLossy) {
    const message =
      `The wave number ${quote(name)} is complex, which means a lossy background. Bornscope ` +
      'models only lossless ones.';
    return { name, values, doubt: { code: 'lossy-background', message, realParts: values } };
  }
  return { name, values, rivals: others.slice(0, MOST_RIVALS).map(describe) };
}

/**
 * Whether the file, or else the user, states just so many wave numbers.
 * @param {Variable[]} variables
 * @param {NumericVariable} matrix
 * @param {{ given?: number[] }} user
 * @param {number} count
 */
export const countsWaveNumbers = (variables, matrix, { given }, count) =>
  (findKappa(variables, matrix, count)?.values ?? given)?.length === count;

/**
 * Where each of the `wanted` values stands among the `present` ones.
 * @param {number[]} wanted
 * @param {number[]} present
 * @param {string} option By which they were asked for.
 * @param {string} [quantity] What the numbers are, if not that.
 */
export function pick(wanted, present, option, quantity = option) {
  const indices = wanted.map((value) => {
    const index = indexOfKappa(value, present);
    if (index >= 0) return index;
    const message = `The file has no data at ${quantity} = ${listNumbers([value])}, only at ${listNumbers(present)}.`;
    throw refusal({ code: 'absent-from-file', message, option, present });
  });
  return [...new Set(indices)];
}

/** @param {number} count @param {number[]} [given] */
function missingKappa(count, given) {
  const message =
    count === 1
      ? given
        ? `The file holds one far field, but ${given.length} wave numbers are given. Give one.`
        : 'The file does not state its wave number. Give it, or the wavelength, or frequency and speed.'
      : `The file holds ${count} far fields and does not state their wave numbers. ` +
        `Give all ${count}, in the file's order.`;
  return refusal({ code: 'kappa-needed', message, option: 'kappa', count });
}

/** @param {number[]} given @param {string} givenAs */
const asGiven = (given, givenAs) => ({
  picks: given.map((kappa, index) => ({ index, kappa })),
  from: `--${givenAs}`,
  available: given,
});

/** @param {StatedKappa} stated @returns {Finding[]} */
function mentionRivals({ name, values, rivals = [] }) {
  const message = `The wave number is taken from ${describe({ name, values })}, but the file also has ${rivals.join(' and ')}.`;
  return rivals.length > 0 ? [{ code: 'kappa-chosen', message, option: 'kappa' }] : [];
}

/**
 * Which of a file's `count` far fields to take, and at which wave numbers.
 * @param {number} count
 * @param {StatedKappa | undefined} stated
 * @param {{ given?: number[], givenAs?: string }} user The wave numbers, and by which option.
 * @param {boolean} isTrusted Whether Bornscope wrote the file, so that nothing may overrule it.
 * @returns {{ picks: { index: number, kappa: number }[], from: string, available: number[],
 *   warnings: Finding[] }}
 */
export function settleKappa(count, stated, { given, givenAs = 'kappa' }, isTrusted) {
  if (stated?.doubt) {
    const { doubt } = stated;
    if (given?.length !== count) throw refusal(doubt);
    const message = `The background's loss, which ${quote(stated.name)} states, is ignored.`;
    const warnings = doubt.code === 'lossy-background' ? [{ code: doubt.code, message }] : [];
    return { ...asGiven(given, givenAs), warnings };
  }
  if (stated && (!given || isAmong(given, stated.values) || isTrusted || given.length !== count)) {
    const { name, values } = stated;
    const indices = given ? pick(given, values, givenAs, 'kappa') : [...values.keys()];
    if (!indices.every((index) => values[index] > 0 && values[index] < Infinity)) {
      const message = `The wave number ${quote(name)} must be positive, not ${listNumbers(values)}. Give the right one.`;
      throw refusal({ code: 'kappa-needed', message, option: 'kappa', count });
    }
    return {
      picks: indices.map((index) => ({ index, kappa: values[index] })),
      from: name,
      available: values,
      warnings: given ? [] : mentionRivals(stated),
    };
  }
  if (given?.length !== count) throw missingKappa(count, given);
  if (!stated) return { ...asGiven(given, givenAs), warnings: [] };
  const message =
    `The file says ${describe(stated)}, but the given ${listNumbers(given)} overrules it. ` +
    "The picture's size and values depend on it.";
  return { ...asGiven(given, givenAs), warnings: [{ code: 'kappa-overruled', message, givenAs }] };
}
