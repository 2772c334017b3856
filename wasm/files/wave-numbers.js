// Settles the wave numbers between what a file states and what the user gives.
import { inputError } from '../core/errors.js';
import { numericOnly, parentOf, plainName, sidesOf } from './candidates.js';
import { MAX_WAVE_NUMBERS } from './formats/limits.js';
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

/** Close enough to match a number that was typed from a message, or stored in single precision. */
const TOLERANCE = 1e-5;

/** @param {string} name */
export const isKappaName = (name) => NAMES.some((pattern) => pattern.test(plainName(name)));

/** @param {number} a @param {number} b */
const isSame = (a, b) => Math.abs(a - b) <= TOLERANCE * Math.abs(b);

/** @param {number[]} values */
const showNumbers = (values) =>
  values
    .slice(0, 20)
    .map((value) => Number(value.toPrecision(6)))
    .join(', ') + (values.length > 20 ? ', …' : '');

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
    const index = present.includes(value)
      ? present.indexOf(value)
      : present.findIndex((other) => isSame(value, other));
    if (index >= 0) return index;
    throw inputError(
      `The file has no data at ${option} = ${value}, only at ${showNumbers(present)}. ` +
        `Pick from these with --${option}, or leave it out.`,
      { option, present },
    );
  });
  return [...new Set(indices)];
}

/** @param {number} count @param {number[]} [given] */
function missingKappa(count, given) {
  const message =
    count === 1
      ? given
        ? `The file holds one far field, but --kappa gives ${given.length} wave numbers. Give one.`
        : 'The file does not state its wave number. Give it with --kappa, or save it as "kappa".'
      : `The file holds ${count} far fields and does not state their wave numbers. ` +
        `Give all ${count}, in the file's order, with --kappa.`;
  return inputError(message, { option: 'kappa', count });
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
  const isInFile = (/** @type {number} */ value) =>
    stated?.values.some((other) => isSame(value, other));
  if (stated && (!given || given.every(isInFile) || isTrusted || given.length !== count)) {
    const { name, values } = stated;
    const indices = given ? pick(given, values, 'kappa') : [...values.keys()];
    if (!indices.every((index) => values[index] > 0 && values[index] < Infinity)) {
      throw inputError(
        `The wave number ${quote(name)} must be positive, not ${showNumbers(values)}. ` +
          'Give the right one with --kappa.',
        { option: 'kappa', count },
      );
    }
    return { picks: indices.map((index) => ({ index, kappa: values[index] })), from: name };
  }
  if (given?.length !== count) throw missingKappa(count, given);
  return {
    picks: given.map((kappa, index) => ({ index, kappa })),
    from: '--kappa',
    overruled:
      stated &&
      `The file says ${quote(stated.name)} = ${showNumbers(stated.values)}, but --kappa ` +
        `${showNumbers(given)} overrules it. The picture's size and values depend on it.`,
  };
}
