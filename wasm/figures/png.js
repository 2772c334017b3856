import * as v from 'valibot';
import * as is from '../core/validation.js';
import { object } from './schema.js';
import { figureSvg } from './svg.js';

/**
 * The figure as the bytes of a PNG file, with two pixels to each unit of the SVG.
 * @param {import('./description.js').Figure} figure
 * @param {{ draft?: boolean }} [options] A draft has one, and leaves the pixels of heat maps
 *   unblended. It is several times faster.
 * @returns {Promise<Uint8Array>}
 */
export async function figurePng(figure, options = {}) {
  const { draft } = is.parse(object({ draft: v.optional(is.flag) }), options);
  const svg = figureSvg(figure);
  const { svgToPng } = await import('#rasteriser');
  return svgToPng(svg, { zoom: draft ? 1 : 2, blend: !draft });
}
