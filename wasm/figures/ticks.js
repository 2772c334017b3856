// Round values along an axis.
import { formatNumber, powerOfTen } from '../core/numbers.js';

/** @typedef {{ value: number, label: string }} Tick */

/**
 * The multiples of 1, 2 or 5 times a power of ten that divide the range into about `count` steps.
 * @param {number} min @param {number} max @param {number} count
 * @param {number} leastStep
 */
function roundValues(min, max, count, leastStep) {
  const rough = Math.max((max - min) / Math.max(1, count), leastStep);
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((factor) => rough <= 1.5 * factor * decade) ?? 10);
  const first = Math.ceil(min / step - 1e-9);
  const length = Math.floor(max / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, k) => Number(((first + k) * step).toPrecision(14)));
}

/**
 * For a logarithmic axis over a few decades.
 * @param {number} min @param {number} max
 */
function oneTwoFive(min, max) {
  const first = Math.floor(Math.log10(min));
  return [0, 1, 2, 3]
    .flatMap((decade) => [1, 2, 5].map((factor) => Number(`${factor}e${first + decade}`)))
    .filter((value) => value >= min && value <= max);
}

/**
 * Round values from `min` to `max`, with their labels.
 * @param {number} min
 * @param {number} max
 * @param {{ count?: number, log?: boolean, whole?: boolean }} [options] About how many steps;
 *   whether the axis is logarithmic; whether only whole numbers will do.
 * @returns {Tick[]}
 */
export function ticks(min, max, { count = 5, log = false, whole = false } = {}) {
  if (!(min < max && Number.isFinite(max - min)) || (log && min <= 0)) return [];
  if (log && max / min > 1000) {
    return roundValues(Math.log10(min), Math.log10(max), Math.max(count, 3), 1).map((exponent) => ({
      value: Number(`1e${exponent}`),
      label: powerOfTen(exponent),
    }));
  }
  const values =
    log && max / min > 10 ? oneTwoFive(min, max) : roundValues(min, max, count, whole ? 1 : 0);
  return values.map((value) => ({ value, label: formatNumber(value, 14) }));
}
