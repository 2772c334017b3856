// How the page scales and labels its pictures of contrasts and data.
import { colourMapFor, colourScale, farFieldPanel, imagePanel, matrixPart } from 'bornscope';

/** @import { ColourScale, ComplexMatrix, FarField, HeatMap, Image, Part } from 'bornscope' */

/** Room on a contrast's scale for the overshoot of a reconstruction at edges. */
const HEADROOM = 1.25;

/** A part of a contrast that is smaller than this share of the other counts as absent. */
const FAINT = 0.05;

/**
 * The forward peak would leave the rest of the data white. So their scale is one that this share
 * of the entries fits into, though it spans no less than LEAST_OF_PEAK.
 */
const SHARE_ON_SCALE = 0.8;
const LEAST_OF_PEAK = 1 / 300;

/** @param {ColourScale} scale @param {number} factor @returns {ColourScale} */
const widened = ({ map, min, max }, factor) => ({ map, min: factor * min, max: factor * max });

/**
 * The scale of one part of a contrast. A part that is all but absent is shown on the scale of the
 * whole, so that faint artefacts look faint.
 * @param {ComplexMatrix} reference
 * @param {Part} part
 * @returns {ColourScale}
 */
export function contrastScale(reference, part) {
  const map = colourMapFor(part);
  const matrix = matrixPart(reference, part);
  const own = colourScale(map, [matrix]);
  if (part === 'modulus') return widened(own, HEADROOM);
  const whole = colourScale(map, [
    matrixPart(reference, 'real'),
    matrixPart(reference, 'imaginary'),
  ]);
  const isPresent = own.max > FAINT * whole.max && matrix.values.some(Boolean);
  return widened(isPresent ? own : whole, HEADROOM);
}

/**
 * A function on the plane, with its symbol beside the colour bar, by default on its contrastScale.
 * @param {string} title
 * @param {Image} image
 * @param {{ part: Part, scale?: ColourScale, lengthUnit?: string, symbol?: string }} options
 * @returns {HeatMap}
 */
export const planePicture = (title, image, { symbol = 'q', scale, ...options }) =>
  imagePanel(title, image, {
    ...options,
    symbol,
    scale: scale ?? contrastScale(image, options.part),
  });

/** @param {FarField} field @param {Part} part @param {string} [lengthUnit] @returns {HeatMap} */
export function farFieldPicture(field, part, lengthUnit) {
  const panel = farFieldPanel(field, part, { lengthUnit });
  // A sinogram has no forward peak.
  if (field.detector) return panel;
  const { values } = panel.matrix;
  // An odd stride samples all rows and columns alike.
  const stride = 2 * Math.floor(values.length / 4000) + 1;
  const sample = Float64Array.from({ length: values.length / stride }, (_, k) =>
    Math.abs(values[k * stride]),
  );
  const sizes = sample.filter((size) => size > 0).sort();
  /** @param {number} share */
  const quantile = (share) => sizes[Math.floor(share * sizes.length)];
  // The peak is a quantile too, so that one wild entry cannot blank the rest.
  const end = Math.max(LEAST_OF_PEAK * quantile(0.99), HEADROOM * quantile(SHARE_ON_SCALE));
  const share = end / panel.scale.max;
  const isClipped = part !== 'phase' && share < 1;
  const scale = widened(panel.scale, isClipped ? share : 1);
  return { ...panel, scale, isClipped };
}

/**
 * The modulus of the difference from the truth, inside the ROI.
 * @param {string} title
 * @param {Image} image
 * @param {Image} truth On the same pixels.
 * @param {{ scale?: ColourScale, lengthUnit?: string }} options
 */
export function errorPicture(title, image, truth, options) {
  const { x, y, columns, region } = image;
  const { center, radius } = region;
  /** @param {number} k */
  const isInside = (k) =>
    (x[k % columns] - center[0]) ** 2 + (y[Math.floor(k / columns)] - center[1]) ** 2 <=
    radius ** 2;
  const [re, im] = /** @type {const} */ (['re', 'im']).map((key) =>
    image[key].map((value, k) => (isInside(k) ? value - truth[key][k] : 0)),
  );
  return imagePanel(title, { ...image, re, im }, { ...options, part: 'modulus', symbol: 'Δq' });
}
