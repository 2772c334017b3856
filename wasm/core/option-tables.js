// What follows from the tables in options.js: types, schemas, plain descriptions, and the warnings
// about options that have no effect.
import * as v from 'valibot';
import { FIGURE } from './figure-options.js';
import { RECONSTRUCT, SIMULATE } from './options.js';
import { PIXELS } from './pixel-options.js';
import { READING } from './reading-options.js';

/** @import { Option, Table } from './options.js' */
/** @import { Finding } from './warnings.js' */

/**
 * The options of a table as a caller gives them.
 * @template {Table} T
 * @typedef {{ [Name in keyof T]?: v.InferInput<T[Name]['type']> }} Given
 */

/**
 * @template {Option} O
 * @typedef {v.GenericSchema<unknown, v.InferOutput<O['type']>
 *   | (O extends { default: unknown } | { required: true } ? never : undefined)>} OptionSchema
 */

/**
 * @typedef {Pick<Option, 'help' | 'choices' | 'required' | 'default' | 'automatic' | 'methods'
 *   | 'placeholder'>} OptionDescription
 */

/**
 * @template Result
 * @param {Table} table
 * @param {(option: Option) => Result} convert
 */
const mapTable = (table, convert) =>
  Object.fromEntries(Object.entries(table).map(([name, option]) => [name, convert(option)]));

/**
 * A schema for each option, which fills in its default. Null is the same as leaving the option out,
 * so that a remedy can say that in JSON.
 * @template {Table} T
 * @param {T} table
 * @returns {{ [Name in keyof T]: OptionSchema<T[Name]> }}
 */
export const schemasOf = (table) =>
  /** @type {any} */ (
    mapTable(table, ({ type, required, default: initial }) =>
      required
        ? type
        : v.pipe(
            v.nullish(type, initial),
            v.transform((value) => value ?? undefined),
          ),
    )
  );

/** @param {Option} option @returns {OptionDescription} */
export function describeOption({ type, help, placeholder, required, automatic, methods, ...rest }) {
  const choices = rest.choices ?? (v.isOfType('picklist', type) ? Object(type).options : undefined);
  const facts = { help, choices, required, default: rest.default, automatic, methods, placeholder };
  // A copy, without the members that are undefined.
  return JSON.parse(JSON.stringify(facts));
}

/** The options of `reconstruct`, `simulate`, `readMeasurement`, figures and `readScene` by name, as plain data. */
export const optionTable = {
  reconstruct: mapTable(RECONSTRUCT, describeOption),
  simulate: mapTable(SIMULATE, describeOption),
  reading: mapTable(READING, describeOption),
  figure: mapTable(FIGURE, describeOption),
  pixels: mapTable(PIXELS, describeOption),
};

/**
 * A finding for each option that differs from its default and yet has no effect.
 * @param {Table} table
 * @param {Record<string, any>} settings Checked, with the defaults filled in.
 * @returns {Finding[]}
 */
export const unusedOptions = (table, settings) =>
  Object.entries(table).flatMap(([option, { default: initial, methods, methodsFor, needs }]) => {
    const value = settings[option];
    if (value === undefined || value === initial) return [];
    const users = methodsFor?.(value) ?? methods;
    const isForOthers = users && !users.includes(settings.method);
    const isMet = !needs || settings[needs.option] === needs.value;
    if (!isForOthers && isMet) return [];
    const subject = `The option "${option}"${methodsFor ? ` = ${JSON.stringify(value)}` : ''}`;
    const reason = isForOthers
      ? `on the method "${settings.method}"`
      : `unless "${needs?.option}" is "${needs?.value}"`;
    return {
      code: needs?.code ?? 'unused-option',
      message: `${subject} has no effect ${reason}.`,
      option,
      initial,
      takesEffect: {
        ...(isForOthers && { method: users[0] }),
        ...(!isMet && { [needs.option]: needs.value }),
      },
    };
  });
