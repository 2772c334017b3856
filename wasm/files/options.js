import * as v from 'valibot';
import { READING } from '../core/reading-options.js';
import * as is from '../core/validation.js';

/** @import { Given } from '../core/option-tables.js' */

/** @typedef {Given<typeof import('../core/reading-options.js').CONVENTIONS>} Conventions */

/**
 * `name` is the file's, for messages. `companions` are further files that belong to it.
 * @typedef {Given<typeof READING> & { name?: string,
 *   companions?: import('./companions.js').Companion[] }} ReadingOptions
 */

const content = v.union(
  [v.instance(Uint8Array), v.instance(ArrayBuffer)],
  is.mustBe('a Uint8Array'),
);

const schema = is.record({
  name: v.optional(is.text),
  companions: v.optional(
    v.array(is.record({ name: is.text, content }), is.mustBe('a list of files')),
  ),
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

/** Whether an option is given, and differs from its default. @param {ReadingOptions} options @param {string} name */
export const isChanged = (options, name) =>
  ![undefined, Object(READING)[name].default].includes(Object(options)[name]) &&
  !(name === 'firstAngle' && asList(options.firstAngle)?.every((angle) => angle === 0));

/** @param {number | number[] | undefined} value */
export const asList = (value) => (value === undefined ? undefined : [value].flat());
