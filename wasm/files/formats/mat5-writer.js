// Writes MAT Level 5, uncompressed and little-endian, which MATLAB, Octave and SciPy all load.
import { bytesOf, concatenate } from './binary.js';
import { CLASS, ELEMENT, FLAG, HEADER_BYTES } from './mat5-elements.js';
import { utf8 } from './text.js';
import { toRowMajor } from './variables.js';

/** @import { Output, OutputArray } from './variables.js' */

/** A tag, the data and their padding. @param {number} type @param {ArrayBufferView[]} parts */
function element(type, ...parts) {
  const length = parts.reduce((sum, part) => sum + part.byteLength, 0);
  return [Uint32Array.of(type, length), ...parts, new Uint8Array(-length & 7)];
}

/** @param {OutputArray | string} value */
function encode(value) {
  if (typeof value === 'string') {
    const units = new Uint16Array(value.length).map((_, i) => value.charCodeAt(i));
    return { flags: CLASS.char, shape: [1, units.length], data: element(ELEMENT.utf16, units) };
  }
  const { re, im } = value;
  const shape = [1, 1, ...value.shape].slice(-Math.max(2, value.shape.length));
  const isMask = re instanceof Uint8Array;
  return {
    flags: isMask ? CLASS.uint8 | FLAG.logical : CLASS.double | (im ? FLAG.complex : 0),
    shape,
    data: (im ? [re, im] : [re]).flatMap((part) =>
      element(isMask ? ELEMENT.uint8 : ELEMENT.double, toRowMajor(part, shape.toReversed())),
    ),
  };
}

/** @param {Output} variables */
export function writeMat5(variables) {
  const title = 'MATLAB 5.0 MAT-file, written by Bornscope'.padEnd(HEADER_BYTES - 12);
  const elements = Object.entries(variables).flatMap(([name, value]) => {
    const { flags, shape, data } = encode(value);
    return element(
      ELEMENT.matrix,
      ...element(ELEMENT.uint32, Uint32Array.of(flags, 0)),
      ...element(ELEMENT.int32, Int32Array.from(shape)),
      ...element(ELEMENT.int8, utf8(name)),
      ...data,
    );
  });
  return concatenate([utf8(`${title}${'\0'.repeat(8)}\x00\x01IM`), ...elements.map(bytesOf)]);
}
