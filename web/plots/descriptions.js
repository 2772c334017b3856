// Descriptions of the pictures that several views show.
import { colourScale, formatNumber, matrixPart } from 'bornscope';

/** @import { ColourScale, ComplexMatrix, FarField, Image, Part } from 'bornscope' */
/** @import { LiveHeatMap } from './heat-map.js' */

/** Room on a contrast's scale for the overshoot of a reconstruction at edges. */
const HEADROOM = 1.25;

/** The far field's scale ends at this multiple of its root mean square, below the forward peak. */
const PEAK_CUT = 3;

/** @param {ColourScale} scale @param {number} factor @returns {ColourScale} */
const widened = ({ map, min, max }, factor) => ({ map, min: factor * min, max: factor * max });

/** @param {Part} part */
const mapFor = (part) =>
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
  if (part === 'modulus') return widened(own, HEADROOM);
  const whole = colourScale(map, [
    matrixPart(reference, 'real'),
    matrixPart(reference, 'imaginary'),
  ]);
  return widened(own.max > 0.05 * whole.max && matrix.values.some(Boolean) ? own : whole, HEADROOM);
}

/**
 * A function on the plane.
 * @param {string} title
 * @param {Image} image
 * @param {{ part: Part, scale: ColourScale, lengthUnit?: string, symbol?: string }} options
 * @returns {LiveHeatMap}
 */
export function imagePanel(title, image, { part, scale, lengthUnit, symbol = 'q' }) {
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
    quantity: partName(symbol, part),
  };
}

/**
 * @param {FarField} field Missing entries stay blank.
 * @param {Part} part
 * @returns {LiveHeatMap}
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
  const whole = colourScale(mapFor(part), [matrix]);
  const sum = matrix.values.reduce((total, value) => total + (value * value || 0), 0);
  const count = measured?.reduce((total, exists) => total + exists, 0) ?? rows * columns;
  const share = (PEAK_CUT * Math.sqrt(sum / count)) / whole.max;
  const isClipped = part !== 'phase' && share < 1;
  return {
    type: 'heatmap',
    title,
    matrix,
    scale: widened(whole, isClipped ? share : 1),
    isClipped,
    quantity: partName('u∞', part),
    x,
    y,
  };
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
