// An array of pixels, in any format that holds a contrast, as a scene of one image.
import { call } from '../core/engine.js';
import { inputError } from '../core/errors.js';
import { formatNumber } from '../core/numbers.js';
import { refusal } from '../core/warnings.js';
import { asCandidates, plainName, sidesOf } from './candidates.js';
import { findContrast, refuseHoles } from './contrast.js';
import { startsWith } from './formats/binary.js';
import { quote } from './formats/variables.js';
import { asContrast, madePhysical } from './pixel-values.js';
import { cutSample } from './samples.js';
import { isKappaName } from './wave-numbers.js';

/** @import { Quantity } from '../compute/scenes/quantity.js' */
/** @import { ComplexMatrix, Region, Scene, Value } from '../core/types.js' */
/** @import { Contrast } from './contrast.js' */
/** @import { Contents } from './formats/detect.js' */
/** @import { NumericVariable } from './formats/variables.js' */
/** @import { Warn } from './pixel-values.js' */

/**
 * @typedef {{ roi: Region, variable?: string, sample?: number, extent?: number[], holds?: Quantity,
 *   background?: number }} PixelOptions
 */

/** A reconstruction that we wrote as CSV has no other mark. */
const OWN_HEADINGS = 'x,y,re,im\n';

/** Of a scene's image, in pixels. */
const MAX_SIDE = 1024;

/** Coordinates that were rounded for a text file are off by less than this share of a pixel. */
const JITTER = 0.1;

/** An array of so few columns and so many more rows is a list of points, not a picture. */
const LIST = { columns: 6, ratio: 4 };

/**
 * The picture that is meant, where the variable holds several.
 * @param {Contents} contents
 * @param {NumericVariable} matrix Two real layers have been joined into one complex matrix.
 * @param {PixelOptions} options
 * @param {Warn} warn
 */
function pickPicture(contents, matrix, { variable, sample }, warn) {
  const found = contents.variables.find(({ name }) => name === matrix.name);
  const stored = found?.type === 'other' ? found.asStack?.() : found;
  const stack = stored?.type === 'numeric' ? stored : matrix;

  const isNamed =
    variable !== undefined || /^(q|contrast)(re|real)?(,|$)/.test(plainName(matrix.name));
  if (stack.isComplex && !isNamed && contents.variables.some(({ name }) => isKappaName(name))) {
    throw refusal({
      code: 'unclear-variable',
      message: `The complex ${quote(matrix.name)} beside a wave number looks like data, and so is no scene. Name it if it is one.`,
      option: 'variable',
      candidates: asCandidates([stack]),
    });
  }

  const isStack = sidesOf(stack).length > 2;
  if (!isStack && sample !== undefined) {
    warn({ code: 'sample-unused', message: 'The file holds only one picture.', option: 'sample' });
  }
  const isWhole = !isStack || (sample === undefined && sidesOf(matrix).length === 2);
  // A sample beyond any stack draws the message that asks for one.
  const { matrix: picture, assumed = [] } = isWhole
    ? { matrix }
    : cutSample(stack, { format: contents.format, sample: sample ?? Infinity });
  if (picture.isComplex && !stack.isComplex) {
    const message = `The two layers of ${quote(stack.name)} are read as a real and an imaginary part, not as two pictures.`;
    warn({ code: 'layers-joined', message, ...(isWhole && { option: 'sample' }) });
  }
  // Only a square picture at one end shows along which axis the pictures lie.
  const [first, second, third] = sidesOf(stack);
  if (third !== undefined && (first === second) === (second === third)) {
    for (const { finding } of assumed) warn({ code: 'axis-assumed', message: finding });
  }
  return picture;
}

/** The outer edges of evenly spaced pixels. @param {Float64Array} centres @param {string} name */
function edgesOf(centres, name) {
  const [first, last] = [centres[0], centres[centres.length - 1]];
  const step = (last - first) / (centres.length - 1);
  if (centres.every((centre, k) => Math.abs(centre - first - k * step) < JITTER * Math.abs(step))) {
    return [first - step / 2, last + step / 2];
  }
  throw inputError(
    `The values of ${name} are not evenly spaced, as pixels are. Interpolate to an even grid.`,
  );
}

/**
 * @param {Contrast} contrast
 * @param {PixelOptions} options
 * @returns {number[]} The outer edges of the first and last column, and of the first and last row.
 */
function extentOf({ rows, columns, x, y }, { extent, roi }) {
  if (extent) return extent;
  if (x && y) return [...edgesOf(x, 'x'), ...edgesOf(y, 'y')];
  if (columns <= LIST.columns && rows > LIST.ratio * columns) {
    throw refusal({
      code: 'extent-needed',
      message:
        `The array is ${rows} x ${columns}, more like a table than a picture. Head a table's ` +
        'columns x, y, re and im, or say where the picture lies.',
      option: 'extent',
    });
  }
  return roi.center.flatMap((middle) => [middle - roi.radius, middle + roi.radius]);
}

/** @param {ComplexMatrix} matrix @param {Warn} warn @returns {Promise<ComplexMatrix>} */
async function withinLimit(matrix, warn) {
  const [rows, columns] = [matrix.rows, matrix.columns].map((side) => Math.min(side, MAX_SIDE));
  if (rows === matrix.rows && columns === matrix.columns) return matrix;
  warn({
    code: 'pixels-averaged',
    message:
      `A scene has at most ${MAX_SIDE} pixels along a side, so the array's ${matrix.rows} x ` +
      `${matrix.columns} are averaged by area to ${rows} x ${columns}.`,
  });
  return call('averagePixels', { matrix, rows, columns });
}

/** @param {ComplexMatrix} matrix @param {number[]} extent @returns {Scene} */
function imageScene({ rows, columns, re, im }, [x0, x1, y0, y1]) {
  /** A scene lists the top row first. @type {Value[][]} */
  const pixels = Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => {
      const at =
        (y0 < y1 ? rows - 1 - row : row) * columns + (x0 < x1 ? column : columns - 1 - column);
      return im[at] === 0 ? re[at] : [re[at], im[at]];
    }),
  );
  const [left, right, bottom, top] = [x0, x1, y0, y1].map((edge) => formatNumber(edge, 5));
  return {
    version: 1,
    description: `${rows} x ${columns} pixels, x from ${left} to ${right}, y from ${bottom} to ${top}.`,
    shapes: [
      {
        type: 'image',
        center: [(x0 + x1) / 2, (y0 + y1) / 2],
        size: [Math.abs(x1 - x0), Math.abs(y1 - y0)],
        pixels,
        value: 1,
      },
    ],
  };
}

/**
 * @param {Uint8Array} bytes
 * @param {PixelOptions} options
 * @param {Warn} warn
 */
export async function pixelScene(bytes, options, warn) {
  const { contrast, taken, others, isOwn } = await findContrast(
    bytes,
    options.variable,
    (contents, matrix) => pickPicture(contents, matrix, options, warn),
  );
  if (options.variable === undefined && others.length > 0) {
    const message = `The pixels are read from ${quote(taken)}, and not from ${others.slice(0, 12).map(quote).join(', ')}.`;
    warn({ code: 'variable-chosen', message, option: 'variable' });
  }
  refuseHoles(contrast);
  const extent = extentOf(contrast, options);
  const isReconstruction = isOwn || startsWith(bytes, OWN_HEADINGS);
  const physical = madePhysical(await asContrast(contrast, options, warn), isReconstruction, warn);
  return imageScene(await withinLimit(physical, warn), extent);
}
