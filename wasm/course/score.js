// Judges a contrast that was computed elsewhere, on a grid of its own.
import * as v from 'valibot';
import { engineScene } from '../compute/scenes/schema.js';
import { call, startClock } from '../core/engine.js';
import { complexMatrix, numbers } from '../core/matrices.js';
import { formatNumber, formatPercent } from '../core/numbers.js';
import { RECONSTRUCT } from '../core/options.js';
import * as is from '../core/validation.js';
import { summariseWarnings } from '../core/warnings.js';

/** @import { Contrast } from '../files/contrast.js' */
/** @import { Image, Region, Scene, Warned } from '../core/types.js' */

/** That of `reconstruct`, whose default picture therefore scores its own `relativeError`. */
const GRID = RECONSTRUCT.grid.default;

const LEAST_COVERAGE = 0.99;

/**
 * A likely mistake, such as a transposed array, is named if the error without it is below this
 * share of the error with it, and below this share of the contrast itself.
 */
const CLEAR_GAIN = 0.7;

const scoreOptions = is.record({ roi: is.regionOrUnitDisc });
const axesSchema = v.object({ x: v.optional(numbers), y: v.optional(numbers) });

/** @param {number} count @param {number} middle @param {number} radius */
const pixelCentres = (count, middle, radius) =>
  new Float64Array(count).map((_, k) => middle + radius * ((2 * k + 1) / count - 1));

/** A factor is shown as real if its imaginary part is below this share of its real part. */
const NEARLY_REAL = 0.2;

/** @param {[number, number]} factor */
function describeFactor([re, im]) {
  if (Math.abs(im) < NEARLY_REAL * Math.abs(re)) return formatNumber(re, 2);
  return `${formatNumber(re, 2)} ${im < 0 ? '−' : '+'} ${formatNumber(Math.abs(im), 2)}i`;
}

/** @param {any} score As the engine gives it. */
function likelySlip(score) {
  const [[code, error, cause]] = [
    ['transposed', score.transposedError, 'The array seems to be [x, y], not [y, x]'],
    ['upside-down', score.flippedError, 'The picture seems to be upside down'],
    ['turned', score.turnedError, 'The picture seems to be turned by 180°, as by a wrong sign'],
    ['scaled', score.scaledError, `A factor of ${describeFactor(score.bestFactor)} seems missing`],
  ].sort((a, b) => a[1] - b[1]);
  const message = `${cause}; without that slip the error would be ${formatPercent(error)}.`;
  return error < CLEAR_GAIN * Math.min(1, score.relativeError) && { code, message };
}

/**
 * The relative L² error of a contrast on any rectangular grid, over the whole region: the contrast
 * is interpolated bilinearly to 256 × 256 pixels, and is zero where its grid does not reach.
 * @param {Contrast} contrast As `readContrast` gives it. Without `x` and `y`, its entries are the
 *   pixels of the region's bounding square, with the bottom row first.
 * @param {Scene | string} truth
 * @param {{ roi?: Region | number[] }} [options]
 * @returns {Promise<{ contrast: Image, summary: Warned & { relativeError: number,
 *   coverage: number, seconds: number } }>} `coverage` is the share of the region that the grid
 *   reaches. The warnings name likely slips, such as a transposed array.
 */
export async function scoreContrast(contrast, truth, options = {}) {
  const { roi } = is.parse(scoreOptions, options);
  const matrix = is.parse(complexMatrix, contrast, 'The contrast');
  const {
    x = pixelCentres(matrix.columns, roi.center[0], roi.radius),
    y = pixelCentres(matrix.rows, roi.center[1], roi.radius),
  } = is.parse(axesSchema, contrast, 'The contrast');
  const clock = await startClock();
  const request = { contrast: { ...matrix, x, y }, truth: engineScene(truth), roi, grid: GRID };
  const score = await call('scoreContrast', request);
  const { image, relativeError, coverage } = score;
  const warnings = [
    !(contrast.x && contrast.y) && {
      code: 'axes-assumed',
      message: "There are no x and y, so the array is taken to fill the region's square.",
    },
    coverage < LEAST_COVERAGE && {
      code: 'partial-grid',
      message: `The grid covers ${formatPercent(coverage, 2)} of the region; the rest counts as zero.`,
    },
    likelySlip(score),
  ].filter((warning) => warning !== false);
  return {
    contrast: image,
    summary: { relativeError, coverage, seconds: clock(), ...summariseWarnings(warnings) },
  };
}
