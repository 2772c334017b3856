// Turns numbers into colours, for live canvases and exported figures alike.
import { interpolateViridis, schemeRdBu } from 'd3-scale-chromatic';

/** @import { ComplexMatrix, RealMatrix } from '../core/types.js' */

/** @typedef {'diverging' | 'sequential' | 'cyclic'} ColourMapName */
/** @typedef {{ map: ColourMapName, min: number, max: number }} ColourScale */
/** @typedef {'real' | 'imaginary' | 'modulus' | 'phase'} Part */

/** Odd, so that zero has the neutral colour of the diverging map to itself. */
const LEVELS = 255;

/** Where both ends of the cyclic map meet. */
const SEAM = [47, 20, 60];

/** @param {string} colour As '#rrggbb'. */
const channels = (colour) => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));

/** @type {(from: number[], to: number[], share: number) => number[]} */
const blend = (from, to, share) => from.map((level, k) => level + share * (to[k] - level));

/** @type {Record<ColourMapName, (t: number) => number[]>} */
const MAPS = {
  // d3's spline through these colours misses the middle one, which would tint zero.
  diverging: (t) => {
    const stop = Math.min(9, Math.floor(10 * t));
    const [from, to] = [10 - stop, 9 - stop].map((index) => channels(schemeRdBu[11][index]));
    return blend(from, to, 10 * t - stop);
  },
  sequential: (t) => channels(interpolateViridis(t)),
  cyclic: (t) => blend(MAPS.diverging(t), SEAM, (2 * t - 1) ** 6),
};

/** @type {Partial<Record<ColourMapName, Uint8ClampedArray<ArrayBuffer>>>} */
const tables = {};

/**
 * A lookup table of RGBA quadruples, from the lowest value to the highest. Do not change it.
 * @param {ColourMapName} name
 */
export const colourMap = (name) =>
  (tables[name] ??= Uint8ClampedArray.from(
    Array.from({ length: LEVELS }, (_, level) => [...MAPS[name](level / (LEVELS - 1)), 255]).flat(),
  ));

/**
 * One real part of a complex matrix. 'real' and 'imaginary' share their array with it.
 * @param {ComplexMatrix} matrix
 * @param {Part} part
 * @returns {RealMatrix}
 */
export function matrixPart({ rows, columns, re, im }, part) {
  const parts = {
    real: () => re,
    imaginary: () => im,
    modulus: () => re.map((real, k) => Math.hypot(real, im[k])),
    phase: () => re.map((real, k) => Math.atan2(im[k], real)),
  };
  return { rows, columns, values: parts[part]() };
}

/**
 * One scale for all these matrices: centred on zero, from zero, or from -π to π.
 * @param {ColourMapName} map
 * @param {RealMatrix[]} matrices
 * @returns {ColourScale}
 */
export function colourScale(map, matrices) {
  if (map === 'cyclic') return { map, min: -Math.PI, max: Math.PI };
  let largest = 0;
  for (const { values } of matrices) {
    for (let k = 0; k < values.length; k++) {
      const size = Math.abs(values[k]);
      if (size > largest && size < Infinity) largest = size;
    }
  }
  const max = largest || 1;
  return { map, min: map === 'diverging' ? -max : 0, max };
}

/**
 * RGBA pixels, as ImageData takes them, with the matrix's first row at the bottom.
 * Values beyond the scale take the colour of its end; NaN is transparent.
 * @param {RealMatrix} matrix
 * @param {ColourScale} scale
 */
export function colourise({ rows, columns, values }, { map, min, max }) {
  const table = new Uint32Array(colourMap(map).buffer);
  const pixels = new Uint32Array(rows * columns);
  const levelsPerUnit = (LEVELS - 1) / (max - min || 1);
  for (let row = 0; row < rows; row++) {
    const start = (rows - 1 - row) * columns;
    for (let column = 0; column < columns; column++) {
      const level = (values[row * columns + column] - min) * levelsPerUnit + 0.5;
      if (Number.isNaN(level)) continue;
      pixels[start + column] = table[level < 0 ? 0 : level < LEVELS ? level | 0 : LEVELS - 1];
    }
  }
  return new Uint8ClampedArray(pixels.buffer);
}
