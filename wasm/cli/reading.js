// The flags that say how to read a data file, for every command that reads one.
import path from 'node:path';
import { MAX_FILE_BYTES } from '../core/limits.js';
import { READING } from '../core/options.js';
import { readMeasurement } from '../index.js';
import { readInput } from './io.js';
import { addFlags } from './options.js';

/** @param {import('commander').Command} command */
export const addReadingOptions = (command) =>
  addFlags(command.optionsGroup('Reading the file:'), READING).optionsGroup('Options:');

/**
 * @param {string} file
 * @param {Record<string, any>} flags
 * @returns {Promise<{ data: Awaited<ReturnType<typeof readMeasurement>>, rest: Record<string, any> }>}
 *   `rest` holds the flags that are not about reading.
 */
export async function loadMeasurement(file, flags) {
  const part = (/** @type {boolean} */ isReading) =>
    Object.fromEntries(Object.entries(flags).filter(([name]) => name in READING === isReading));
  const bytes = readInput(file, MAX_FILE_BYTES);
  const data = await readMeasurement(bytes, { name: path.basename(file), ...part(true) });
  return { data, rest: part(false) };
}
