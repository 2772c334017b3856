// Reads a file with given options and finds out what it holds.
import { defaultTruncation } from '../../lab/requests.js';
import { DEFAULT_SETTINGS, roiOf, roundedRoi } from '../../lab/settings.js';
import { engine } from '../../lab/workers/pool.js';

/** @import { Measurement, Region } from 'bornscope' */

/** @typedef {NonNullable<Parameters<typeof engine.readMeasurement>[1]>} ReadingOptions */
/** @typedef {{ name: string, bytes: Uint8Array, options: ReadingOptions }} Source */
/** @typedef {Awaited<ReturnType<typeof engine.inspect>>} Inspection */
/** @typedef {Awaited<ReturnType<typeof examine>>} Examination */

/** The file behind each measurement, for as long as that is in use. @type {WeakMap<Measurement, Source>} */
const sources = new WeakMap();

/** @param {Measurement} data */
export const sourceOf = (data) => sources.get(data);

/**
 * The unit disc, unless the data are in other units or come from elsewhere.
 * @param {Region | undefined} stated
 * @param {Inspection['fields'][number]} facts
 */
function chooseRegion(stated, { support, kappa, rows, columns }) {
  if (stated || !support) return roiOf(stated);
  const { center, radius } = support;
  const highestOrder = Math.min(rows, columns) / 2 - 1;
  const isResolved = highestOrder >= defaultTruncation({ kappa, roi: DEFAULT_SETTINGS.roi });
  // The estimated support is too large, so it is enough that most of it fits.
  const fits = Math.hypot(...center) + 0.8 * radius <= 1 && radius > 0.1;
  return isResolved && fits ? DEFAULT_SETTINGS.roi : roundedRoi(support);
}

/**
 * Inspects the highest wave number, which the laboratory shows first.
 * @param {Source} source
 */
export async function examine(source) {
  const data = await engine.readMeasurement(source.bytes, { name: source.name, ...source.options });
  sources.set(data, source);
  const inspection = await engine.inspect({ ...data, fields: data.fields.slice(-1) });
  return { data, inspection, roi: chooseRegion(data.roi, inspection.fields[0]) };
}
