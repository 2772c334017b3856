// Lists of numbers as people type them: "5,10,15", "1..56", "0%..100%:5%", or a mixture.
import { readNumber } from '../core/numbers.js';

export const MOST_VALUES = 10000;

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
 * @param {string} text
 * @returns {number[]} With NaN for each part that is neither a number nor an ascending range.
 */
export const readList = (text) =>
  text
    .split(',')
    .flatMap(readRange)
    .map((value) => Number(value.toPrecision(12)));
