// Files and requests beyond these limits are refused before anything large is allocated.
import { inputError } from './errors.js';

export const MAX_FILE_BYTES = 500e6;
const MAX_UNPACKED_BYTES = 500e6;
/** Of one array. Small integers take up to sixteen times their room in the file once loaded. */
export const MAX_ENTRIES = 2 ** 25;
export const MAX_DIRECTIONS = 4096;
export const MAX_TRUNCATION = 256;
export const MAX_STEPS = 1000;
export const MAX_WAVE_NUMBERS = 1024;
/** That are read together as one measurement. */
const MAX_FILES = 16;
const MAX_NESTING = 16;
const MAX_VARIABLES = 10_000;
/** Longer lists of structs are passed over rather than searched. */
export const MAX_STRUCT_ELEMENTS = 64;

const SAVE_LESS = 'Save only the far field and kappa.';

/** @param {number} bytes */
const megabytes = (bytes) => `${Math.ceil(bytes / 1e6)} MB`;

/** @param {number} bytes */
export function checkFileSize(bytes) {
  if (bytes <= MAX_FILE_BYTES) return;
  throw inputError(
    `The file is too large: the limit is ${megabytes(MAX_FILE_BYTES)}. ${SAVE_LESS}`,
  );
}

/** @param {number} count */
export function checkFileCount(count) {
  if (count <= MAX_FILES) return;
  throw inputError(`At most ${MAX_FILES} files can be read as one measurement. Give fewer.`);
}

/** @param {number} count @param {string} subject */
export function checkEntries(count, subject) {
  if (count <= MAX_ENTRIES) return;
  throw inputError(
    `${subject} has ${count} entries, but the limit is ${MAX_ENTRIES}. ` +
      'Use fewer directions or wave numbers.',
  );
}

/** What one file may still use up while it is read. */
export class Budget {
  #bytes = 0;
  #variables = 0;

  /** @param {number} bytes About to be unpacked. */
  unpack(bytes) {
    this.#bytes += bytes;
    if (this.#bytes <= MAX_UNPACKED_BYTES) return;
    throw inputError(
      `The file unpacks to more than the limit of ${megabytes(MAX_UNPACKED_BYTES)}. ${SAVE_LESS}`,
    );
  }

  /** @param {number} depth How many structs or groups enclose a variable. */
  checkDepth(depth) {
    if (depth <= MAX_NESTING) return;
    throw inputError(`Structs are nested beyond the limit of ${MAX_NESTING} levels. ${SAVE_LESS}`);
  }

  addVariable(depth = 0) {
    this.checkDepth(depth);
    if (++this.#variables <= MAX_VARIABLES) return;
    throw inputError(`The file exceeds the limit of ${MAX_VARIABLES} variables. ${SAVE_LESS}`);
  }
}
