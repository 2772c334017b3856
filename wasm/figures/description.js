// Figures as plain data. The page draws them live; figureSvg draws them for print.

/** @import { RealMatrix, Region } from '../core/types.js' */
/** @import { ColourScale } from './colours.js' */

/**
 * @typedef {object} Axis
 * @property {string} [label]
 * @property {number} [min] From the data by default.
 * @property {number} [max]
 * @property {boolean} [log]
 * @property {boolean} [whole] Ticks at whole numbers only.
 * @property {number[]} [ticks] In place of the automatic ones.
 */

/**
 * @typedef {object} HeatMap
 * @property {'heatmap'} type
 * @property {string} [title]
 * @property {RealMatrix} matrix Its first row is at the bottom.
 * @property {ColourScale} scale Neighbours with the same scale share one colour bar.
 * @property {Axis & { min: number, max: number }} x The outer edges of the pixels.
 * @property {Axis & { min: number, max: number }} y
 * @property {Region} [outline] A circle to draw on top.
 * @property {string} [outlineLabel] Its name in the legend.
 * @property {string} [quantity] Labels the colour bar.
 * @property {boolean} [isClipped] Values lie well beyond the scale, so its bar has pointed ends.
 * @property {number} [barMin] Where the bar starts, if above the scale's `min`.
 * @property {string} [missing] What NaN means, for the legend. It is hatched.
 */

/**
 * @typedef {object} Series
 * @property {string} [label] Its name in the legend.
 * @property {ArrayLike<number>} x
 * @property {ArrayLike<number>} y NaN leaves a gap.
 * @property {'line' | 'dashed' | 'points' | 'crosses' | 'rings'} [style] A line with symbols by default.
 * @property {number} [colour] An index into `seriesColours`, which picks the symbol too; its place
 *   in the list by default.
 */

/**
 * @typedef {object} Plot
 * @property {'plot'} type
 * @property {string} [title]
 * @property {Axis} x
 * @property {Axis} y
 * @property {Series[]} series
 * @property {{ x: number, label?: string }[]} [rules] Vertical lines.
 * @property {boolean} [square]
 */

/** @typedef {HeatMap | Plot} Panel */

/**
 * @typedef {object} Figure
 * @property {string} [title]
 * @property {string} [caption]
 * @property {Panel[]} panels Row by row.
 * @property {number} [columns] All in one row by default.
 */

/** After Okabe and Ito: distinct to colour-blind readers, and legible on white and on black. */
export const seriesColours = [
  '#0072b2',
  '#d55e00',
  '#009e73',
  '#cc79a7',
  '#e69f00',
  '#56b4e9',
  '#8c8c8c',
];

/**
 * The limits of a plot's axis: those that it states, or else the data's with a little room.
 * @param {Plot} plot
 * @param {'x' | 'y'} name
 * @returns {{ min: number, max: number }}
 */
export function axisRange(plot, name) {
  const { log, min, max } = plot[name];
  const along = log ? Math.log10 : Number;
  let [least, most] = [Infinity, -Infinity];
  for (const series of plot.series) {
    for (const value of Array.from(series[name], (value) => along(value))) {
      if (Number.isFinite(value)) [least, most] = [Math.min(least, value), Math.max(most, value)];
    }
  }
  if (least > most) [least, most] = [0, 1];
  if (min !== undefined) [least, most] = [along(min), Math.max(most, along(min))];
  if (max !== undefined) [least, most] = [Math.min(least, along(max)), along(max)];
  const room = 0.04 * (most - least) || 0.1 * Math.abs(most) || 1;
  const back = (/** @type {number} */ value) => (log ? 10 ** value : value);
  return { min: min ?? back(least - room), max: max ?? back(most + room) };
}
