// An interlaced PNG as seven plain ones. The decoder misreads interlacing below 8 bits a pixel.
import { zlibSync } from 'fflate';
import { concatenate, viewOf } from './binary.js';
import { crc32 } from './compression.js';
import { utf8 } from './text.js';

/** Adam7: where each pass starts, and its steps. */
const PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** Places in the file. The header is the first chunk. */
const AT = { header: 16, depth: 24, interlace: 28 };

/** @param {Uint8Array} png */
export const needsSplitting = (png) => png[AT.interlace] === 1 && png[AT.depth] < 8;

/** @param {string} type @param {Uint8Array} data */
export function pngChunk(type, data) {
  const chunk = concatenate([new Uint8Array(4), utf8(type), data, new Uint8Array(4)]);
  viewOf(chunk).setUint32(0, data.length);
  viewOf(chunk).setUint32(chunk.length - 4, crc32(chunk.subarray(4, -4)));
  return chunk;
}

/**
 * @param {Uint8Array} png With one sample for each pixel.
 * @param {Uint8Array[]} colours Its chunks of palette and transparency.
 * @param {Uint8Array} lines Its unpacked data.
 * @returns {{ png: Uint8Array, left: number, top: number, across: number, down: number }[]} The
 *   passes that have pixels, with their first pixel and their steps.
 */
export function splitPasses(png, colours, lines) {
  const [width, height] = [0, 4].map((offset) => viewOf(png).getUint32(AT.header + offset));
  let at = 0;
  return PASSES.flatMap(([left, top, across, down]) => {
    const [columns, rows] = [(width - left) / across, (height - top) / down].map(Math.ceil);
    if (columns <= 0 || rows <= 0) return [];
    const header = png.slice(AT.header, AT.interlace + 1).fill(0, -1);
    viewOf(header).setUint32(0, columns);
    viewOf(header).setUint32(4, rows);
    const data = lines.subarray(at, (at += rows * (1 + Math.ceil((columns * png[AT.depth]) / 8))));
    if (at > lines.length) throw new RangeError('The picture ends early');
    const chunks = [
      pngChunk('IHDR', header),
      ...colours,
      pngChunk('IDAT', zlibSync(data, { level: 0 })),
      pngChunk('IEND', new Uint8Array()),
    ];
    return { png: concatenate([png.subarray(0, 8), ...chunks]), left, top, across, down };
  });
}
