// MAT Level 5, which MATLAB writes as -v6 and, compressed, as -v7: a tree of tagged elements.
import * as binary from './binary.js';
import { inflateZlib } from './compression.js';
import { MAX_ENTRIES, MAX_STRUCT_ELEMENTS } from './limits.js';
import {
  countOf,
  damaged,
  numericVariable,
  otherVariable,
  quote,
  toRowMajor,
} from './variables.js';

/** @import { Budget } from './limits.js' */
/** @import { Variable } from './variables.js' */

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

/** @type {Record<number, string>} */
const OTHER_CLASSES = { 1: 'a cell array', 5: 'a sparse matrix', 16: 'a function handle' };

/** @param {Uint8Array} bytes */
export const isMat5 = (bytes) =>
  binary.startsWith(bytes, '\x00\x01IM', 124) ||
  binary.startsWith(bytes, '\x01\x00MI', 124) ||
  binary.startsWith(bytes, 'MATLAB 5.0 MAT-file');

/** Steps through a run of elements. */
class Elements {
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
    return { type, data, isWhole: data.length === length };
  }

  next() {
    const element = this.nextPart();
    if (!element.isWhole) throw damaged(`${this.subject} ends early`);
    return element;
  }

  /** @param {(count: number) => boolean} isExpected @returns {() => Float64Array} */
  nextNumbers(isExpected) {
    const { type, data } = this.next();
    const code = STORAGE[type];
    if (!code || !isExpected(data.length / binary.sizeOf(code))) {
      throw damaged(`${this.subject} does not have the size that it claims`);
    }
    return () => binary.readNumbers(data, code, this.isLittle);
  }
}

/** @param {Elements} parts @param {string} name @param {number[]} shape @returns {Variable} */
function readCharacters(parts, name, shape) {
  if (shape[0] !== 1 || parts.bytes.length > MAX_ENTRIES) return otherVariable(name, 'text');
  const { type, data } = parts.next();
  const text =
    type === ELEMENT.utf8 || !STORAGE[type]
      ? binary.textFromBytes(data)
      : binary.textFromCodes(binary.readNumbers(data, STORAGE[type], parts.isLittle));
  return { type: 'text', name, text };
}

/** @param {Elements} parts @param {string} name @param {number[]} shape @param {boolean} isComplex */
function readNumeric(parts, name, shape, isComplex) {
  const nextPart = () => parts.nextNumbers((count) => count === countOf(shape));
  const [re, im] = [nextPart(), isComplex ? nextPart() : undefined];
  return numericVariable(name, shape, isComplex, () => ({
    re: toRowMajor(re(), shape),
    im: im && toRowMajor(im(), shape),
  }));
}

/**
 * @param {Elements} parts
 * @param {string} name
 * @param {number} count
 * @param {Budget} budget
 * @param {number} depth
 */
function readStruct(parts, name, count, budget, depth) {
  if (count > MAX_STRUCT_ELEMENTS) return [otherVariable(name, 'a long list of structs')];
  const [width] = parts.nextNumbers((count) => count === 1)();
  const names = parts.next().data;
  const variables = [];
  for (let index = 1; index <= count; index++) {
    for (let at = 0; width >= 1 && at < names.length; at += width) {
      const field = binary.textFromBytes(names.subarray(at, at + Math.min(width, 256)));
      const path = `${name}${count > 1 ? `(${index})` : ''}.${field}`;
      const member = new Elements(parts.next().data, parts.isLittle, `the variable ${quote(path)}`);
      variables.push(...readArray(member, budget, depth + 1, path));
    }
  }
  return variables;
}

/**
 * @param {Elements} parts
 * @param {Budget} budget
 * @param {number} depth
 * @param {string} [path] The name of a struct's field, which does not hold its own.
 * @returns {Variable[]}
 */
function readArray(parts, budget, depth, path) {
  budget.addVariable(depth);
  if (parts.isDone) return path ? [otherVariable(path, 'empty')] : [];
  const [flags] = parts.nextNumbers((count) => count === 2)();
  const kind = flags & 0xff;
  const shape = kind === CLASS.opaque ? [] : [...parts.nextNumbers((count) => count <= 32)()];
  const ownName = binary.textFromBytes(parts.next().data.subarray(0, 256));
  const name = path ?? ownName;
  if (name === '') return []; // MATLAB's private store for objects.
  parts.subject = `the variable ${quote(name)}`;
  if (!shape.every((size) => Number.isInteger(size) && size >= 0)) {
    throw damaged(`${parts.subject} has an impossible size`);
  }
  if (kind === CLASS.struct) return readStruct(parts, name, countOf(shape), budget, depth);
  if (kind === CLASS.char) return [readCharacters(parts, name, shape)];
  if (kind >= CLASS.double && kind <= CLASS.uint64) {
    return [readNumeric(parts, name, shape, (flags & FLAG.complex) !== 0)];
  }
  return [otherVariable(name, OTHER_CLASSES[kind] ?? 'an object')];
}

/**
 * The name in what is left of a variable, for messages.
 * @param {Uint8Array} start The first bytes of a matrix element's data.
 * @param {boolean} isLittle
 */
function nameIn(start, isLittle) {
  try {
    const parts = new Elements(start, isLittle, '');
    const [, , name] = [parts.next(), parts.next(), parts.next()];
    return `the variable ${quote(binary.textFromBytes(name.data))}`;
  } catch {
    return undefined;
  }
}

/**
 * @param {ReturnType<Elements['nextPart']>} element
 * @param {Elements} file
 * @param {Budget} budget
 */
function unpack({ data, isWhole }, { isLittle, subject }, budget) {
  let [claimed, unpacked] = [0, 0];
  const watch = (/** @type {Uint8Array} */ piece) => {
    // The first piece states the size, so that too large a variable is refused at once.
    if (unpacked === 0 && piece.length >= 8) {
      claimed = 8 + binary.viewOf(piece).getUint32(4, isLittle);
      subject = nameIn(piece.subarray(8), isLittle) ?? subject;
      if (!isWhole) throw damaged(`${subject} ends early`);
      budget.unpack(claimed);
    }
    unpacked += piece.length;
    if (unpacked > claimed + 8) throw damaged(`${subject} is longer than it claims`);
  };
  const bytes = inflateZlib(data, subject, watch, isWhole);
  return new Elements(bytes, isLittle, subject).nextPart();
}

/**
 * @param {Uint8Array} bytes
 * @param {Budget} budget
 * @returns {Variable[]}
 */
export function readMat5(bytes, budget) {
  if (bytes.length < HEADER_BYTES) throw damaged('its header ends early');
  const isLittle = binary.startsWith(bytes, 'IM', 126);
  const file = new Elements(bytes.subarray(HEADER_BYTES), isLittle, 'the first variable');
  const variables = [];
  while (!file.isDone) {
    const stored = file.nextPart();
    const isPacked = stored.type === ELEMENT.compressed;
    const { type, data, isWhole } = isPacked ? unpack(stored, file, budget) : stored;
    if (type !== ELEMENT.matrix) throw damaged(`${file.subject} is of no known type`);
    const parts = new Elements(data, isLittle, nameIn(data, isLittle) ?? file.subject);
    // Octave overstates the length of some texts, so a checksum outweighs the stated length.
    if (!isWhole && !isPacked) throw damaged(`${parts.subject} ends early`);
    variables.push(...readArray(parts, budget, 0));
    file.subject = `what follows ${parts.subject}`;
  }
  return variables;
}
