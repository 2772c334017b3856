// Options as the command's flags, and back: for the command, its messages and the page.
import * as v from 'valibot';
import { numbersOrText } from './numbers.js';
import { optionTable } from './option-tables.js';
import { RECONSTRUCT } from './options.js';
import { READING } from './reading-options.js';
import * as is from './validation.js';

/** @param {string} name An option's, in camelCase. */
export const flagOf = (name) => `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;

/**
 * The flag as the help and the manual show it. A switch that is on by default can only be turned off.
 * @param {string} name
 * @param {{ placeholder?: string, default?: unknown }} option
 */
export function usageOf(name, { placeholder, default: initial }) {
  if (placeholder) return `${flagOf(name)} <${placeholder}>`;
  return initial ? flagOf(name).replace('--', '--no-') : flagOf(name);
}

/**
 * Text that the option takes as it is stays text: a variable may be named 1.
 * @param {import('./options.js').Option} option
 * @param {string} text
 */
export const flagValue = ({ type }, text) => (v.is(type, text) ? text : numbersOrText(text));

/** @param {string} text As it has to be typed into a shell. */
const quoted = (text) => (/^[\w.,+%/-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);

/** @param {string} name */
const described = (name) => Object.values(optionTable).find((table) => table[name])?.[name] ?? {};

/** Whether it takes no flag to say so. @param {[name: string, value: unknown]} setting */
const isLeftOut = ([name, value]) =>
  (value ?? null) === null ||
  (typeof value === 'boolean' && value === Boolean(Object(described(name)).default));

/** @param {[name: string, value: unknown]} setting */
function asFlag([name, value]) {
  if (typeof value === 'boolean') return usageOf(name, described(name));
  return value === null ? flagOf(name) : `${flagOf(name)} ${quoted(String(value))}`;
}

/** @type {import('./warnings.js').Spelling} */
export const AS_FLAGS = {
  name: (option) => `The flag for this is ${flagOf(option)}`,
  change: (options) =>
    Object.entries(options)
      .map((setting) => `${isLeftOut(setting) ? 'leave out ' : ''}${asFlag(setting)}`)
      .join(' '),
};

/** @param {unknown} value @returns {boolean} */
const isTypable = (value) =>
  Array.isArray(value) || ArrayBuffer.isView(value)
    ? Array.from(Object(value)).every(isTypable)
    : ['string', 'number', 'boolean'].includes(typeof value);

/**
 * @param {[name: string, value: unknown]} setting
 * @returns {[name: string, value: unknown]} With a value that can be typed after a flag.
 */
function asTyped([name, value]) {
  if (!/^[a-z][a-zA-Z]*$/.test(name)) throw is.optionError(name, 'is no name of an option.');
  if (isTypable(value)) return [name, value];
  const region = v.safeParse(is.region, value);
  if (region.success) return [name, [...region.output.center, region.output.radius]];
  throw is.optionError(name, 'cannot be typed after a flag. Leave it out, or name a file.');
}

/**
 * A line for a POSIX shell, such as `bornscope reconstruct ring.mat --source-distance 3`.
 * @param {string[]} words The command's name, and its files.
 * @param {Record<string, unknown>} [options] Under the API's names.
 */
export function commandLine(words, options = {}) {
  is.parse(v.array(is.text, is.mustBe('a list of words')), words, 'The command');
  is.parse(v.record(is.text, v.unknown(), is.mustBe('an object')), options);
  const flags = Object.entries(options).filter((setting) => !isLeftOut(setting));
  // A file whose name starts with a dash would be taken for a flag.
  const safe = words.map((word) => quoted(word.replace(/^-/, './-')));
  return ['bornscope', ...safe, ...flags.map(asTyped).map(asFlag)].join(' ');
}

/**
 * What `bornscope reconstruct` makes of the text after an option's flag. The call that gets the
 * value judges it.
 * @param {string} name An option of `readMeasurement` or `reconstruct`.
 * @param {string} text
 */
export function readOption(name, text) {
  /** @type {import('./options.js').Table} */
  const table = { ...RECONSTRUCT, ...READING };
  is.parse(is.choice(Object.keys(table)), name, 'The option');
  return flagValue(table[name], is.parse(is.text, text, 'The text'));
}
