// Painting: strokes go into an image shape of their own.
import { boxOf } from '../../lab/geometry.js';
import { presetOf, presetState } from '../../lab/presets.js';
import { getState, setState } from '../../lab/state.js';
import { distance, minus, plus, rotate, times } from '../../widgets/points.js';
import { editor, setShapes } from './selection.js';

/** @import { ImageShape, Point, Shape } from 'bornscope' */

const NAME = 'Painting';
const PIXELS = 96;

/** Waves that are short enough for handwriting. */
const BLANK_PAGE = { scene: { version: /** @type {const} */ (1), shapes: [] }, kappa: 40 };

/** Hands over the brush: on a blank page, unless the scene is the visitor's own. */
export function startDrawing() {
  const { scene, file } = getState();
  setState(file || presetOf(scene) ? { ...presetState('fish'), ...BLANK_PAGE } : { view: null });
  editor.set({ isOpen: true, tool: 'brush' });
}

/** @param {number[]} roi @returns {Shape & ImageShape} Covers the ROI. */
export function blankPainting([x, y, radius]) {
  const pixels = Array.from({ length: PIXELS }, () => Array(PIXELS).fill(0));
  return {
    type: 'image',
    name: NAME,
    center: [x, y],
    size: [2 * radius, 2 * radius],
    pixels,
    value: 1,
  };
}

/** @param {Point} point @param {Point} from @param {Point} to */
function distanceToSegment(point, from, to) {
  const [along, offset] = [minus(to, from), minus(point, from)];
  const share = (offset[0] * along[0] + offset[1] * along[1]) / (distance(from, to) ** 2 || 1);
  return distance(point, plus(from, times(along, Math.max(0, Math.min(1, share)))));
}

/**
 * A painting with one more straight stroke.
 * @param {Shape & ImageShape} painting
 * @param {{ from: Point, to: Point, radius: number, value: number }} stroke A value of 0 erases.
 * @returns {Shape & ImageShape}
 */
export function withStroke(painting, { from, to, radius, value }) {
  const { center, half, rotation } = boxOf(painting);
  const [start, end] = [from, to].map((point) => rotate(minus(point, center), -rotation));
  const height = (2 * half[1]) / painting.pixels.length;
  const pixels = painting.pixels.map((row, i) => {
    const y = half[1] - (i + 0.5) * height;
    if (Math.abs(y - start[1]) > distance(start, end) + radius + height) return row;
    return row.map((old, k) => {
      const x = half[0] * ((2 * k + 1) / row.length - 1);
      const cover = Math.min(1, 0.5 + (radius - distanceToSegment([x, y], start, end)) / height);
      // A painting starts as the ROI's square, whose corners the result could not show.
      const isInCorner = Math.hypot(x / half[0], y / half[1]) > 0.97 && value !== 0;
      if (cover <= 0 || isInCorner || typeof old !== 'number') return old;
      // Few digits along the soft edge keep links short.
      return cover === 1 ? value : Number((old + cover * (value - old)).toFixed(2));
    });
  });
  return { ...painting, pixels };
}

/** Paints into the scene, or erases. @type {import('./painter.js').Brush} */
export const sceneBrush = {
  roi: () => getState().roi,
  radius: () => editor.get().brushRadius * getState().roi[2],
  isActive: () => editor.get().tool !== 'select',
  lift: () => setState({}),
  paint(from, to) {
    const { scene, roi } = getState();
    const { tool, brushValue } = editor.get();
    const { shapes } = scene;
    const index = shapes.findLastIndex(({ type, name }) => type === 'image' && name === NAME);
    if (index < 0 && tool === 'eraser') return;
    const old = index < 0 ? blankPainting(roi) : /** @type {ImageShape} */ (shapes[index]);
    const value = tool === 'eraser' ? 0 : brushValue;
    const painting = withStroke(old, { from, to, radius: sceneBrush.radius(), value });
    setShapes(shapes.toSpliced(index < 0 ? shapes.length : index, 1, painting), { draft: true });
  },
};
