// Numbers and text out of bytes, in either byte order and at any alignment.

/** @typedef {(view: DataView, at: number, isLittle: boolean) => number} Getter */

/** By NumPy's codes: kind, then size in bytes. @type {Record<string, Getter>} */
const GETTERS = {
  b1: (view, at) => view.getUint8(at),
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  i2: (view, at, isLittle) => view.getInt16(at, isLittle),
  u2: (view, at, isLittle) => view.getUint16(at, isLittle),
  i4: (view, at, isLittle) => view.getInt32(at, isLittle),
  u4: (view, at, isLittle) => view.getUint32(at, isLittle),
  i8: (view, at, isLittle) => Number(view.getBigInt64(at, isLittle)),
  u8: (view, at, isLittle) => Number(view.getBigUint64(at, isLittle)),
  f4: (view, at, isLittle) => view.getFloat32(at, isLittle),
  f8: (view, at, isLittle) => view.getFloat64(at, isLittle),
};

/** @param {string} code */
export const isNumberType = (code) => Object.hasOwn(GETTERS, code);

/** @param {string} code */
export const sizeOf = (code) => Number(code.slice(1));

/** @param {Uint8Array} bytes */
export const viewOf = (bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** @param {ArrayBufferView} values */
export const bytesOf = (values) =>
  new Uint8Array(values.buffer, values.byteOffset, values.byteLength);

/**
 * @param {Uint8Array} bytes
 * @param {string} code Such as 'f8'.
 * @param {boolean} isLittle
 * @param {number} [stride] Bytes from one number to the next.
 */
export function readNumbers(bytes, code, isLittle, stride = sizeOf(code)) {
  const [view, get] = [viewOf(bytes), GETTERS[code]];
  const numbers = new Float64Array(Math.floor((bytes.length + stride - sizeOf(code)) / stride));
  for (let i = 0; i < numbers.length; i++) numbers[i] = get(view, i * stride, isLittle);
  return numbers;
}

/**
 * Text from UTF-16 units or whole code points, up to the first zero.
 * @param {Float64Array} codes
 */
export function textFromCodes(codes) {
  const end = codes.includes(0) ? codes.indexOf(0) : codes.length;
  const valid = codes
    .slice(0, end)
    .map((code) => (code >>> 0 === code && code < 0x110000 ? code : 0xfffd));
  let text = '';
  for (let at = 0; at < end; at += 8192)
    text += String.fromCodePoint(...valid.subarray(at, at + 8192));
  return text;
}

/** @param {Uint8Array} bytes UTF-8, up to the first zero. */
export const textFromBytes = (bytes) =>
  new TextDecoder().decode(bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes);

/** @param {Uint8Array} bytes @param {string} magic One byte for each character. */
export const startsWith = (bytes, magic, offset = 0) =>
  [...magic].every((character, i) => bytes[offset + i] === character.charCodeAt(0));

/** @param {Uint8Array[]} parts */
export function concatenate(parts) {
  const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}
