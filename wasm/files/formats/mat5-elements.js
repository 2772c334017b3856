// The tagged elements that MAT Level 5 is made of.
import { MAX_ENTRIES } from '../../core/limits.js';
import * as binary from './binary.js';
import { damaged } from './variables.js';

export const HEADER_BYTES = 128;
export const ELEMENT = {
  int8: 1,
  uint8: 2,
  int32: 5,
  uint32: 6,
  double: 9,
  matrix: 14,
  compressed: 15,
  utf8: 16,
  utf16: 17,
};
export const CLASS = { struct: 2, char: 4, double: 6, uint8: 9, uint64: 15, opaque: 17 };
export const FLAG = { logical: 0x200, complex: 0x800 };

/** How each type of element stores numbers, whatever the class. @type {Record<number, string>} */
const STORAGE = {
  1: 'i1',
  2: 'u1',
  3: 'i2',
  4: 'u2',
  5: 'i4',
  6: 'u4',
  7: 'f4',
  9: 'f8',
  12: 'i8',
  13: 'u8',
  16: 'u1',
  17: 'u2',
  18: 'u4',
};

/** Steps through a run of elements. */
export class Elements {
  #at = 0;

  /** @param {Uint8Array} bytes @param {boolean} isLittle @param {string} subject For messages. */
  constructor(bytes, isLittle, subject) {
    this.bytes = bytes;
    this.isLittle = isLittle;
    this.subject = subject;
  }

  get isDone() {
    return this.#at >= this.bytes.length;
  }

  /** The next element, or as much of it as there is. */
  nextPart() {
    if (this.#at + 8 > this.bytes.length) throw damaged(`${this.subject} ends early`);
    const view = binary.viewOf(this.bytes);
    const word = view.getUint32(this.#at, this.isLittle);
    // Up to four bytes of data may share eight bytes with their tag.
    const isSmall = word >>> 16 !== 0;
    const type = word & 0xffff;
    const length = isSmall ? word >>> 16 : view.getUint32(this.#at + 4, this.isLittle);
    const start = this.#at + (isSmall ? 4 : 8);
    const padded = type === ELEMENT.compressed ? length : 8 * Math.ceil(length / 8);
    this.#at = start + (isSmall ? 4 : padded);
    const data = this.bytes.subarray(start, Math.min(start + length, this.#at));
    return { type, data, length, isWhole: data.length === length };
  }

  next() {
    const element = this.nextPart();
    if (!element.isWhole) throw damaged(`${this.subject} ends early`);
    return element;
  }

  nextText() {
    const { type, data } = this.next();
    const used = data.subarray(0, 2 * MAX_ENTRIES);
    return type === ELEMENT.utf8 || !STORAGE[type]
      ? binary.textFromBytes(used)
      : binary.textFromCodes(binary.readNumbers(used, STORAGE[type], this.isLittle));
  }

  /** @param {(count: number) => boolean} isExpected */
  nextNumbers(isExpected) {
    const { type, data } = this.next();
    const code = STORAGE[type];
    if (!code || !isExpected(data.length / binary.sizeOf(code))) {
      throw damaged(`${this.subject} does not have the size that it claims`);
    }
    return binary.readNumbers(data, code, this.isLittle);
  }
}
