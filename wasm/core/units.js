// Physical quantities as people type them: a number, perhaps with a unit.
import * as v from 'valibot';
import { readNumber } from './numbers.js';
import { mustBe } from './validation.js';

/** @typedef {Record<string, number>} Units The size of each in SI units, by its symbol in lower case. */

/** @type {Units} */
export const LENGTHS = { m: 1, cm: 1e-2, mm: 1e-3, um: 1e-6, µm: 1e-6, μm: 1e-6, nm: 1e-9 };
/** @type {Units} */
export const FREQUENCIES = { hz: 1, khz: 1e3, mhz: 1e6, ghz: 1e9, thz: 1e12 };
/** @type {Units} */
export const SPEEDS = { 'm/s': 1, 'km/s': 1e3 };

export const SPEED_OF_LIGHT = 299792458;

/** @typedef {number | number[] | string} Typed */

/**
 * The numbers in SI units. In a list such as '4,8GHz', the last unit serves those without one.
 * @param {Typed} typed
 * @param {Units} units
 * @param {number} [bare] The size of the unit where none is written.
 * @returns {number[]} NaN for what cannot be read.
 */
export function inSiUnits(typed, units, bare = 1) {
  if (typeof typed !== 'string') return [typed].flat().map((value) => value * bare);
  const parts = typed.split(',').map((part) => /^(.*[\d.])\s*(.*)$/.exec(part.trim()) ?? []);
  return parts.map(([, digits = '', own]) => {
    const symbol = (own || parts.at(-1)?.[2])?.toLowerCase();
    if (!symbol) return readNumber(digits) * bare;
    return Object.hasOwn(units, symbol) ? readNumber(digits) * units[symbol] : NaN;
  });
}

/** @param {string} text Such as '76cm'; bare, it is taken as it is. @returns {number} In metres, or NaN. */
export const readLength = (text) => (/,/.test(text) ? NaN : inSiUnits(String(text), LENGTHS)[0]);

/** @param {unknown} typed */
export const hasUnit = (typed) => typeof typed === 'string';

/**
 * A number, or text that ends in one of the units.
 * @param {Units} units
 * @param {string} rule
 * @param {{ most?: number, test?: (value: number) => boolean }} [limits] One positive by default.
 * @returns {v.GenericSchema<Typed>}
 */
export const quantity = (units, rule, { most = 1, test = (value) => value > 0 } = {}) =>
  v.custom((typed) => {
    const isTyped = hasUnit(typed)
      ? /[^\d.\s]\s*$/.test(String(typed))
      : Array.from([typed].flat()).every(Number.isFinite);
    const values = isTyped ? inSiUnits(/** @type {Typed} */ (typed), units) : [];
    const areSound = values.every((value) => Number.isFinite(value) && test(value));
    return values.length > 0 && values.length <= most && areSound;
  }, mustBe(rule));
