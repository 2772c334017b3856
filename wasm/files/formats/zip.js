// The members of a zip archive. fflate's own reader neither bounds nor checks what it unpacks.
import { inputError } from '../../core/errors.js';
import { startsWith, textFromBytes, viewOf } from './binary.js';
import { crc32, inflate, inflateStart } from './compression.js';
import { damaged, quote } from './variables.js';

/** @import { Budget } from '../../core/limits.js' */

/**
 * @typedef {object} Member
 * @property {string} name
 * @property {number} size
 * @property {Uint8Array} start Enough for a header, not yet checked.
 * @property {() => Uint8Array} unpack
 */

const START_BYTES = 16384;
const [STORED, DEFLATED] = [0, 8];
const ZIP64_FIELD = 1;
const IN_ZIP64_FIELD = 0xffffffff;

/** @param {Uint8Array} bytes */
export const isZip = (bytes) => startsWith(bytes, 'PK\x03\x04') || startsWith(bytes, 'PK\x05\x06');

/** @param {Uint8Array} bytes */
function findDirectory(bytes) {
  const view = viewOf(bytes);
  for (let at = bytes.length - 22; at >= Math.max(0, bytes.length - 22 - 0xffff); at--) {
    if (view.getUint32(at, true) !== 0x06054b50) continue;
    const usual = { count: view.getUint16(at + 10, true), start: view.getUint32(at + 16, true) };
    // Zip64 puts a locator before the end, which points to a record with wider numbers.
    if (!startsWith(bytes, 'PK\x06\x07', at - 20)) return usual;
    const wide = (/** @type {number} */ offset) => Number(view.getBigUint64(offset, true));
    const record = wide(at - 12);
    if (record + 56 > bytes.length || !startsWith(bytes, 'PK\x06\x06', record)) return usual;
    return { count: wide(record + 32), start: wide(record + 48) };
  }
  const first = textFromBytes(bytes.subarray(30, 30 + (bytes[26] ?? 0)));
  throw damaged(`the archive that begins with ${quote(first)} has lost its end`);
}

/** Zip64's field, among the time stamps and other extras of an entry. @param {Uint8Array} extras */
function findZip64Field(extras) {
  const view = viewOf(extras);
  for (let at = 0; at + 4 <= extras.length; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) === ZIP64_FIELD) return extras.subarray(at + 4);
  }
  return new Uint8Array();
}

/** @param {Uint8Array} bytes @param {number} at Where the member's entry in the directory starts. */
function readEntry(bytes, at) {
  if (at + 46 > bytes.length || !startsWith(bytes, 'PK\x01\x02', at)) {
    throw damaged("the archive's table of contents is broken");
  }
  const view = viewOf(bytes);
  const short = (/** @type {number} */ offset) => view.getUint16(at + offset, true);
  const long = (/** @type {number} */ offset) => view.getUint32(at + offset, true);
  const extra = findZip64Field(bytes.subarray(at + 46 + short(28)).subarray(0, short(30)));
  let zip64At = 0;
  const [size, packedSize, start] = [long(24), long(20), long(42)].map((value) => {
    const isMoved = value === IN_ZIP64_FIELD && zip64At + 8 <= extra.length;
    return isMoved ? Number(viewOf(extra).getBigUint64((zip64At += 8) - 8, true)) : value;
  });
  return {
    name: textFromBytes(bytes.subarray(at + 46, at + 46 + short(28))),
    isEncrypted: (short(8) & 1) !== 0,
    method: short(10),
    crc: long(16),
    size,
    packedSize,
    start,
    next: at + 46 + short(28) + short(30) + short(32),
  };
}

/**
 * @param {Uint8Array} bytes
 * @param {ReturnType<typeof readEntry>} entry
 * @param {Budget} budget
 * @returns {Member}
 */
function openMember(bytes, { name, isEncrypted, method, crc, size, packedSize, start }, budget) {
  const subject = quote(name);
  if (isEncrypted || (method !== STORED && method !== DEFLATED)) {
    throw inputError(`${subject} is encrypted or packed in a rare way. Save it with numpy.savez.`);
  }
  if (start + 30 > bytes.length) throw damaged(`${subject} lies beyond the end`);
  const view = viewOf(bytes);
  const from = start + 30 + view.getUint16(start + 26, true) + view.getUint16(start + 28, true);
  const packed = bytes.subarray(from, from + packedSize);
  function unpack() {
    budget.unpack(Math.max(size, packedSize));
    const content = method === STORED ? packed : inflate(packed, size, subject);
    if (content.length === size && crc32(content) === crc) return content;
    throw damaged(`${subject} fails its checksum`);
  }
  return {
    name,
    size,
    start: method === STORED ? packed : inflateStart(packed, START_BYTES, subject),
    unpack,
  };
}

/**
 * The members one by one, so that only one start is held at a time.
 * @param {Uint8Array} bytes
 * @param {Budget} budget
 */
export function* readZip(bytes, budget) {
  const { count, start } = findDirectory(bytes);
  for (let i = 0, at = start; i < count; i++) {
    budget.addVariable();
    const entry = readEntry(bytes, at);
    yield openMember(bytes, entry, budget);
    at = entry.next;
  }
}
