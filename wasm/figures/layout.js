// What is drawn where in a panel. The page and figureSvg both draw from this, and add only their
// own frame and lettering.
import { formatNumber } from '../core/numbers.js';
import { axisRange } from './description.js';
import { textWidth } from './markup.js';
import {
  LINE_DASHES,
  colourOf,
  hatching,
  heatMapOutline,
  ruleMark,
  seriesMarks,
  tracePath,
} from './marks.js';
import { ticks } from './ticks.js';

/** @import { Point } from '../core/types.js' */
/** @import { HeatMap, Panel, Series } from './description.js' */
/** @import { Tick } from './ticks.js' */

/** @typedef {ReturnType<typeof layOutPanel>} PanelLayout */

const PIXELS_PER_TICK = 70;

/** A colour bar has the ticks of an axis of this share of the panel's width. */
const BAR_SHARE = 0.75;

const PHASE_TICKS = ['−π', '0', 'π'].map((label, k) => ({ value: (k - 1) * Math.PI, label }));

/** With fewer cells than this along each side, a heat map shows them as squares, not blended. */
const FEW_CELLS = 100;

/** @type {(range: HeatMap['x'], count: number, least?: number) => Tick[]} At least so many, if there can be. */
function enoughTicks(range, count, least = 2) {
  const found = ticks(range.min, range.max, { ...range, count });
  return found.length >= least || count > 8 ? found : enoughTicks(range, count + 1, least);
}

/**
 * A place on an axis is a share of its length: 0 at `min` and 1 at `max`.
 * @param {HeatMap['x']} range
 * @param {number} length In pixels.
 * @param {Tick[]} [given]
 */
function layOutAxis(range, length, given) {
  const { label, min, max, log } = range;
  const [along, back] = log ? [Math.log, Math.exp] : [Number, Number];
  const [start, span] = [along(min), along(max) - along(min)];
  const shareOf = (/** @type {number} */ value) => (along(value) - start) / span;
  const valueAt = (/** @type {number} */ share) => back(start + share * span);
  given ??= range.ticks?.map((value) => ({ value, label: formatNumber(value) }));
  const placed = (given ?? enoughTicks(range, Math.max(2, length / PIXELS_PER_TICK)))
    .filter(({ value }) => value >= min && value <= max)
    .map((tick) => ({ label: tick.label, share: shareOf(tick.value) }));
  return { label, min, max, ticks: placed, shareOf, valueAt };
}

/**
 * @param {Series[]} series
 * @param {number} sampleWidth
 * @param {boolean} prefersDashes
 * @returns {import('./marks.js').Look[]}
 */
function looksOf(series, sampleWidth, prefersDashes) {
  const curves = series.map(({ label, style = 'line', colour }, k) => ({
    label,
    style,
    index: colour ?? k,
  }));
  return curves.map(({ label, style, index }) => {
    const alike = curves.filter((other) => label && other.label && other.style === style);
    const colours = [...new Set(alike.map((other) => other.index))].reverse();
    const takesDashes = prefersDashes && style === 'line' && colours.length <= LINE_DASHES.length;
    const dashes = takesDashes ? LINE_DASHES[colours.indexOf(index)] : undefined;
    return { index, dashes, hasLookalike: !takesDashes && colours.length > 1, sampleWidth };
  });
}

/**
 * The axes, marks and legend of a panel whose frame has this size in pixels.
 * @param {Panel} panel
 * @param {{ width: number, height: number, sampleWidth?: number, prefersDashes?: boolean }} options
 *   `sampleWidth` is that of the legend's samples. `prefersDashes` tells a few dense curves apart
 *   by dashes, since symbols would hide the ripples of a small plot.
 */
export function layOutPanel(panel, { width, height, sampleWidth = 16, prefersDashes = false }) {
  const [x, y] = /** @type {const} */ (['x', 'y']).map((name, k) => {
    const range =
      panel.type === 'plot' ? { ...panel[name], ...axisRange(panel, name) } : panel[name];
    return layOutAxis(range, k ? height : width);
  });
  const widest = Math.max(0, ...x.ticks.map(({ label }) => textWidth(label)));
  const areCrowded = (widest + 4) * (x.ticks.length - 1) > width;
  if (areCrowded) x.ticks = x.ticks.filter((_, k) => k % 2 === 0);

  /** @param {Point} point @returns {Point} From the top left corner, as shares of the sides. */
  const locate = (point) => [x.shareOf(point[0]), 1 - y.shareOf(point[1])];
  /** @param {Point} point @returns {Point} */
  const toPixels = (point) => [width * x.shareOf(point[0]), height * (1 - y.shareOf(point[1]))];
  const frame = {
    x,
    y,
    locate,
    /** For SVG, in a square view box. @param {Point[]} points @param {number} side */
    path: (points, side) =>
      tracePath(points.map((point) => locate(point).map((share) => side * share))),
  };

  if (panel.type === 'heatmap') {
    const { matrix, scale, outline, barMin = scale.min } = panel;
    const hasGaps = matrix.values.some(Number.isNaN);
    const [bar, length] = [{ ...scale, min: barMin }, BAR_SHARE * width];
    const barTicks =
      scale.map === 'cyclic'
        ? PHASE_TICKS
        : enoughTicks(bar, Math.max(2, length / PIXELS_PER_TICK), 3);
    return {
      ...frame,
      marks: outline ? [heatMapOutline(outline, toPixels)] : [],
      legend: [],
      colours: [],
      barTicks: layOutAxis(bar, length, barTicks).ticks,
      hatching: hasGaps ? hatching({ width, height }) : undefined,
      // Blending would smear the neighbours over a missing entry.
      isCrisp: hasGaps || Math.max(matrix.rows, matrix.columns) < FEW_CELLS,
    };
  }
  const looks = looksOf(panel.series, sampleWidth, prefersDashes);
  const curves = panel.series.map((series, k) => seriesMarks(series, looks[k], toPixels));
  const rules = (panel.rules ?? []).map((rule) =>
    ruleMark(rule.label, width * x.shareOf(rule.x), { height, sampleWidth }),
  );
  return {
    ...frame,
    marks: [...rules, ...curves].flatMap(({ marks }) => marks),
    legend: [...curves, ...rules].flatMap(({ label, sample }) =>
      label ? [{ label, sample }] : [],
    ),
    colours: looks.map(colourOf),
    barTicks: [],
    hatching: undefined,
    isCrisp: false,
  };
}
