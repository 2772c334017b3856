// A picture as a scene: its ink becomes the contrast, which is zero on the background.
import { median } from '../core/numbers.js';

/** @import { Picture } from './formats/picture.js' */
/** @import { Scene } from '../core/types.js' */

/** In pixels. Finer detail shows only at wave numbers that take long to simulate. */
const MAX_SIDE = 256;
/** Each pixel of the scene is the mean of at most so many by so many of the picture's. */
const MAX_SAMPLES = 4;
/** The corners just fit into the default region of interest. */
const DIAGONAL = 1.98;
/** The contrast where the ink is solid. */
const FULL_INK = 0.5;
/** So many pixels along each edge are taken for the background. */
const EDGE_SAMPLES = 32;

/** @param {number} value */
const round = (value) => Math.round(1000 * value) / 1000;

/** Luma, with the weights of ITU-R BT.601. @param {number[]} colour */
const brightness = ([red, green, blue]) => 0.299 * red + 0.587 * green + 0.114 * blue;

/**
 * How much ink a colour is, judged by the picture's edge: opacity if that is transparent, else the
 * distance in brightness from it.
 * @param {Picture} picture
 * @returns {(colour: number[]) => number}
 */
function inkMeasure({ width, height, pixel }) {
  const edge = Array.from({ length: EDGE_SAMPLES }, (_, i) => {
    const [x, y] = [width, height].map((side) => Math.floor((side * i) / EDGE_SAMPLES));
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
