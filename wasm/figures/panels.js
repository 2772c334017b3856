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

/** @type {(noun: string, count: number) => HeatMap['x']} */
const numberedAxis = (noun, count) => ({
  label: `${noun} number`,
  min: 0.5,
  max: count + 0.5,
  whole: true,
});

/** Even angles round the circle. @type {(name: string, count: number) => HeatMap['x']} */
const angleAxis = (name, count) => ({
  label: `${name} (°)`,
  min: -180 / count,
  max: 360 - 180 / count,
  ticks: [0, 90, 180, 270],
});

/**
 * Antennas that a field lists one by one need not be evenly spaced, nor in order.
 * @param {FarField} field
 * @returns {Pick<HeatMap, 'x' | 'y'>}
 */
function dataAxes(field) {
  const { rows, columns } = field;
  if (field.detector) return { x: numberedAxis('view', columns), y: numberedAxis('pixel', rows) };
  const listsSources = field.sourcePositions ?? field.incidenceAngles;
  const listsReceivers = field.receiverPositions ?? field.observationAngles;
  return {
    x: listsSources ? numberedAxis('source', columns) : angleAxis('incidence', columns),
    y: listsReceivers ? numberedAxis('receiver', rows) : angleAxis('observation', rows),
  };
}

/**
 * One part of a matrix of data. Missing entries are NaN.
 * @param {FarField} field
 * @param {Part} part
 * @param {{ lengthUnit?: string }} [options]
 * @returns {HeatMap}
 */
export function farFieldPanel(field, part, { lengthUnit } = {}) {
  const { measured, kappa, detector } = field;
  const matrix = matrixPart(field, part);
  if (measured) matrix.values = matrix.values.map((value, k) => (measured[k] ? value : NaN));
  const isNear = field.receiverPositions ?? field.receiverDistance;
  const kind = detector ? 'Sinogram' : isNear ? 'Near field' : 'Far field';
  const name = partName('u', part);
  return {
    type: 'heatmap',
    title: `${kind}, ${name}, ${kappaText(kappa, lengthUnit)}`,
    matrix,
    scale: colourScale(colourMapFor(part), [matrix]),
    quantity: `${name}${part === 'phase' ? ' (rad)' : ''}${detector ? ', scattered over incident' : ''}`,
    missing: 'Not measured',
    ...dataAxes(field),
  };
}
