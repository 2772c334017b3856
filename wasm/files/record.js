// The variables that Bornscope's own files hold beside the far field: written and read here alone.
import * as v from 'valibot';
import { inputError } from '../core/errors.js';
import * as is from '../core/validation.js';
import { countOf, damaged, quote } from './formats/variables.js';

/** @import { NumericVariable, Output, Variable } from './formats/variables.js' */
/** @import { FarField, Measurement } from '../core/types.js' */

const VERSION_NAME = 'bornscope_format_version';
/** Version 2 adds antennas at any places, sinograms and data of unknown scale. */
const NEWEST_VERSION = 2;

/** The variable that holds each kind of field. Of several in one file, the first is taken. */
export const VARIABLE_OF = {
  far: 'far_field',
  scattered: 'scattered_field',
  total: 'total_field',
  sinogram: 'sinogram',
};

export const INCIDENT = 'incident_field';
export const MASK = 'measured';

/** Each variable, and the member of a far field that it holds. */
const DISTANCES = /** @type {const} */ ([
  ['source_distance', 'sourceDistance'],
  ['receiver_distance', 'receiverDistance'],
]);
const ANGLES = /** @type {const} */ ([
  ['incidence_angles', 'incidenceAngles'],
  ['observation_angles', 'observationAngles'],
]);
const POSITIONS = /** @type {const} */ ([
  ['source_positions', 'sourcePositions'],
  ['receiver_positions', 'receiverPositions'],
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

/** @param {number} count */
const evenAngles = (count) => Array.from({ length: count }, (_, l) => (2 * Math.PI * l) / count);

/**
 * Where a field's antennas stand, as far as version 1 cannot say it.
 * @param {Partial<FarField>} field
 * @returns {Output}
 */
export function writePlaces(field) {
  const { detector, incidenceAngles, columns = 0 } = field;
  if (detector) {
    return {
      angles: vector([...(incidenceAngles ?? evenAngles(columns))]),
      detector_x: vector([...detector.x]),
      detector_distance: vector([detector.distance]),
    };
  }
  const angles = ANGLES.flatMap(([name, key]) =>
    field[key] ? [[name, vector([...field[key]])]] : [],
  );
  const positions = POSITIONS.flatMap(([name, key]) =>
    field[key] ? [[name, { ...vector(field[key].flat()), shape: [field[key].length, 2] }]] : [],
  );
  return Object.fromEntries([...angles, ...positions]);
}

/**
 * @param {Partial<Measurement>} data
 * @returns {Output}
 */
export function writeRecord(data) {
  const { fields = [], provenance, lengthUnit, roi, background, scaleIsUnknown } = data;
  const news = {
    ...writePlaces(fields[0] ?? {}),
    ...(scaleIsUnknown && { scale_is_unknown: vector([1]) }),
  };
  const distances = DISTANCES.filter(([, key]) => fields.some((field) => field[key])).map(
    ([name, key]) => [name, vector(fields.map((field) => field[key] ?? 0))],
  );
  return {
    [VERSION_NAME]: vector([Object.keys(news).length > 0 ? 2 : 1]),
    ...Object.fromEntries(distances),
    ...news,
    ...(background?.speed && { speed: vector([background.speed]) }),
    ...(background?.index && { medium_index: vector([background.index]) }),
    ...(roi && { roi: vector([...roi.center, roi.radius]) }),
    ...(lengthUnit && { length_unit: lengthUnit }),
    ...(provenance && { provenance: asciiJson(provenance) }),
  };
}

/** @param {Variable[]} variables @param {string} name */
export function textIn(variables, name) {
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
  if ([undefined, 1, NEWEST_VERSION].includes(version)) return version !== undefined;
  throw inputError(
    `The file has format version ${version}, but this Bornscope reads only versions 1 and ${NEWEST_VERSION}. ` +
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
    ...(numbersIn(variables, 'scale_is_unknown', 1)?.[0] && { scaleIsUnknown: true }),
  };
}

/** @param {Variable[]} variables @returns {Partial<FarField>} */
export const readOwnAngles = (variables) =>
  Object.fromEntries(
    ANGLES.flatMap(([name, key]) => {
      const found = variables.find((each) => each.name === name);
      return found?.type === 'numeric' ? [[key, found.load().re]] : [];
    }),
  );

/** A sinogram's, unless they are the even ones. @param {Variable[]} variables @param {number} count */
export function readOwnViews(variables, count) {
  const angles = numbersIn(variables, 'angles', count);
  return `${angles}` === `${evenAngles(count)}` ? undefined : angles;
}

/**
 * Which entries of `matrix` were measured, if the file says. In another program's file, `measured`
 * may as well be data, so there it counts only as zeros and ones, in the shape of the whole
 * matrix or in that of one wave number.
 * @param {Variable[]} variables
 * @param {NumericVariable} matrix
 * @param {number[]} sizes Rows and columns.
 * @param {boolean} isOwn
 */
export function readMask(variables, { shape }, sizes, isOwn) {
  if (isOwn) return numbersIn(variables, MASK, countOf(shape));
  const found = variables.find(({ name }) => name === MASK);
  if (found?.type !== 'numeric' || found.isComplex) return;
  if (![`${shape}`, `${sizes}`].includes(`${found.shape}`)) return;
  const { re } = found.load();
  return re.every((value) => value === 0 || value === 1) ? re : undefined;
}
