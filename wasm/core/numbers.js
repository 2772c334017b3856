// Numbers as people type and read them.

const DECIMAL = /^\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(%?)\s*$/i;

/** Close enough to match a wave number that was typed from a message, or kept in single precision. */
const KAPPA_TOLERANCE = 1e-4;

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** @param {number} exponent */
export const powerOfTen = (exponent) =>
  `10${String(exponent).replace(/./g, (sign) => SUPERSCRIPTS[Number(sign)] ?? '⁻')}`;

/**
 * A number to at most `digits` significant digits, such as 0.171, −12.5 or 3.2×10⁻⁸.
 * @param {number} value
 * @param {number} [digits]
 */
export function formatNumber(value, digits = 3) {
  if (Number.isNaN(value)) return '–';
  const sign = value < 0 ? '−' : '';
  if (!Number.isFinite(value)) return `${sign}∞`;
  const rounded = Number(Math.abs(value).toPrecision(digits));
  if (rounded === 0 || (rounded >= 1e-3 && rounded < 1e5)) return sign + rounded;
  const [mantissa, exponent] = rounded.toExponential().split('e');
  return `${sign}${mantissa === '1' ? '' : `${mantissa}×`}${powerOfTen(Number(exponent))}`;
}

/** In a form that can be typed back, such as 2+3i. @param {number[]} parts */
export function formatComplex([re, im]) {
  const unit = 10 ** (Math.floor(Math.log10(Math.hypot(re, im))) - 3);
  const [a, b] = [re, im].map((part) => Number((Math.round(part / unit) * unit).toPrecision(4)));
  return b === 0 ? `${a}` : `${a}${b < 0 ? '' : '+'}${b}i`;
}

/**
 * A share as a percentage: 0.1712 is 17.1%.
 * @param {number} share
 * @param {number} [digits] Significant digits.
 */
export const formatPercent = (share, digits = 3) => `${formatNumber(100 * share, digits)}%`;

/**
 * @param {string} text A decimal number, perhaps with a per cent sign.
 * @returns {number} NaN for anything else.
 */
export function readNumber(text) {
  const [, digits, percent] = DECIMAL.exec(text) ?? [];
  return Number(digits) / (percent ? 100 : 1);
}

/**
 * The number or the list of numbers, such as 0,0,1, that a flag or a form gives. Any other text
 * stays as it is, for a schema to accept or to quote.
 * @param {string} text
 */
export function numbersOrText(text) {
  const numbers = text.split(',').map(readNumber);
  if (numbers.some(Number.isNaN)) return text;
  return numbers.length === 1 ? numbers[0] : numbers;
}

/** Wave numbers for a message, in a form that can be typed back. @param {number[]} values */
export const listNumbers = (values, most = 20) =>
  values
    .slice(0, most)
    .map((value) => Number(value.toPrecision(6)))
    .join(', ') + (values.length > most ? ', …' : '');

/**
 * Where a wave number or a frequency stands among those that the data have, or −1.
 * @param {number} wanted
 * @param {number[]} present
 */
export function indexOfKappa(wanted, present) {
  const gaps = present.map((value) => Math.abs(value / wanted - 1));
  const near = gaps.filter((gap) => gap < KAPPA_TOLERANCE);
  return near.length > 0 ? gaps.indexOf(Math.min(...near)) : -1;
}

/** Of an even count, the upper of the middle two. @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
