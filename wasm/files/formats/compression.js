// Inflating with a bound on the result, and the checksums that fflate leaves unchecked.
import { Inflate } from 'fflate';
import { concatenate, viewOf } from './binary.js';
import { damaged } from './variables.js';

/** Deflate packs at most 1032 to 1, so a piece of input bounds what comes out of it. */
const PIECE_BYTES = { start: 256, whole: 16384 };
/** More input than the longest block that yields nothing until its end. */
const MAX_IDLE_BYTES = 2 ** 17;

/**
 * What a raw deflate stream unpacks to, piece by piece. A stream that is cut off just ends.
 * @param {Uint8Array} packed
 * @param {number} step
 * @param {string} subject What it holds, for messages.
 */
function* piecesOf(packed, step, subject) {
  /** @type {Uint8Array} */
  let piece = new Uint8Array();
  const stream = new Inflate((unpacked) => (piece = unpacked));
  for (let at = 0, idle = 0; at < packed.length && idle < MAX_IDLE_BYTES; at += step) {
    try {
      stream.push(packed.subarray(at, at + step));
    } catch {
      throw damaged(`${subject} cannot be unpacked`);
    }
    idle = piece.length > 0 ? 0 : idle + step;
    yield piece;
    piece = new Uint8Array();
  }
}

/**
 * The first `length` bytes or more, if there are so many: enough for a header.
 * @param {Uint8Array} packed
 * @param {number} length
 * @param {string} subject
 */
export function inflateStart(packed, length, subject) {
  const pieces = [];
  for (const piece of piecesOf(packed, PIECE_BYTES.start, subject)) {
    pieces.push(piece);
    if ((length -= piece.length) <= 0) break;
  }
  return concatenate(pieces);
}

/**
 * @param {Uint8Array} packed
 * @param {number} most A stream that holds more bytes is refused.
 * @param {string} subject
 */
export function inflate(packed, most, subject) {
  const bytes = new Uint8Array(most);
  let length = 0;
  for (const piece of piecesOf(packed, PIECE_BYTES.whole, subject)) {
    if (length + piece.length > most) throw damaged(`${subject} is longer than it claims`);
    bytes.set(piece, length);
    length += piece.length;
  }
  return bytes.subarray(0, length);
}

/** @param {Uint8Array} bytes */
function adler32(bytes) {
  let [low, high] = [1, 0];
  for (let start = 0; start < bytes.length; start += 2048) {
    const end = Math.min(start + 2048, bytes.length);
    for (let i = start; i < end; i++) high += low += bytes[i];
    [low, high] = [low % 65521, high % 65521];
  }
  return high * 65536 + low;
}

/** As `inflate`, for a stream in zlib's wrapping. @type {typeof inflate} */
export function inflateZlib(packed, most, subject) {
  const bytes = inflate(packed.subarray(2), most, subject);
  if (packed.length < 6 || adler32(bytes) !== viewOf(packed).getUint32(packed.length - 4)) {
    throw damaged(`${subject} fails its checksum`);
  }
  return bytes;
}

/** @type {Int32Array | undefined} */
let crcTable;

/** @param {Uint8Array} bytes */
export function crc32(bytes) {
  const table = (crcTable ??= new Int32Array(256).map((_, byte) => {
    for (let bit = 0; bit < 8; bit++) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
    return byte;
  }));
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}
