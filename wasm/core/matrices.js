// Schemas for the values that hold arrays. The engine trusts the sizes that these have checked.
import * as v from 'valibot';
import {
  finite,
  flag,
  integer,
  mustBe,
  parse,
  points,
  positive,
  record,
  region,
  text,
} from './validation.js';

/** @import { ComplexMatrix, FarField, Image, Measurement, RealMatrix } from './types.js' */

/** A list of numbers, as a Float64Array. */
export const numbers = v.pipe(
  v.union(
    [v.instance(Float64Array), v.instance(Float32Array), v.array(v.number())],
    mustBe('a Float64Array'),
  ),
  v.transform((values) => (values instanceof Float64Array ? values : Float64Array.from(values))),
);

/**
 * An object of `entries` whose arrays `parts` have rows * columns elements.
 * @param {v.ObjectEntries} entries
 * @param {string[]} parts
 * @returns {v.GenericSchema<any>}
 */
const matrix = (entries, parts) =>
  v.pipe(
    v.object({ rows: integer(1), columns: integer(1), ...entries }, (issue) =>
      issue.expected === 'Object' ? mustBe('a matrix')(issue) : 'is missing. Add it.',
    ),
    v.check(
      (/** @type {any} */ value) =>
        parts.every((part) => !value[part] || value[part].length === value.rows * value.columns),
      'has arrays whose length is not rows * columns.',
    ),
  );

const complexParts = { re: numbers, im: numbers };

/** @type {v.GenericSchema<RealMatrix>} */
export const realMatrix = matrix({ values: numbers }, ['values']);

/** @type {v.GenericSchema<ComplexMatrix>} */
export const complexMatrix = matrix(complexParts, ['re', 'im']);

/** @type {v.GenericSchema<Image>} */
export const image = v.pipe(
  matrix({ ...complexParts, x: numbers, y: numbers, region }, ['re', 'im']),
  v.check(({ rows, columns }) => rows === columns, 'must be square.'),
);

const maskedField = matrix(
  {
    ...complexParts,
    kappa: positive,
    measured: v.optional(v.instance(Uint8Array, mustBe('a Uint8Array'))),
    sourceDistance: v.optional(positive),
    receiverDistance: v.optional(positive),
    incidenceAngles: v.optional(numbers),
    observationAngles: v.optional(numbers),
    sourcePositions: v.optional(points),
    receiverPositions: v.optional(points),
    detector: v.optional(record({ x: numbers, distance: finite })),
  },
  ['re', 'im', 'measured'],
);

/**
 * A mask that hides nothing is dropped, since the engine has better ways for complete data.
 * @type {v.GenericSchema<FarField>}
 */
export const farField = v.pipe(
  maskedField,
  v.transform(({ measured, ...field }) => (measured?.includes(0) ? { ...field, measured } : field)),
  v.check(
    (field) => !(field.detector && 'measured' in field),
    'is a sinogram with missing pixels, but needs every one. Fill them in, or leave out their views.',
  ),
);

const measurement = v.object(
  {
    fields: v.pipe(
      v.array(farField, mustBe('a list of far fields')),
      v.nonEmpty('is empty. Give a far field for at least one wave number.'),
      v.transform((fields) => fields.toSorted((a, b) => a.kappa - b.kappa)),
    ),
    provenance: v.optional(v.record(text, v.unknown(), mustBe('an object'))),
    lengthUnit: v.optional(text),
    roi: v.optional(region),
    background: v.optional(record({ speed: v.optional(positive), index: v.optional(positive) })),
    scaleIsUnknown: v.optional(flag),
  },
  'is missing. Pass what simulate or readMeasurement returns.',
);

/**
 * @param {unknown} data
 * @returns {Measurement} With its fields in ascending order of kappa.
 */
export const parseMeasurement = (data) => parse(measurement, data, 'Measurement');

/**
 * The options with which `readMeasurement` read the data, if it did, and what else
 * decides which advice fits.
 * @param {Measurement & { summary?: Record<string, any> }} data
 */
export const readingOf = ({ summary, provenance }) => ({
  ...summary?.options,
  hasAngleVectors: summary?.hasAngleVectors,
  isBorn: provenance?.model === 'born',
});
