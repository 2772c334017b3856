// Turns the text of a flag into a value. Whether the value is allowed is for the API to say.
import { InvalidArgumentError } from 'commander';

const DECIMAL = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;

/** @param {string} text */
export function toNumber(text) {
  if (!DECIMAL.test(text)) throw new InvalidArgumentError('Give a number, such as 30 or 1e-2.');
  return Number(text);
}

/** @param {string} text */
export function toNumbers(text) {
  const parts = text.split(',');
  if (!parts.every((part) => DECIMAL.test(part))) {
    throw new InvalidArgumentError('Give numbers with commas between them, and no other marks.');
  }
  return parts.map(Number);
}

/** @param {string} text For flags that take a number or a word such as "auto". */
export const toNumberOrWord = (text) => (DECIMAL.test(text) ? Number(text) : text);

/** @param {string} text For flags that take a list of numbers or a word such as "auto". */
export const toNumbersOrWord = (text) => (/^[a-z]+$/i.test(text) ? text : toNumbers(text));

/** The flag and its help, for `command.option(...JSON_FLAG)`. @type {[string, string]} */
export const JSON_FLAG = ['--json', 'print the summary as one JSON object'];
