// The parts from which studies build their figures.
import { formatNumber } from '../core/numbers.js';
import { colourScale, matrixPart } from '../figures/colours.js';
import { imagePanel, isComplex, partName } from '../figures/panels.js';

/** @import { ColourScale } from '../figures/colours.js' */
/** @import { Axis } from '../figures/description.js' */
/** @import { Image, Region } from '../core/types.js' */
/** @import { Experiment, StudyFigure, StudyPanel, StudyRow, StudySeries, StudySettings } from './definition.js' */

/** @typedef {(typeof PARTS)[number]} Part */

export const PARTS = /** @type {const} */ (['real', 'imaginary']);

export const ERROR_LABEL = 'Relative L² error';

/** Reconstructions overshoot at jumps, so their colours reach a little beyond the truth's. */
const HEADROOM = 1.15;

/** @param {number} value */
export const exactly = (value) => formatNumber(value, 12);

/**
 * The axis of a swept setting, which stays put while the results arrive.
 * @param {string} label
 * @param {number[]} values Ascending.
 * @returns {Axis}
 */
export function sweptAxis(label, values) {
  const [first, last] = [values[0], values[values.length - 1]];
  const room = 0.02 * (last - first) || 1;
  return { label, min: first - room, max: last + room, whole: values.every(Number.isInteger) };
}

/**
 * One column of a table against another.
 * @param {StudyRow[]} rows
 * @param {string} x
 * @param {string} y
 * @param {Omit<StudySeries, 'x' | 'y'>} look
 * @param {(row: StudyRow) => Experiment} [experiment] What a point stands for.
 * @returns {StudySeries}
 */
export const curve = (rows, x, y, look, experiment) => ({
  ...look,
  x: rows.map((row) => row[x]),
  y: rows.map((row) => row[y] ?? NaN),
  experiments: experiment && rows.map(experiment),
});

/**
 * The first row with the least value in a column, if any has one.
 * @param {StudyRow[]} rows
 * @param {string} column
 * @returns {StudyRow | undefined}
 */
export const leastBy = (rows, column) =>
  rows.filter((row) => Number.isFinite(row[column])).sort((a, b) => a[column] - b[column])[0];

/**
 * What the experiments of a study have in common.
 * @param {StudySettings} settings
 */
export const setUp = ({ scene, roi, directions }) => ({ scene, roi, directions });

/**
 * The start of a caption.
 * @param {StudySettings} settings
 */
export function describeScene({ scene, roi }) {
  const [x, y, radius] = [...roi.center, roi.radius].map(exactly);
  const isUnit = x === '0' && y === '0' && radius === '1';
  return `${scene.name || 'Your scene'}${isUnit ? '' : `, in the disc of radius ${radius} about (${x}, ${y})`}`;
}

/**
 * Three digits even where the last is zero, so that errors are easy to compare.
 * @param {number} error
 */
export const errorText = (error) =>
  error >= 1e-5 && error < 9.99 ? `${(100 * error).toPrecision(3)}%` : formatNumber(error, 2);

/** @param {string} title @param {number | undefined} error */
export const withError = (title, error) =>
  Number.isFinite(error) ? `${title}, error ${errorText(Number(error))}` : title;

/**
 * Blank while the picture is still to come.
 * @param {string} title
 * @param {Image | undefined} image
 * @param {{ roi: Region, scale: ColourScale, part?: Part, symbol?: string,
 *   experiment?: Experiment }} options
 * @returns {StudyPanel}
 */
export function picturePanel(title, image, { roi, experiment, symbol = 'q', ...options }) {
  const none = Float64Array.of(NaN);
  const blank = { rows: 1, columns: 1, re: none, im: none, x: none, y: none, region: roi };
  const panel = imagePanel(title, image ?? blank, { symbol, ...options });
  const { min, max } = options.scale;
  return {
    ...panel,
    isClipped: panel.matrix.values.some((value) => value < min || value > max),
    missing: 'No result',
    experiment: image && experiment,
  };
}

/**
 * Makes panels on the true contrast's scale, which serves both of its parts.
 * @param {Image | undefined} truth
 * @param {StudySettings} settings
 * @returns {(title: string, image?: Image, experiment?: Experiment, part?: Part) => StudyPanel}
 */
export function onTruthScale(truth, { roi }) {
  const parts = truth ? PARTS.map((part) => matrixPart(truth, part)) : [];
  const max = HEADROOM * colourScale('diverging', parts).max;
  /** @type {ColourScale} */
  const scale = { map: 'diverging', min: -max, max };
  return (title, image, experiment, part) =>
    picturePanel(title, image, { roi, scale, part, experiment });
}

/**
 * @param {Image | undefined} truth
 * @param {StudySettings} settings
 * @returns {StudyFigure}
 */
export function truthFigure(truth, settings) {
  const parts = truth && isComplex(truth) ? PARTS : PARTS.slice(0, 1);
  const picture = onTruthScale(truth, settings);
  return {
    title: 'The true contrast',
    caption: `${describeScene(settings)}. ${settings.scene.description ?? ''}`,
    panels: parts.map((part) => picture(partName('q', part), truth, undefined, part)),
  };
}
