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
 * Such as "κ = 84 m⁻¹".
 * @param {number | number[]} kappa
 * @param {string} [lengthUnit]
 */
export const kappaText = (kappa, lengthUnit) =>
  `κ = ${[kappa]
    .flat()
    .map((value) => formatNumber(value, 5))
    .join(', ')}${lengthUnit ? ` ${lengthUnit}⁻¹` : ''}`;

/**
 * One part of a function on the plane, with its region outlined.
 * @param {string} title
 * @param {Image} image
 * @param {{ part?: Part, scale?: ColourScale, lengthUnit?: string, symbol?: string }} [options]
 *   The function's symbol, such as q, labels the colour bar.
 * @returns {HeatMap}
 */
export function imagePanel(title, image, { part = 'real', scale, lengthUnit, symbol } = {}) {
  const { center, radius } = image.region;
  const [x, y] = ['x', 'y'].map((name, k) => ({
    label: lengthUnit ? `${name} (${lengthUnit})` : name,
    min: center[k] - radius,
    max: center[k] + radius,
  }));
  const matrix = matrixPart(image, part);
  scale ??= colourScale(colourMapFor(part), [matrix]);
  const label = symbol && { quantity: partName(symbol, part) };
  return {
    type: 'heatmap',
    title,
    matrix,
    scale,
    x,
    y,
    outline: image.region,
    outlineLabel: 'Region of interest',
    ...label,
  };
}

/**
 * Even angles round the circle, or else the antennas' numbers.
 * @param {number} count
 * @param {boolean} isListed The field lists these antennas or their directions one by one.
 * @param {[angle: string, antenna: string]} names
 * @returns {HeatMap['x']}
 */
function dataAxis(count, isListed, [angle, antenna]) {
  if (isListed) return { label: `${antenna} number`, min: 0.5, max: count + 0.5, whole: true };
  const half = 180 / count;
  return { label: `${angle} (°)`, min: -half, max: 360 - half, ticks: [0, 90, 180, 270] };
}

/**
 * One part of a matrix of data. Missing entries are NaN.
 * @param {FarField} field
 * @param {Part} part
 * @param {{ lengthUnit?: string }} [options]
 * @returns {HeatMap}
 */
export function farFieldPanel(field, part, { lengthUnit } = {}) {
  const { measured, rows, columns, kappa, sourcePositions, receiverPositions } = field;
  const matrix = matrixPart(field, part);
  if (measured) matrix.values = matrix.values.map((value, k) => (measured[k] ? value : NaN));
  const kind = receiverPositions || field.receiverDistance ? 'Near field' : 'Far field';
  return {
    type: 'heatmap',
    title: `${kind}, ${partName('u', part)}, ${kappaText(kappa, lengthUnit)}`,
    matrix,
    scale: colourScale(colourMapFor(part), [matrix]),
    quantity: partName('u', part) + (part === 'phase' ? ' (rad)' : ''),
    missing: 'Not measured',
    x: dataAxis(columns, Boolean(sourcePositions ?? field.incidenceAngles), [
      'incidence',
      'source',
    ]),
    y: dataAxis(rows, Boolean(receiverPositions ?? field.observationAngles), [
      'observation',
      'receiver',
    ]),
  };
}
