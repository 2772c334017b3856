// Numbers as a reader wants them: few digits and a true minus sign.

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

/**
 * A share as a percentage: 0.1712 is 17.1%.
 * @param {number} share
 * @param {number} [digits] Significant digits.
 */
export const formatPercent = (share, digits = 3) => `${formatNumber(100 * share, digits)}%`;
