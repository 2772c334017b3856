// How a picture of a medium is named and coloured, for each quantity that it can show.
import { backgroundValue } from '../compute/scenes/quantity.js';
import { matrixPart } from './colours.js';
import { partName } from './panels.js';

/** @import { Background, Quantity } from '../compute/scenes/quantity.js' */
/** @import { Image } from '../core/types.js' */
/** @import { HeatMap } from './description.js' */

/** @type {Record<Quantity, { noun: string, name: string, symbol: string, unit?: string }>} */
const NAMES = {
  contrast: { noun: 'contrast', name: 'Contrast', symbol: 'q' },
  index: { noun: 'index', name: 'Refractive index', symbol: 'n' },
  permittivity: { noun: 'permittivity', name: 'Relative permittivity', symbol: 'ε' },
  speed: { noun: 'speed', name: 'Wave speed', symbol: 'c', unit: 'm/s' },
};

/** The speed has no bound as q nears −1, so its scale ends at this multiple of the background's. */
const FASTEST = 5;

/**
 * @param {Quantity} quantity
 * @param {Background} [background]
 * @returns {{ noun: string, symbol: string, label: (part: 'real' | 'imaginary') => string }}
 *   `label` is for the colour bar.
 */
export function namesOf(quantity, background) {
  const { noun, name, symbol, unit } = NAMES[quantity];
  if (quantity !== 'contrast' && backgroundValue(quantity, background) === undefined) {
    const ratio = `${symbol}/${symbol}₀`;
    return {
      noun,
      symbol: ratio,
      label: (part) => `${partName(ratio, part)}, relative to the background`,
    };
  }
  const suffix = unit ? ` (${unit})` : '';
  return { noun, symbol, label: (part) => `${name}, ${partName(symbol, part)}${suffix}` };
}

/**
 * The colours of each part, neutral at the background's value. Both span the same width, so that
 * faint artefacts in one of them look faint.
 * @param {Image[]} images Of the quantity.
 * @param {Quantity} quantity
 * @param {Background} [background]
 * @returns {Record<'real' | 'imaginary', Pick<HeatMap, 'scale' | 'isClipped' | 'barMin'>>}
 */
export function coloursOf(images, quantity, background) {
  const centre = quantity === 'contrast' ? 0 : (backgroundValue(quantity, background) ?? 1);
  const [real, imaginary] = /** @type {const} */ (['real', 'imaginary']).map((part) => {
    let [least, most] = [Infinity, -Infinity];
    for (const { values } of images.map((image) => matrixPart(image, part))) {
      for (const value of values.filter(Number.isFinite)) {
        [least, most] = [Math.min(least, value), Math.max(most, value)];
      }
    }
    return { least, most };
  });
  const reach = Math.max(
    0,
    centre - real.least,
    real.most - centre,
    -imaginary.least,
    imaginary.most,
  );
  const half =
    Math.min(reach, quantity === 'speed' ? (FASTEST - 1) * centre : reach) || centre || 1;
  /** @param {number} middle */
  const about = (middle) => ({
    scale: { map: /** @type {const} */ ('diverging'), min: middle - half, max: middle + half },
    ...(reach > half && { isClipped: true }),
  });
  // A bar should not offer negative indices or speeds.
  const barMin = Math.min(0, real.least);
  return {
    real: { ...about(centre), ...(centre > 0 && barMin > centre - half && { barMin }) },
    imaginary: about(0),
  };
}
