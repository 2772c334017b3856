// The flags that say how to read a data file, for every command that reads one.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { MAX_FILE_BYTES } from '../files/formats/limits.js';
import { parseScene, presets, readMeasurement, readScene } from '../index.js';
import { readInput } from './io.js';
import { toNumbers } from './options.js';

/** @import { Command } from 'commander' */

/** @type {[flag: string, help: string, parse?: (text: string) => unknown][]} */
const FLAGS = [
  ['--kappa <k,...>', 'the wave number, if the file lacks it; else picks among several', toNumbers],
  ['--variable <name>', 'the matrix to read: F, data.F, or two parts as RE,IM'],
  ['--frequency <GHz,...>', 'picks frequencies of an Institut Fresnel file', toNumbers],
  ['--normalisation <name>', 'paper (default), weighted, colton-kress or colton-kress-weighted'],
  ['--time-factor <sign>', 'minus for exp(-iωt) (default), plus for exp(+iωt)'],
  ['--transpose', 'rows are incidence, columns observation'],
  ['--first-angle <degrees>', 'of the first row and column, or OBSERVATION,INCIDENCE', toNumbers],
  ['--clockwise', 'the angles run clockwise'],
  ['--incidence <meaning>', "direction of travel (default), or source for the source's position"],
  ['--repeated-end', 'the last row and column repeat the first'],
  ['--rectangular', 'accept different counts for observation and incidence'],
  ['--allow-missing', 'take NaN, empty cells and absent rows as not measured'],
];

/** @param {string} flag */
const optionName = (flag) =>
  flag
    .slice(2)
    .split(' ')[0]
    .replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/** @param {Command} command */
export function addReadingOptions(command) {
  command.optionsGroup('Reading the file:');
  for (const [flag, help, parse] of FLAGS) {
    if (parse) command.option(flag, help, parse);
    else command.option(flag, help);
  }
  return command.optionsGroup('Options:');
}

/**
 * @param {string} file
 * @param {Record<string, any>} flags
 * @returns {Promise<{ data: Awaited<ReturnType<typeof readMeasurement>>, rest: Record<string, any> }>}
 *   `rest` holds the flags that are not about reading.
 */
export async function loadMeasurement(file, flags) {
  const names = FLAGS.map(([flag]) => optionName(flag));
  const part = (/** @type {boolean} */ isReading) =>
    Object.fromEntries(
      Object.entries(flags).filter(([name]) => names.includes(name) === isReading),
    );
  const bytes = readInput(file, MAX_FILE_BYTES);
  const data = await readMeasurement(bytes, { name: path.basename(file), ...part(true) });
  return { data, rest: part(false) };
}

/** @param {string} nameOrPath A preset's name, or a JSON or PNG file. */
export async function loadScene(nameOrPath) {
  const isPath = /[./\\]/.test(nameOrPath) || existsSync(nameOrPath);
  if (Object.hasOwn(presets, nameOrPath) || !isPath) return parseScene(nameOrPath);
  return readScene(readInput(nameOrPath, MAX_FILE_BYTES), { name: path.basename(nameOrPath) });
}
