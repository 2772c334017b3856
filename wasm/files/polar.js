// Columns of modulus and phase, in the units that their headings state.
import { unitOf, wordsOf } from './angles.js';
import { quote } from './formats/variables.js';

/** @import { Finding } from '../core/warnings.js' */

/** 2π, rounded up as a file may round it. */
const MOST_RADIANS = 6.3;

/**
 * @param {Float64Array[]} columns Modulus and phase.
 * @param {string[]} headings Theirs.
 * @returns {{ re: Float64Array, im: Float64Array, warnings: Finding[] }}
 */
export function fromPolar([modulus, phase], headings) {
  const isDecibels = wordsOf(headings[0].replace('dB', ' db ')).some((word) => word === 'db');
  const sizes = isDecibels ? modulus.map((level) => 10 ** (level / 20)) : modulus;
  const stated = unitOf(headings[1]);
  const unit =
    stated ?? (phase.some((value) => Math.abs(value) > MOST_RADIANS) ? 'degrees' : 'radians');
  const factor = unit === 'degrees' ? Math.PI / 180 : 1;
  const [re, im] = [Math.cos, Math.sin].map((part) =>
    sizes.map((size, row) => size * part(factor * phase[row])),
  );
  const doubts = [
    !stated &&
      `The column ${quote(headings[1])} states no unit, and is read in ${unit}. If that is wrong, add "deg" or "rad" to its heading.`,
    sizes.some((size) => size < 0) &&
      `The column ${quote(headings[0])} has negative values. If they are decibels, add "dB" to its heading.`,
  ].filter((message) => message !== false);
  return { re, im, warnings: doubts.map((message) => ({ code: 'unit-assumed', message })) };
}
