// Heat maps of the API's values.
import { formatNumber } from '../core/numbers.js';
import { colourScale, matrixPart } from './colours.js';

/** @import { FarField, Image } from '../core/types.js' */
/** @import { ColourScale, Part } from './colours.js' */
/** @import { HeatMap } from './description.js' */

/** An imaginary part below this share of the real part is taken for rounding. */
const NEGLIGIBLE = 1e-6;

/** @param {Float64Array} values */
const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** @param {Image} image */
export const isComplex = ({ re, im }) => largest(im) > NEGLIGIBLE * largest(re);

/**
 * The colour map that suits a part of a complex number.
 * @param {Part} part
 */
export const colourMapFor = (part) =>
  part === 'phase' ? 'cyclic' : part === 'modulus' ? 'sequential' : 'diverging';

/**
 * Such as "Re q".
 * @param {string} symbol
 * @param {Part} part
 */
export const partName = (symbol, part) =>
  ({
    real: `Re ${symbol}`,
    imaginary: `Im ${symbol}`,
    modulus: `|${symbol}|`,
    phase: `arg ${symbol}`,
  })[part];

/**
 * One part of a function on the plane, with its region outlined.
 * @param {string} title
 * @param {Image} image
 * @param {{ part?: Part, scale?: ColourScale, lengthUnit?: string }} [options]
 * @returns {HeatMap}
 */
export function imagePanel(title, image, { part = 'real', scale, lengthUnit } = {}) {
  const { center, radius } = image.region;
  const [x, y] = ['x', 'y'].map((name, k) => ({
    label: lengthUnit ? `${name} (${lengthUnit})` : name,
    min: center[k] - radius,
    max: center[k] + radius,
  }));
  const matrix = matrixPart(image, part);
  scale ??= colourScale(colourMapFor(part), [matrix]);
  return { type: 'heatmap', title, matrix, scale, x, y, outline: image.region };
}

/**
 * One part of a far field matrix. Missing entries stay blank.
 * @param {FarField} field
 * @param {Part} part
 * @returns {HeatMap}
 */
export function farFieldPanel(field, part) {
  const { measured, rows, columns, kappa } = field;
  const matrix = matrixPart(field, part);
  if (measured) matrix.values = matrix.values.map((value, k) => (measured[k] ? value : NaN));
  const [x, y] = [columns, rows].map((count, k) => ({
    label: `${k === 0 ? 'incidence' : 'observation'} (°)`,
    min: -180 / count,
    max: 360 - 180 / count,
    ticks: [0, 90, 180, 270],
  }));
  const title = `Far field, ${partName('u', part)}, κ = ${formatNumber(kappa, 5)}`;
  return { type: 'heatmap', title, matrix, scale: colourScale(colourMapFor(part), [matrix]), x, y };
}
