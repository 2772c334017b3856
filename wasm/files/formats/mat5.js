// MAT Level 5, which MATLAB writes as -v6 and, compressed, as -v7: a tree of tagged elements.
import { MAX_ENTRIES, MAX_STRUCT_ELEMENTS } from '../../core/limits.js';
import * as binary from './binary.js';
import { inflateStart, inflateZlib } from './compression.js';
import { CLASS, ELEMENT, Elements, FLAG, HEADER_BYTES } from './mat5-elements.js';
import {
  countOf,
  damaged,
  numericVariable,
  otherVariable,
  quote,
  stackOf,
  toRowMajor,
} from './variables.js';

/** @import { Budget } from '../../core/limits.js' */
/** @import { Variable } from './variables.js' */

/** Enough for an array's flags, size and name. */
const HEAD_BYTES = 512;

const CELL_CLASS = 1;

/** @type {Record<number, string>} */
const OTHER_CLASSES = { 5: 'a sparse matrix', 16: 'a function handle' };

/** @param {Uint8Array} bytes */
export const isMat5 = (bytes) =>
  binary.startsWith(bytes, '\x00\x01IM', 124) ||
  binary.startsWith(bytes, '\x01\x00MI', 124) ||
  binary.startsWith(bytes, 'MATLAB 5.0 MAT-file');

/** @param {() => Elements} body @param {string} name @param {number[]} shape @returns {Variable} */
function readCharacters(body, name, shape) {
  if (shape[0] !== 1 || countOf(shape) > MAX_ENTRIES) return otherVariable(name, 'text');
  return { type: 'text', name, text: body().nextText() };
}

/**
 * @param {() => Elements} body
 * @param {string} name
 * @param {number} count
 * @param {Budget} budget
 * @param {number} depth
 */
function readStruct(body, name, count, budget, depth) {
  if (count > MAX_STRUCT_ELEMENTS) return [otherVariable(name, 'a long list of structs')];
  const parts = body();
  const [width] = parts.nextNumbers((count) => count === 1);
  const names = parts.next().data;
  const variables = [];
  for (let index = 1; index <= count; index++) {
    for (let at = 0; width >= 1 && at < names.length; at += width) {
      const field = binary.textFromBytes(names.subarray(at, at + Math.min(width, 256)));
      const path = `${name}${count > 1 ? `(${index})` : ''}.${field}`;
      const member = new Elements(parts.next().data, parts.isLittle, `the variable ${quote(path)}`);
      budget.addVariable(depth + 1);
      if (member.isDone) variables.push(otherVariable(path, 'empty'));
      else variables.push(...readArray(readHead(member, path), () => member, budget, depth + 1));
    }
  }
  return variables;
}

/**
 * @param {() => Elements} body
 * @param {string} name
 * @param {number[]} shape
 * @param {Budget} budget
 * @param {number} depth
 * @returns {Variable}
 */
function readCells(body, name, shape, budget, depth) {
  function asStack() {
    if (shape.filter((size) => size !== 1).length > 1) return undefined;
    const parts = body();
    const members = [];
    for (let index = 1; index <= countOf(shape); index++) {
      const path = `${name}{${index}}`;
      const member = new Elements(parts.next().data, parts.isLittle, `the variable ${quote(path)}`);
      budget.addVariable(depth + 1);
      if (member.isDone) return undefined;
      const head = readHead(member, path);
      if (head.kind < CLASS.double || head.kind > CLASS.uint64) return undefined;
      members.push(...readArray(head, () => member, budget, depth + 1));
    }
    return stackOf(name, members);
  }
  return { ...otherVariable(name, 'a cell array'), asStack };
}

/**
 * Reads what every array starts with, and names the array in later messages.
 * @param {Elements} parts
 * @param {string} [path] The name of a struct's field, which does not hold its own.
 */
function readHead(parts, path) {
  const [flags] = parts.nextNumbers((count) => count === 2);
  const kind = flags & 0xff;
  const shape = kind === CLASS.opaque ? [] : [...parts.nextNumbers((count) => count <= 32)];
  const ownName = binary.textFromBytes(parts.next().data.subarray(0, 256));
  const name = path ?? ownName;
  parts.subject = `the variable ${quote(name)}`;
  if (!shape.every((size) => Number.isInteger(size) && size >= 0)) {
    throw damaged(`${parts.subject} has an impossible size`);
  }
  return { kind, shape, name, isComplex: (flags & FLAG.complex) !== 0 };
}

/**
 * @param {ReturnType<typeof readHead>} head
 * @param {() => Elements} body What follows the head. It may cost unpacking, so it is put off.
 * @param {Budget} budget
 * @param {number} depth
 * @returns {Variable[]}
 */
function readArray({ kind, shape, name, isComplex }, body, budget, depth) {
  if (name === '') return []; // MATLAB's private store for objects.
  if (kind === CLASS.struct) return readStruct(body, name, countOf(shape), budget, depth);
  if (kind === CELL_CLASS) return [readCells(body, name, shape, budget, depth)];
  if (kind === CLASS.char) return [readCharacters(body, name, shape)];
  if (kind < CLASS.double || kind > CLASS.uint64) {
    return [otherVariable(name, OTHER_CLASSES[kind] ?? 'an object')];
  }
  return [
    numericVariable(name, shape, isComplex, () => {
      const parts = body();
      const nextPart = () =>
        toRowMajor(
          parts.nextNumbers((count) => count === countOf(shape)),
          shape,
        );
      return { re: nextPart(), im: isComplex ? nextPart() : undefined };
    }),
  ];
}

/** @param {Elements} file At the start of a variable. @param {Budget} budget */
function readVariable(file, budget) {
  const { type, data, isWhole } = file.nextPart();
  const isPacked = type === ELEMENT.compressed;
  /** @param {Uint8Array} bytes */
  const open = (bytes) => new Elements(bytes, file.isLittle, file.subject);
  // Unpacked, the data are one more element. Octave overstates its length for some texts.
  const unwrap = (/** @type {Uint8Array} */ bytes) => open(bytes).nextPart();
  const start = isPacked
    ? unwrap(inflateStart(data.subarray(2), HEAD_BYTES, file.subject))
    : { type, data, length: 0 };
  if (start.type !== ELEMENT.matrix) throw damaged(`${file.subject} is of no known type`);
  const first = open(start.data);
  const head = readHead(first);
  const { subject } = first;
  if (!isWhole) throw damaged(`${subject} ends early`);
  file.subject = `what follows ${subject}`;

  const { length } = start;
  function body() {
    if (isPacked) budget.unpack(length);
    const parts = open(isPacked ? unwrap(inflateZlib(data, length + 16, subject)).data : data);
    readHead(parts);
    return parts;
  }
  return readArray(head, body, budget, 0);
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
    budget.addVariable();
    variables.push(...readVariable(file, budget));
  }
  return variables;
}
