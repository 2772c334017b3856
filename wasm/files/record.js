// The variables that Bornscope's own files hold beside the far field: written and read here alone.
import * as v from 'valibot';
import { inputError } from '../core/errors.js';
import * as is from '../core/validation.js';
import { countOf, damaged, quote } from './formats/variables.js';

/** @import { NumericVariable, Output, Variable } from './formats/variables.js' */
/** @import { Measurement } from '../core/types.js' */

const VERSION_NAME = 'bornscope_format_version';
const VERSION = 1;

/** Each variable, and the member of a far field that it holds; 0 or infinity stands for none. */
const DISTANCES = /** @type {const} */ ([
  ['source_distance', 'sourceDistance'],
  ['receiver_distance', 'receiverDistance'],
]);

/** @param {number[]} values One number is stored as a scalar. */
export const vector = (values) => ({
  shape: values.length === 1 ? [] : [values.length],
  re: Float64Array.from(values),
});

/** JSON in ASCII, on which all readers of MAT files agree. @param {unknown} value */
export const asciiJson = (value) =>
  JSON.stringify(value).replace(
    /[\x7f-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/**
 * @param {Partial<Measurement>} data
 * @returns {Output}
 */
export function writeRecord({ fields = [], provenance, lengthUnit, roi }) {
  const distances = DISTANCES.filter(([, key]) => fields.some((field) => field[key])).map(
    ([name, key]) => [name, vector(fields.map((field) => field[key] ?? 0))],
  );
  return {
    [VERSION_NAME]: vector([VERSION]),
    ...Object.fromEntries(distances),
    ...(roi && { roi: vector([...roi.center, roi.radius]) }),
    ...(lengthUnit && { length_unit: lengthUnit }),
    ...(provenance && { provenance: asciiJson(provenance) }),
  };
}

/** @param {Variable[]} variables @param {string} name */
function textIn(variables, name) {
  const found = variables.find((each) => each.name === name);
  return found?.type === 'text' ? found.text : undefined;
}

/** @param {Variable[]} variables @param {string} name @param {number[]} counts The lengths allowed. */
export function numbersIn(variables, name, ...counts) {
  const found = variables.find((each) => each.name === name);
  if (!found) return undefined;
  if (found.type === 'numeric' && counts.includes(countOf(found.shape))) return found.load().re;
  throw inputError(
    `The variable ${quote(name)} must hold ${[...new Set(counts)].join(' or ')} numbers.`,
  );
}

/**
 * Whether Bornscope wrote the file. Throws if a later Bornscope did.
 * @param {Variable[]} variables
 */
export function isOwnFile(variables) {
  const version = numbersIn(variables, VERSION_NAME, 1)?.[0];
  if (version === undefined || version === VERSION) return version !== undefined;
  throw inputError(
    `The file has format version ${version}, but this Bornscope reads only version ${VERSION}. ` +
      'Update Bornscope.',
  );
}

/** @param {string} text */
function parseProvenance(text) {
  try {
    return v.parse(v.record(v.string(), v.unknown()), JSON.parse(text));
  } catch {
    throw damaged('its "provenance" is not a JSON object');
  }
}

/**
 * @param {Variable[]} variables
 * @returns {Omit<Measurement, 'fields'>}
 */
export function readRecord(variables) {
  const provenance = textIn(variables, 'provenance');
  const lengthUnit = textIn(variables, 'length_unit');
  const roi = numbersIn(variables, 'roi', 3);
  return {
    ...(provenance && { provenance: parseProvenance(provenance) }),
    ...(lengthUnit && { lengthUnit }),
    ...(roi && { roi: is.parse(is.region, [...roi], 'The variable "roi"') }),
  };
}

/**
 * @param {Variable[]} variables
 * @param {number} index Of the far field.
 * @param {number} count Of all far fields.
 */
export function readDistances(variables, index, count) {
  const distances = DISTANCES.map(([name, key]) => {
    const values = numbersIn(variables, name, 1, count);
    return [key, values?.[values.length === 1 ? 0 : index]];
  });
  return Object.fromEntries(distances.filter(([, distance]) => distance && distance !== Infinity));
}

/**
 * Which entries of `matrix` were measured, if the file says. In another program's file, `measured`
 * may as well be data, so there it counts only as zeros and ones in the matrix's shape.
 * @param {Variable[]} variables
 * @param {NumericVariable} matrix
 * @param {boolean} isOwn
 */
export function readMask(variables, { shape }, isOwn) {
  if (isOwn) return numbersIn(variables, 'measured', countOf(shape));
  const found = variables.find(({ name }) => name === 'measured');
  if (found?.type !== 'numeric' || found.isComplex || `${found.shape}` !== `${shape}`) return;
  const { re } = found.load();
  return re.every((value) => value === 0 || value === 1) ? re : undefined;
}
