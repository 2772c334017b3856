// The parts from which studies build their figures.
import { formatNumber } from '../core/numbers.js';
import { colourScale, matrixPart } from '../figures/colours.js';
import { imagePanel, isComplex, partName } from '../figures/panels.js';

/** @import { ColourScale } from '../figures/colours.js' */
/** @import { Axis } from '../figures/description.js' */
/** @import { Image, Region } from '../core/types.js' */
/** @import { Experiment, StudyFigure, StudyPanel, StudyRow, StudySeries, StudySettings } from './definition.js' */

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
 * @param {{ roi: Region, scale: ColourScale, part?: 'real' | 'imaginary', experiment?: Experiment }} options
 * @returns {StudyPanel}
 */
export function picturePanel(title, image, { roi, experiment, ...options }) {
  const none = Float64Array.of(NaN);
  const blank = { rows: 1, columns: 1, re: none, im: none, x: none, y: none, region: roi };
  return { ...imagePanel(title, image ?? blank, options), experiment: image && experiment };
}

/**
 * The true contrast's scale, for both of its parts.
 * @param {Image | undefined} truth
 * @returns {ColourScale}
 */
export function truthScale(truth) {
  const parts = truth ? [matrixPart(truth, 'real'), matrixPart(truth, 'imaginary')] : [];
  const max = HEADROOM * colourScale('diverging', parts).max;
  return { map: 'diverging', min: -max, max };
}

/**
 * @param {Image | undefined} truth
 * @param {StudySettings} settings
 * @returns {StudyFigure}
 */
export function truthFigure(truth, settings) {
  /** @type {('real' | 'imaginary')[]} */
  const parts = truth && isComplex(truth) ? ['real', 'imaginary'] : ['real'];
  const options = { roi: settings.roi, scale: truthScale(truth) };
  return {
    title: 'The true contrast',
    caption: `${describeScene(settings)}. ${settings.scene.description ?? ''}`,
    panels: parts.map((part) => picturePanel(partName('q', part), truth, { ...options, part })),
  };
}
