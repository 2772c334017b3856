// Lets the browser draw SVG. That needs a document, so it does not work in a worker.
import { BornscopeError } from '../core/errors.js';

/**
 * @param {string} svg
 * @param {{ zoom: number, blend: boolean }} options A browser always blends, at no great cost.
 * @returns {Promise<Uint8Array>}
 */
export async function svgToPng(svg, { zoom }) {
  if (typeof Image === 'undefined') {
    throw new BornscopeError(
      'environment',
      'A worker cannot draw a PNG. Call figurePng on the page.',
    );
  }
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(zoom * image.width, zoom * image.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const blob = await canvas.convertToBlob({ type: 'image/png' });
  return new Uint8Array(await blob.arrayBuffer());
}
