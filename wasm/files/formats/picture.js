// PNG anywhere, and JPEG where the host has a decoder, as brightness and opacity.
import { inputError } from '../../core/errors.js';
import { concatenate, startsWith, textFromBytes, viewOf } from './binary.js';
import { inflateZlib } from './compression.js';
import { needsSplitting, splitPasses } from './png-passes.js';
import { damaged } from './variables.js';

/**
 * @typedef {object} Picture
 * @property {number} width
 * @property {number} height
 * @property {(x: number, y: number) => number[]} pixel Red, green, blue and opacity, from 0 to 1.
 */

const MAX_PIXELS = 25e6;
const MAX_CHUNKS = 100_000;
const NEEDED_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND'];

/** @param {Uint8Array} bytes */
const isPng = (bytes) => startsWith(bytes, '\x89PNG');

/** @param {Uint8Array} bytes */
export const isPicture = (bytes) => isPng(bytes) || startsWith(bytes, '\xff\xd8\xff');

/** @param {number} width @param {number} height */
function checkSize(width, height) {
  if (width * height > 0 && width * height <= MAX_PIXELS) return;
  throw inputError(
    `The picture has ${width} x ${height} pixels, but 1 to ${MAX_PIXELS / 1e6} million are supported. Scale it down.`,
  );
}

/**
 * The PNG with only the chunks that make the picture, once they are known to unpack to no more
 * than its size: the decoder sets no bounds of its own.
 * @param {Uint8Array} bytes
 */
function vetPng(bytes) {
  const view = viewOf(bytes);
  /** @type {{ type: string, chunk: Uint8Array }[]} */
  const chunks = [];
  for (let at = 8; chunks.at(-1)?.type !== 'IEND';) {
    const end = at + 12 <= bytes.length ? at + 12 + view.getUint32(at) : Infinity;
    if (end > bytes.length || chunks.length > MAX_CHUNKS)
      throw damaged('the picture has lost its end');
    chunks.push({
      type: textFromBytes(bytes.subarray(at + 4, at + 8)),
      chunk: bytes.subarray(at, end),
    });
    at = end;
  }
  if (chunks.findLastIndex(({ type }) => type === 'IHDR') !== 0)
    throw damaged('the picture has no header');
  const [width, height] = [view.getUint32(16), view.getUint32(20)];
  checkSize(width, height);
  const packed = chunks
    .filter(({ type }) => type === 'IDAT')
    .map(({ chunk }) => chunk.subarray(8, -4));
  const lines = inflateZlib(concatenate(packed), 8 * (width + 1) * height + 64, 'the picture');
  const needed = chunks.filter(({ type }) => NEEDED_CHUNKS.includes(type));
  const png = concatenate([bytes.subarray(0, 8), ...needed.map(({ chunk }) => chunk)]);
  const colours = needed.filter(({ type }) => !type.startsWith('I')).map(({ chunk }) => chunk);
  return { png, width, height, colours, lines };
}

/** @param {import('fast-png').DecodedPng} png @returns {Picture} */
function fromPng({ width, height, data, depth, channels, palette, transparency }) {
  const most = 2 ** depth - 1;
  const rowBytes = Math.ceil((width * depth) / 8);
  /** @type {(x: number, y: number, channel: number) => number} */
  const sample =
    depth >= 8
      ? (x, y, channel) => data[(y * width + x) * channels + channel]
      : (x, y) =>
          (data[y * rowBytes + ((x * depth) >> 3)] >> (8 - depth - ((x * depth) & 7))) & most;
  /** @type {Picture['pixel']} */
  const pixel = (x, y) => {
    if (palette && channels === 1) {
      const [red = 0, green = 0, blue = 0, opacity = 255] = palette[sample(x, y, 0)] ?? [];
      return [red / 255, green / 255, blue / 255, opacity / 255];
    }
    const colour = [0, 1, 2].map((channel) => sample(x, y, channels >= 3 ? channel : 0));
    const isKeyed = transparency?.every((key, channel) => key === colour[channel]);
    const opacity = channels % 2 === 0 ? sample(x, y, channels - 1) / most : isKeyed ? 0 : 1;
    return [colour[0] / most, colour[1] / most, colour[2] / most, opacity];
  };
  return { width, height, pixel };
}

/** @param {Uint8Array} bytes @returns {Promise<Picture>} */
async function decodeByHost(bytes) {
  if (!globalThis.createImageBitmap || !globalThis.OffscreenCanvas) {
    throw inputError('Only the page reads JPEG. Convert the picture to PNG.');
  }
  const bitmap = await globalThis.createImageBitmap(new Blob([bytes.slice()])).catch(() => {
    throw damaged('the picture cannot be decoded');
  });
  const { width, height } = bitmap;
  checkSize(width, height);
  const context = /** @type {OffscreenCanvasRenderingContext2D} */ (
    new globalThis.OffscreenCanvas(width, height).getContext('2d')
  );
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  const { data } = context.getImageData(0, 0, width, height);
  return fromPng({ width, height, data, depth: 8, channels: 4, text: {} });
}

/**
 * @param {Uint8Array} bytes
 * @returns {Promise<Picture>}
 */
export async function decodePicture(bytes) {
  if (!isPng(bytes)) return decodeByHost(bytes);
  const { decode } = await import('fast-png');
  const { png, width, height, colours, lines } = vetPng(bytes);
  const read = (/** @type {Uint8Array} */ file) => fromPng(decode(file, { checkCrc: true }));
  try {
    if (!needsSplitting(png)) return read(png);
    const passes = splitPasses(png, colours, lines).map((pass) => ({ ...pass, ...read(pass.png) }));
    /** @type {Picture['pixel']} */
    const pixel = (x, y) => {
      const at = passes.findIndex(
        ({ left, top, across, down }) => x % across === left && y % down === top,
      );
      return passes[at].pixel(Math.floor(x / passes[at].across), Math.floor(y / passes[at].down));
    };
    return { width, height, pixel };
  } catch {
    throw damaged('the picture cannot be decoded');
  }
}
