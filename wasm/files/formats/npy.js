// NumPy's .npy: a Python dictionary that describes one array, then its bytes.
import { MAX_ENTRIES } from '../../core/limits.js';
import * as binary from './binary.js';
import {
  countOf,
  damaged,
  numericVariable,
  otherVariable,
  quote,
  toRowMajor,
} from './variables.js';

/** @import { OutputArray, Variable } from './variables.js' */

const MAGIC = '\x93NUMPY';
const MAX_HEADER_BYTES = 65536;

/** @param {Uint8Array} bytes */
export const isNpy = (bytes) => binary.startsWith(bytes, MAGIC);

/** @param {Uint8Array} bytes @param {string} name */
function readHeader(bytes, name) {
  const fault = () => damaged(`the header of ${quote(name)} cannot be read`);
  if (bytes.length < 12) throw fault();
  const view = binary.viewOf(bytes);
  const [start, length] =
    bytes[6] === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  if (length > MAX_HEADER_BYTES || start + length > bytes.length) throw fault();
  const header = binary.textFromBytes(bytes.subarray(start, start + length));
  const type = /['"]descr['"]: *(?:\[|['"]([<>|=]?)([^'"]{1,40})['"])/.exec(header);
  const order = /['"]fortran_order['"]: *(True|False)/.exec(header);
  const shape = /['"]shape['"]: *\(([\dL, ]{0,400})\)/.exec(header);
  if (!type || !order || !shape) throw fault();
  return {
    code: type[2] ?? 'record',
    isLittle: type[1] !== '>',
    isFortran: order[1] === 'True',
    shape: (shape[1].match(/\d+/g) ?? []).map(Number),
    offset: start + length,
  };
}

/**
 * @param {Uint8Array} bytes The file, or just its start if it is `packed`.
 * @param {string} name
 * @param {{ size: number, unpack: () => Uint8Array }} [packed]
 * @returns {Variable}
 */
export function readNpy(
  bytes,
  name,
  { size, unpack } = { size: bytes.length, unpack: () => bytes },
) {
  const { code, isLittle, isFortran, shape, offset } = readHeader(bytes, name);
  if (code.startsWith('O')) {
    return otherVariable(name, 'a pickle, which could run code and is never loaded');
  }
  if (/^[US]\d+$/.test(code)) {
    if (countOf(shape) !== 1 || size > MAX_ENTRIES) return otherVariable(name, 'text');
    const data = unpack().subarray(offset);
    const text =
      code[0] === 'S'
        ? binary.textFromBytes(data)
        : binary.textFromCodes(binary.readNumbers(data, 'u4', isLittle));
    return { type: 'text', name, text };
  }
  const isComplex = code === 'c8' || code === 'c16';
  if (!isComplex && !binary.isNumberType(code)) {
    return otherVariable(name, `an array of NumPy's type ${quote(code)}`);
  }
  const length = countOf(shape) * binary.sizeOf(code);
  if (!(size - offset >= length)) {
    throw damaged(`${quote(name)} has ${size - offset} of its ${length} bytes`);
  }
  const arrange = (/** @type {Float64Array} */ part) =>
    isFortran ? toRowMajor(part, shape) : part;
  return numericVariable(name, shape, isComplex, () => {
    const used = unpack().subarray(offset, offset + length);
    if (!isComplex) return { re: arrange(binary.readNumbers(used, code, isLittle)) };
    const pair = binary.sizeOf(code);
    const part = (/** @type {number} */ start) =>
      arrange(binary.readNumbers(used.subarray(start), `f${pair / 2}`, isLittle, pair));
    return { re: part(0), im: part(pair / 2) };
  });
}

/** @param {OutputArray | string} value */
function encode(value) {
  if (typeof value === 'string') {
    const codes = Uint32Array.from(value || '\0', (character) => character.codePointAt(0) ?? 0);
    return { type: `<U${codes.length}`, shape: [], data: codes };
  }
  const { shape, re, im } = value;
  if (!im) return { type: re instanceof Uint8Array ? '|b1' : '<f8', shape, data: re };
  const pairs = new Float64Array(2 * re.length);
  for (let i = 0; i < re.length; i++) {
    pairs[2 * i] = re[i];
    pairs[2 * i + 1] = im[i];
  }
  return { type: '<c16', shape, data: pairs };
}

/** @param {OutputArray | string} value */
export function writeNpy(value) {
  const { type, shape, data } = encode(value);
  const sizes = shape.length === 1 ? `${shape[0]},` : shape.join(', ');
  const dictionary = `{'descr': '${type}', 'fortran_order': False, 'shape': (${sizes}), }`;
  // The data start at a multiple of 64 bytes.
  const length = 64 * Math.ceil((dictionary.length + 11) / 64) - 10;
  const header = `${MAGIC}\x01\x00${String.fromCharCode(length, 0)}${dictionary.padEnd(length - 1)}\n`;
  const headerBytes = Uint8Array.from(header, (character) => character.charCodeAt(0));
  return binary.concatenate([headerBytes, binary.bytesOf(data)]);
}
