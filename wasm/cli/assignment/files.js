// The files that both halves of an assignment read.
import { statSync } from 'node:fs';
import path from 'node:path';
import { readKey } from '../../course/key.js';
import { readNamed } from '../../files/input.js';
import { onFile, readInput } from '../io.js';

const MOST_BYTES = 2 ** 26;

/**
 * Reads a file, and names it in any error.
 * @template Result
 * @param {string} file
 * @param {(bytes: Uint8Array) => Result} read
 */
export const load = (file, read) =>
  readNamed(readInput(file, MOST_BYTES), file, async (bytes) => read(bytes));

/** @param {string} folder An assignment's. */
export const keyPath = (folder) => path.join(folder, 'private', 'key.json');

/** @param {string} place The key, or the assignment's folder. */
export function loadKey(place) {
  const isFolder = onFile('read', place, () => statSync(place).isDirectory());
  return load(isFolder ? keyPath(place) : place, readKey);
}

/** Without the byte-order mark, Excel garbles accents. @param {string} csv */
export const spreadsheet = (csv) => `\ufeff${csv}`;
