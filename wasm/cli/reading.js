// The flags that say how to read a data file, for every command that reads one.
import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { inputError } from '../core/errors.js';
import { checkFileCount, checkFileSize, MAX_FILE_BYTES } from '../core/limits.js';
import { READING } from '../core/reading-options.js';
import { numericOnly } from '../files/candidates.js';
import { readContents } from '../files/formats/detect.js';
import { readNamed } from '../files/input.js';
import { positionsIn } from '../files/positions.js';
import { readMeasurement } from '../index.js';
import { readInput } from './io.js';
import { addFlags } from './options.js';

const POSITION_FLAGS = ['sourcePositions', 'receiverPositions'];

/** @param {import('commander').Command} command */
export const addReadingOptions = (command) =>
  addFlags(command.optionsGroup('Reading the file:'), READING).optionsGroup('Options:');

/** @param {unknown} name Whether it names a file rather than a variable. */
const isFile = (name) =>
  typeof name === 'string' &&
  (/[/\\]|\.(npy|npz|mat|h5|txt|csv)$/i.test(name) ||
    (existsSync(name) && statSync(name).isFile()));

/**
 * @param {string | string[]} files The data's, and those that belong to it.
 * @param {Record<string, any>} flags
 * @returns {Promise<{ data: Awaited<ReturnType<typeof readMeasurement>>, rest: Record<string, any> }>}
 *   `rest` holds the flags that are not about reading.
 */
export async function loadMeasurement(files, flags) {
  const part = (/** @type {boolean} */ isReading) =>
    Object.fromEntries(Object.entries(flags).filter(([name]) => name in READING === isReading));
  const named = ['incident', ...POSITION_FLAGS].map((flag) => flags[flag]).filter(isFile);
  const [file, ...others] = [files].flat();
  const names = [file, ...new Set([...others, ...named])];
  checkFileCount(names.length);
  let bytes = 0;
  const [{ content }, ...companions] = names.map((name) => {
    const content = readInput(name, MAX_FILE_BYTES);
    checkFileSize((bytes += content.length));
    return { name, content };
  });
  const data = await readMeasurement(content, {
    name: path.basename(file),
    companions,
    ...part(true),
  });
  return { data, rest: part(false) };
}

/**
 * The points of those flags of a simulation that name a file of positions.
 * @param {Record<string, any>} flags
 */
export async function loadPositions(flags) {
  /** @type {Record<string, number[][]>} */
  const points = {};
  for (const flag of POSITION_FLAGS.filter((each) => isFile(flags[each]))) {
    const content = readInput(flags[flag], MAX_FILE_BYTES);
    points[flag] = await readNamed(content, flags[flag], async (bytes) => {
      const arrays = numericOnly((await readContents(bytes)).variables);
      if (arrays.length === 1) return positionsIn(arrays[0]).points;
      throw inputError(`The file holds ${arrays.length} arrays. Save the positions alone.`);
    });
  }
  return points;
}
