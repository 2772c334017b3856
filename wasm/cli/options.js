// Options as flags. Whether a value is allowed is for the API to say.
import { Option } from 'commander';
import * as v from 'valibot';
import { numbersOrText } from '../core/numbers.js';
import { describeOption, optionTable } from '../core/option-tables.js';

/** @import { Table } from '../core/options.js' */

/** The flag and its help, for `command.option(...JSON_FLAG)`. @type {[string, string]} */
export const JSON_FLAG = ['--json', 'print the summary as one JSON object'];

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
 * Gives the command a flag for each option of the table.
 * @param {import('commander').Command} command
 * @param {Table} table
 */
export function addFlags(command, table) {
  for (const [name, option] of Object.entries(table)) {
    const { help, placeholder, required, choices, methods, automatic } = describeOption(option);
    const notes = [
      choices?.join(', '),
      placeholder &&
        (option.default ?? automatic) !== undefined &&
        `default: ${option.default ?? automatic}`,
      methods && `for ${methods.join(', ')}`,
    ].filter(Boolean);
    const flag = new Option(
      usageOf(name, option),
      notes.length > 0 ? `${help} (${notes.join('; ')})` : help,
    );
    // Text that the option takes as it is stays text: a variable may be named 1.
    if (placeholder)
      flag.argParser((text) => (v.is(option.type, text) ? text : numbersOrText(text)));
    command.addOption(flag.makeOptionMandatory(required === true));
  }
  return command;
}

/** @param {string} text As it has to be typed into a shell. */
const quoted = (text) => (/^[\w.,+%-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);

/** @param {[name: string, value: unknown]} setting */
function settingAsFlag([name, value]) {
  if (value === null) return `leave out ${flagOf(name)}`;
  if (typeof value !== 'boolean') return `${flagOf(name)} ${quoted(String(value))}`;
  const [option] = Object.values(optionTable).flatMap((table) => table[name] ?? []);
  return `${value === option.default ? 'leave out ' : ''}${usageOf(name, option)}`;
}

/** @type {import('../core/warnings.js').Spelling} */
export const AS_FLAGS = {
  name: (option) => `The flag for this is ${flagOf(option)}`,
  change: (options) => Object.entries(options).map(settingAsFlag).join(' '),
};
