// Text from bytes, however an editor or a spreadsheet saved it.
import { startsWith } from './binary.js';

/** @param {string} text */
export const utf8 = (text) => new TextEncoder().encode(text);

/** @param {Uint8Array} bytes */
function utf16Order(bytes) {
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le';
  if (startsWith(bytes, '\xfe\xff')) return 'utf-16be';
  // Without a mark, the high bytes of digits and Latin letters give it away.
  const start = bytes.subarray(0, 512);
  const zeros = [0, 1].map((parity) => start.filter((byte, i) => !byte && i % 2 === parity).length);
  if (Math.min(...zeros) > start.length / 50 || Math.max(...zeros) <= start.length / 4) return;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** @param {Uint8Array} bytes */
function asUtf8(bytes) {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** @param {Uint8Array} bytes */
function decode(bytes) {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  // Legacy code pages agree on digits and signs. As a stream, Node too maps 0x80 to 0x9f rightly.
  const unmarked = bytes.subarray(startsWith(bytes, '\xef\xbb\xbf') ? 3 : 0);
  return asUtf8(bytes) ?? new TextDecoder('windows-1252').decode(unmarked, { stream: true });
}

/**
 * @param {Uint8Array} bytes
 * @returns {string} Without a byte-order mark or DOS's end mark.
 */
export function decodeText(bytes) {
  const text = decode(bytes).replace(/^\ufeff+/, '');
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}

/** Whether `decodeText` has to guess at the letters. @param {Uint8Array} bytes */
export function isLegacyText(bytes) {
  return !utf16Order(bytes) && asUtf8(bytes) === undefined;
}

/** @param {Uint8Array} bytes */
export function isText(bytes) {
  const isControl = (/** @type {number} */ byte) => byte < 9 || (byte > 13 && byte < 26);
  return utf16Order(bytes) !== undefined || !bytes.subarray(0, 512).some(isControl);
}

/**
 * The lines one by one, whatever ends them, so that a long file is never held twice.
 * @param {string} text
 * @returns {Generator<{ line: string, number: number }, undefined>}
 */
export function* linesOf(text) {
  const ending = /\r\r\n|\r\n?|\n/g;
  for (let start = 0, number = 1; start < text.length; number++) {
    const end = ending.exec(text)?.index ?? text.length;
    yield { line: text.slice(start, end), number };
    start = ending.lastIndex || text.length;
  }
}
