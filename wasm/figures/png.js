import { figureSvg } from './svg.js';

/** Pixels for each unit of the SVG: sharp on dense screens and in print. */
const ZOOM = 2;

/**
 * The figure as the bytes of a PNG file.
 * @param {import('./description.js').Figure} figure
 * @returns {Promise<Uint8Array>}
 */
export async function figurePng(figure) {
  const svg = figureSvg(figure);
  const { svgToPng } = await import('#rasteriser');
  return svgToPng(svg, ZOOM);
}
