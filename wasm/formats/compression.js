// Inflating with a bound on the result, and the checksums that fflate leaves unchecked.
import { Inflate } from 'fflate';
import { concatenate, viewOf } from './binary.js';
import { damaged } from './variables.js';

/** Deflate packs at most 1032 to 1, so one piece of input unpacks to no more than 17 MB. */
const PIECE_BYTES = 16384;

/**
 * @param {Uint8Array} packed A raw deflate stream.
 * @param {string} subject What it holds, for messages.
 * @param {(piece: Uint8Array) => void} watch Sees each unpacked piece, and throws to stop.
 * @param {boolean} [isWhole] If not, `watch` still sees the start of the stream.
 */
export function inflate(packed, subject, watch, isWhole = true) {
  /** @type {Uint8Array[]} */
  const pieces = [];
  const stream = new Inflate((piece) => pieces.push(piece));
  for (let at = 0; at < packed.length; at += PIECE_BYTES) {
    const seen = pieces.length;
    try {
      stream.push(
        packed.subarray(at, at + PIECE_BYTES),
        isWhole && at + PIECE_BYTES >= packed.length,
      );
    } catch {
      throw damaged(`${subject} cannot be unpacked`);
    }
    pieces.slice(seen).forEach(watch);
    // Input that yields nothing piles up in the stream, and is copied again with every piece.
    if (at > 8 * PIECE_BYTES && pieces.slice(-8).every(({ length }) => length === 0)) {
      throw damaged(`${subject} is followed by stray bytes`);
    }
  }
  return concatenate(pieces);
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
export function inflateZlib(packed, subject, watch, isWhole) {
  const bytes = inflate(packed.subarray(2, -4), subject, watch, isWhole);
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
