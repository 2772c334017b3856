// The stages of the direct method that rearrange the data, and need no radial basis.
import * as v from 'valibot';
import { call, runTask } from '../core/engine.js';
import { complexMatrix, image, parseMeasurement, readingOf } from '../core/matrices.js';
import { schemasOf } from '../core/option-tables.js';
import { RECONSTRUCT } from '../core/options.js';
import * as is from '../core/validation.js';
import { summariseWarnings } from '../core/warnings.js';
import { scaleOf, select, selectFields } from './selection.js';

/** @import { ComplexMatrix, Control, Image, Measurement, Warned } from '../core/types.js' */
/** @import { Selection } from './selection.js' */

/** @typedef {{ truncation?: number, reciprocity?: boolean }} DiagonalOptions */

const { kappa, roi, truncation, reciprocity } = schemasOf(RECONSTRUCT);
const selection = { kappa, roi };
const diagonalEntries = { truncation, reciprocity };

/**
 * The deflection correction: from full data to a far field that is close to the Born data of
 * p = 2 (n − 1), with n the refractive index. Any Born method gives p, and
 * `contrastFromLinearised` turns that into q.
 * @param {Measurement} measurement
 * @param {Selection & Control} [options]
 * @returns {Promise<Measurement & { summary: Warned & { bending: number } }>} One wave number.
 */
export async function linearise(measurement, options = {}) {
  const data = parseMeasurement(measurement);
  const settings = is.parse(is.record({ ...selection, ...is.control }), options);
  const { field, roi, warnings: doubts } = await select(data, settings);
  const request = {
    field,
    roi,
    bornData: data.provenance?.model === 'born',
    scaleIsKnown: scaleOf(measurement) !== 'assumed',
  };
  const linear = await runTask('linearise', request, 'Correcting', settings);
  const warnings = summariseWarnings([...doubts, ...linear.warnings], {
    reading: readingOf(measurement),
  });
  return {
    fields: [linear.field],
    roi,
    ...(data.lengthUnit && { lengthUnit: data.lengthUnit }),
    summary: { bending: linear.bending, ...warnings },
  };
}

/**
 * q = p + p² / 4, from a picture p of data that `linearise` has corrected.
 * @param {Image} picture
 * @returns {Promise<Image>}
 */
export const contrastFromLinearised = async (picture) =>
  call('contrastFromLinearised', { image: is.parse(image, picture, 'Image') });

/**
 * The far field operator in the Fourier basis that is modulated to the region's centre.
 * @param {Measurement} data
 * @param {Selection & { maxOrder?: number }} [options] By default, and at most, `maxOrder` is the
 *   highest order that the directions resolve.
 * @returns {Promise<ComplexMatrix & { maxOrder: number }>} a[m, n] is in row m + maxOrder and
 *   column n + maxOrder.
 */
export async function coefficients(data, options = {}) {
  const settings = is.parse(
    is.record({ ...selection, maxOrder: v.optional(is.integer(0)) }),
    options,
  );
  const { field, roi } = await select(parseMeasurement(data), settings);
  const matrix = await call('coefficients', { field, roi, maxOrder: settings.maxOrder });
  return { ...matrix, maxOrder: (matrix.rows - 1) / 2 };
}

/**
 * The right-hand sides, for j = −2N..2N: entry k is iʲ a[m, m − j] with m = k + ⌈j/2⌉. The factor
 * iʲ makes the blocks real. With `reciprocity`, each entry is averaged with its mirror image.
 * @param {ComplexMatrix} matrix As `coefficients` returns it.
 * @param {DiagonalOptions} [options] By default N is the matrix's highest order.
 * @returns {Promise<import('./stages.js').FrequencyVector[]>}
 */
export const diagonals = async (matrix, options = {}) =>
  call('diagonals', {
    coefficients: is.parse(complexMatrix, matrix, 'Coefficients'),
    ...is.parse(is.record(diagonalEntries), options),
  });

/**
 * The distance between the right-hand sides of two measurements. With Born data as `reference`,
 * this is the `discrepancy` that the paper gives to Morozov's principle for full data.
 * @param {Measurement} data
 * @param {Measurement} reference
 * @param {Selection & DiagonalOptions} [options]
 * @returns {Promise<number>}
 */
export async function discrepancy(data, reference, options = {}) {
  const settings = is.parse(is.record({ ...selection, ...diagonalEntries }), options);
  const { field, roi } = await select(parseMeasurement(data), settings);
  const [other] = await selectFields(parseMeasurement(reference), field.kappa);
  return call('discrepancy', {
    ...settings,
    field,
    roi,
    reference: { ...other, kappa: field.kappa },
  });
}

/**
 * The data as samples of the contrast's Fourier transform, which Born data are: u / κ² at the
 * points (x, y) = κ (x̂ − d), for each measured entry, row by row.
 * @param {Measurement} data
 * @param {{ kappa?: number }} [options]
 * @returns {Promise<Record<'x' | 'y' | 're' | 'im', Float64Array>>}
 */
export async function fourierSamples(data, options = {}) {
  const settings = is.parse(is.record({ kappa }), options);
  const field = (await selectFields(parseMeasurement(data), settings.kappa)).at(-1);
  return call('fourierSamples', { field });
}
