// Descriptions of the pictures that several views show.
import { colourScale, formatNumber, matrixPart } from 'bornscope';

/** @import { ColourScale, ComplexMatrix, FarField, HeatMap, Image, Part } from 'bornscope' */

/** @param {Part} part */
export const mapFor = (part) =>
  /** @type {const} */ ({
    real: 'diverging',
    imaginary: 'diverging',
    modulus: 'sequential',
    phase: 'cyclic',
  })[part];

/** @param {string} symbol @param {Part} part @returns {string} Such as "Re q". */
export const partName = (symbol, part) =>
  ({
    real: `Re ${symbol}`,
    imaginary: `Im ${symbol}`,
    modulus: `|${symbol}|`,
    phase: `arg ${symbol}`,
  })[part];

/**
 * The scale of one part of a contrast. A part that is all but absent is shown on the scale of the
 * whole, so that faint artefacts look faint.
 * @param {ComplexMatrix} reference
 * @param {Part} part
 * @returns {ColourScale}
 */
export function contrastScale(reference, part) {
  const map = mapFor(part);
  const matrix = matrixPart(reference, part);
  const own = colourScale(map, [matrix]);
  if (part === 'modulus') return own;
  const whole = colourScale(map, [
    matrixPart(reference, 'real'),
    matrixPart(reference, 'imaginary'),
  ]);
  return own.max > 0.05 * whole.max && matrix.values.some(Boolean) ? own : whole;
}

/**
 * A function on the plane.
 * @param {string} title
 * @param {Image} image
 * @param {{ part: Part, scale: ColourScale, lengthUnit?: string }} options
 * @returns {HeatMap}
 */
export function imagePanel(title, image, { part, scale, lengthUnit }) {
  const { center, radius } = image.region;
  const [x, y] = ['x', 'y'].map((name, k) => ({
    label: lengthUnit ? `${name} (${lengthUnit})` : name,
    min: center[k] - radius,
    max: center[k] + radius,
  }));
  return {
    type: 'heatmap',
    title,
    matrix: matrixPart(image, part),
    scale,
    x,
    y,
    outline: image.region,
  };
}

/**
 * @param {FarField} field Missing entries stay blank.
 * @param {Part} part
 * @returns {HeatMap}
 */
export function farFieldPanel(field, part) {
  const { measured, rows, columns, kappa } = field;
  const matrix = matrixPart(field, part);
  if (measured) matrix.values = matrix.values.map((value, k) => (measured[k] ? value : NaN));
  const [x, y] = [columns, rows].map((count, k) => ({
    label: `${k ? 'observation' : 'incidence'} (°)`,
    min: -180 / count,
    max: 360 - 180 / count,
    ticks: [0, 90, 180, 270],
  }));
  const title = `Far field, ${partName('u∞', part)}, κ = ${formatNumber(kappa, 5)}`;
  return { type: 'heatmap', title, matrix, scale: colourScale(mapFor(part), [matrix]), x, y };
}

/**
 * @param {Image} image
 * @param {Image} truth On the same pixels.
 * @returns {Image} Their difference inside the ROI.
 */
export function differenceOf(image, truth) {
  const { x, y, columns, region } = image;
  /** @param {number} k */
  const isInside = (k) =>
    (x[k % columns] - region.center[0]) ** 2 +
      (y[Math.floor(k / columns)] - region.center[1]) ** 2 <=
    region.radius ** 2;
  const [re, im] = /** @type {const} */ (['re', 'im']).map((key) =>
    image[key].map((value, k) => (isInside(k) ? value - truth[key][k] : 0)),
  );
  return { ...image, re, im };
}
