import * as v from 'valibot';
import { READING } from '../core/options.js';
import * as is from '../core/validation.js';

/** @import { Given } from '../core/option-tables.js' */

/** @typedef {Given<typeof import('../core/options.js').CONVENTIONS>} Conventions */

/** @typedef {Given<typeof READING> & { name?: string }} ReadingOptions `name` is the file's, for messages. */

const schema = is.record({
  name: v.optional(is.text),
  ...Object.fromEntries(Object.entries(READING).map(([name, { type }]) => [name, v.nullish(type)])),
});

/**
 * Fills in no defaults, since the reader lists the conventions that the user has not confirmed.
 * @param {unknown} options
 * @returns {ReadingOptions}
 */
export const parseReadingOptions = (options) =>
  Object.fromEntries(
    Object.entries(is.parse(schema, options)).filter(([, value]) => (value ?? null) !== null),
  );

/** @param {number | number[] | undefined} value */
export const asList = (value) => (value === undefined ? undefined : [value].flat());
