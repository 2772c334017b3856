// A PNG or JPEG as a contrast.
import { closeFile, showScene } from '../../lab/actions.js';
import { boxOf, moved, rounded, scaled } from '../../lab/geometry.js';
import { presetOf } from '../../lab/presets.js';
import { truthOf } from '../../lab/settings.js';
import { getState } from '../../lab/state.js';
import { engine } from '../../lab/workers/pool.js';
import { addShape } from './selection.js';

/** Finer than any wave that the page can simulate at a comfortable speed. */
const LONGEST_SIDE = 128;

/**
 * Shrinks by half at a time: in one step, some browsers would skip pixels and lose thin lines.
 * @param {ImageBitmap | OffscreenCanvas} source
 * @returns {OffscreenCanvas}
 */
function shrunk(source) {
  const wanted = Math.min(1, LONGEST_SIDE / Math.max(source.width, source.height));
  const [width, height] = [source.width, source.height].map((side) =>
    Math.max(1, Math.round(side * Math.max(0.5, wanted))),
  );
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d')?.drawImage(source, 0, 0, width, height);
  return wanted < 0.5 ? shrunk(canvas) : canvas;
}

/**
 * The browser decodes and shrinks the picture; the shared reader turns it into a contrast.
 * @param {File} file
 * @returns {Promise<import('bornscope').Shape>} Inscribed in the ROI.
 */
async function pictureShape(file) {
  const bitmap = await createImageBitmap(file).catch(() => {
    throw new Error(`${file.name} cannot be read as a picture. Save it again as PNG or JPEG.`);
  });
  const canvas = shrunk(bitmap);
  bitmap.close();
  const bytes = new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
  const [shape] = (await engine.readScene(bytes, { name: 'picture.png' })).shapes;

  const [x, y, radius] = getState().roi;
  const fitted = scaled(moved(shape, [x, y]), (0.98 * radius) / Math.hypot(...boxOf(shape).half));
  return { ...rounded(fitted, radius), name: file.name };
}

/** @param {File} file */
export const addPicture = async (file) => addShape(await pictureShape(file));

/** Joins a scene of the user's own, and takes the place of a preset. @param {File} file */
export async function openPicture(file) {
  if (!truthOf(getState())) closeFile();
  if (presetOf(getState().scene)) showScene({ version: 1, shapes: [await pictureShape(file)] });
  else await addPicture(file);
}
