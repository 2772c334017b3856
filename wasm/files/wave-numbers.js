// Settles the wave numbers between what a file states and what the user gives.
import { MAX_WAVE_NUMBERS } from '../core/limits.js';
import { indexOfKappa, listNumbers } from '../core/numbers.js';
import { refusal } from '../core/warnings.js';
import { numericOnly, parentOf, plainName, sidesOf } from './candidates.js';
import { countOf, quote } from './formats/variables.js';

/** @import { NumericVariable, Variable } from './formats/variables.js' */

/** @typedef {{ name: string, values: number[] }} StatedKappa */

/** From the surest to the least sure: a `k` may be no more than a loop's counter. */
const NAMES = [
  /^(kappas?|κ)$/,
  /^wave(numbers?|num|no)$/,
  /^(k0|kappa0|kap|kwave)$/,
  /^(k|ks|kk|kvec)$/,
];

/** @param {string} name */
export const isKappaName = (name) => NAMES.some((pattern) => pattern.test(plainName(name)));

/**
 * The variable that holds `count` wave numbers for `matrix`, unless there is none or a tie.
 * @param {Variable[]} variables
 * @param {NumericVariable} matrix
 * @param {number} count
 * @returns {StatedKappa | undefined}
 */
export function findKappa(variables, matrix, count) {
  if (count > MAX_WAVE_NUMBERS) return undefined;
  const home = parentOf(matrix.name.split(',')[0]);
  const vectors = numericOnly(variables).filter(
    (each) => sidesOf(each).length <= 1 && countOf(each.shape) === count,
  );
  for (const scope of [vectors.filter(({ name }) => parentOf(name) === home), vectors]) {
    for (const pattern of NAMES) {
      const found = scope
        .filter(({ name }) => pattern.test(plainName(name)))
        .map(({ name, load }) => ({ name, ...load() }));
      if (found.length === 0) continue;
      const [{ name, re, im }] = found;
      const isClear = !im?.some(Boolean) && found.every((other) => `${other.re}` === `${re}`);
      return isClear ? { name, values: [...re] } : undefined;
    }
  }
}

/**
 * Where each of the `wanted` values stands among the `present` ones.
 * @param {number[]} wanted
 * @param {number[]} present
 * @param {'kappa' | 'frequency'} option
 */
export function pick(wanted, present, option) {
  const indices = wanted.map((value) => {
    const index = indexOfKappa(value, present);
    if (index >= 0) return index;
    const message = `The file has no data at ${option} = ${value}, only at ${listNumbers(present)}.`;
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
        : 'The file does not state its wave number. Give it, or save it as "kappa".'
      : `The file holds ${count} far fields and does not state their wave numbers. ` +
        `Give all ${count}, in the file's order.`;
  return refusal({ code: 'kappa-needed', message, option: 'kappa', count });
}

/**
 * Which of a file's `count` far fields to take, and at which wave numbers.
 * @param {number} count
 * @param {StatedKappa | undefined} stated
 * @param {number[] | undefined} given
 * @param {boolean} isTrusted Whether Bornscope wrote the file, so that nothing may overrule it.
 * @returns {{ picks: { index: number, kappa: number }[], from: string, overruled?: string }}
 */
export function settleKappa(count, stated, given, isTrusted) {
  const isInFile = (/** @type {number} */ value) => indexOfKappa(value, stated?.values ?? []) >= 0;
  if (stated && (!given || given.every(isInFile) || isTrusted || given.length !== count)) {
    const { name, values } = stated;
    const indices = given ? pick(given, values, 'kappa') : [...values.keys()];
    if (!indices.every((index) => values[index] > 0 && values[index] < Infinity)) {
      const message = `The wave number ${quote(name)} must be positive, not ${listNumbers(values)}. Give the right one.`;
      throw refusal({ code: 'kappa-needed', message, option: 'kappa', count });
    }
    return { picks: indices.map((index) => ({ index, kappa: values[index] })), from: name };
  }
  if (given?.length !== count) throw missingKappa(count, given);
  return {
    picks: given.map((kappa, index) => ({ index, kappa })),
    from: '--kappa',
    overruled:
      stated &&
      `The file says ${quote(stated.name)} = ${listNumbers(stated.values)}, but the given ` +
        `${listNumbers(given)} overrules it. The picture's size and values depend on it.`,
  };
}
