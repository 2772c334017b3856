// Pictures of contrasts, side by side on a shared colour scale.
import { colourScale, matrixPart } from './colours.js';

/** @import { Image } from '../api/types.js' */
/** @import { ColourScale } from './colours.js' */
/** @import { HeatMap } from './description.js' */

/** An imaginary part below this share of the real part is taken for rounding. */
const NEGLIGIBLE = 1e-6;

/** @param {Float64Array} values */
const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** @param {Image} image */
export const isComplex = ({ re, im }) => largest(im) > NEGLIGIBLE * largest(re);

/**
 * The scale that holds one part of all these pictures.
 * @param {Image[]} images
 * @param {'real' | 'imaginary'} part
 */
export const contrastScale = (images, part) =>
  colourScale(
    'diverging',
    images.map((image) => matrixPart(image, part)),
  );

/**
 * @param {string} title
 * @param {Image} image
 * @param {{ part?: 'real' | 'imaginary', scale: ColourScale, lengthUnit?: string }} options
 * @returns {HeatMap}
 */
export function contrastPanel(title, image, { part = 'real', scale, lengthUnit }) {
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
