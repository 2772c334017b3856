// Questions about a scene's contrast.
import * as v from 'valibot';
import { call } from '../../core/engine.js';
import { image } from '../../core/matrices.js';
import * as is from '../../core/validation.js';
import { engineScene } from './schema.js';

/** @import { Image, Region, Scene } from '../../core/types.js' */

const rasteriseOptions = is.record({
  roi: is.regionOrUnitDisc,
  grid: v.optional(is.integer(2), 256),
  samples: v.optional(is.integer(1, 16), 1),
});

/**
 * The contrast on the pixels of a region's bounding square.
 * @param {Scene | string} scene
 * @param {{ roi?: Region | number[], grid?: number, samples?: number }} [options] Each pixel is
 *   the mean of `samples` × `samples` points.
 * @returns {Promise<Image>}
 */
export const rasterise = async (scene, options = {}) =>
  call('rasterise', { scene: engineScene(scene), ...is.parse(rasteriseOptions, options) });

/**
 * The relative L² distance of a picture from a scene's contrast, over the picture's region.
 * @param {Image} contrast
 * @param {Scene | string} truth
 * @returns {Promise<number>}
 */
export const relativeError = async (contrast, truth) =>
  call('relativeError', { image: is.parse(image, contrast, 'Image'), truth: engineScene(truth) });

/**
 * The smallest disc that holds the scene. Rejects if the scene is not physical.
 * @param {Scene | string} scene
 * @returns {Promise<Region>}
 */
export const sceneSupport = async (scene) => call('sceneSupport', { scene: engineScene(scene) });

/**
 * Rejects if the text is not a formula; `details.position` and `details.length` mark the fault.
 * @param {string} expression
 * @returns {Promise<void>}
 */
export const checkFormula = async (expression) =>
  call('checkFormula', { expression: is.parse(is.text, expression, 'The formula') });
