// Options as flags. Whether a value is allowed is for the API to say.
import { Option } from 'commander';
import { flagValue, usageOf } from '../core/flags.js';
import { describeOption } from '../core/option-tables.js';

/** @import { Table } from '../core/options.js' */

/** The flag and its help, for `command.option(...JSON_FLAG)`. @type {[string, string]} */
export const JSON_FLAG = ['--json', 'print the summary as one JSON object'];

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
    if (placeholder) flag.argParser((text) => flagValue(option, text));
    command.addOption(flag.makeOptionMandatory(required === true));
  }
  return command;
}
