// A contrast as a refractive index, a permittivity or a wave speed.
import * as v from 'valibot';
import { callLoaded, loadEngine } from '../../core/engine.js';
import { quantity } from '../../core/figure-options.js';
import { image } from '../../core/matrices.js';
import * as is from '../../core/validation.js';

/** @import { Image } from '../../core/types.js' */

/** @typedef {v.InferOutput<typeof quantity>} Quantity */

/** @typedef {{ speed?: number, index?: number }} Background The speed is in m/s. */

export const backgroundSchema = v.optional(
  v.object(
    { speed: v.optional(is.positive), index: v.optional(is.positive) },
    is.mustBe('an object with "speed" or "index"'),
  ),
);

/**
 * What the quantity is where q = 0, if that is known.
 * @param {Quantity} quantity
 * @param {Background} [background]
 */
export const backgroundValue = (quantity, { speed, index } = {}) =>
  ({ contrast: undefined, index, permittivity: index && index ** 2, speed })[quantity];

/**
 * Needs the engine loaded, unless the quantity is the contrast itself.
 * @param {Image} matrix
 * @param {Quantity} quantity
 * @param {Background} [background]
 * @returns {Image}
 */
export function inQuantity(matrix, quantity, background) {
  if (quantity === 'contrast') return matrix;
  const request = { matrix, quantity, background: backgroundValue(quantity, background) ?? 1 };
  return { ...matrix, ...callLoaded('fromContrast', request) };
}

const schema = is.record({ quantity, background: backgroundSchema });

/**
 * A contrast as the index n₀ √(1 + q), the relative permittivity n₀² (1 + q) or the speed
 * c₀ / √(1 + q). The index and the speed are NaN where Re q ≤ −1.
 * @param {Image} contrast
 * @param {{ quantity: Quantity, background?: Background }} options Where the background does not
 *   give n₀ or c₀, the values are relative to it.
 * @returns {Promise<Image>}
 */
export async function convertContrast(contrast, options) {
  const matrix = is.parse(image, contrast, 'Image');
  const { quantity, background } = is.parse(schema, options);
  await loadEngine();
  return inQuantity(matrix, quantity, background);
}
