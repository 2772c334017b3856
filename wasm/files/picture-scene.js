// A picture as a scene: ink is contrast, and the background is none.
import { median } from '../core/numbers.js';

/** @import { Picture } from './formats/picture.js' */
/** @import { Scene } from '../core/types.js' */

/** Finer detail than this is beyond any wave number that runs at once. */
const MAX_SIDE = 256;
/** Each pixel of the scene is the mean of at most so many by so many of the picture's. */
const MAX_SAMPLES = 4;
/** The corners just fit into the default region of interest. */
const DIAGONAL = 1.98;
const FULL_INK = 0.5;

/** @param {number} value */
const round = (value) => Math.round(1000 * value) / 1000;

/** @param {number[]} colour */
const brightness = ([red, green, blue]) => 0.299 * red + 0.587 * green + 0.114 * blue;

/**
 * How much ink a colour is, judged by the picture's edge: opacity if that is transparent, else the
 * distance in brightness from it.
 * @param {Picture} picture
 * @returns {(colour: number[]) => number}
 */
function inkMeasure({ width, height, pixel }) {
  const edge = Array.from({ length: 32 }, (_, i) => {
    const [x, y] = [width, height].map((side) => Math.floor((side * i) / 32));
    return [pixel(x, 0), pixel(x, height - 1), pixel(0, y), pixel(width - 1, y)];
  }).flat();
  if (median(edge.map((colour) => colour[3])) < 0.5) return (colour) => colour[3];
  const paper = median(edge.map(brightness));
  const fullInk = paper < 0.5 ? 1 : 0;
  return (colour) => colour[3] * Math.max(0, (brightness(colour) - paper) / (fullInk - paper));
}

/**
 * @param {Picture} picture
 * @returns {Scene}
 */
export function pictureScene(picture) {
  const { width, height, pixel } = picture;
  const ink = inkMeasure(picture);
  const shrink = Math.max(1, width / MAX_SIDE, height / MAX_SIDE);
  const [columns, rows] = [width, height].map((side) => Math.max(1, Math.round(side / shrink)));
  const samples = Math.min(MAX_SAMPLES, Math.ceil(shrink));
  /** @param {number} row @param {number} column */
  const meanInk = (row, column) => {
    let sum = 0;
    for (let i = 0.5; i < samples; i++) {
      for (let k = 0.5; k < samples; k++) {
        const [x, y] = [
          ((column + k / samples) * width) / columns,
          ((row + i / samples) * height) / rows,
        ];
        sum += ink(pixel(Math.floor(x), Math.floor(y)));
      }
    }
    return round(sum / samples ** 2);
  };
  const pixels = Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => meanInk(row, column)),
  );
  const side = (/** @type {number} */ length) =>
    Number(((DIAGONAL * length) / Math.hypot(width, height)).toPrecision(4));
  return {
    version: 1,
    shapes: [
      { type: 'image', center: [0, 0], size: [side(width), side(height)], pixels, value: FULL_INK },
    ],
  };
}
