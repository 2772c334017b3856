// The frame, ticks and labels around a panel, whose top left corner is the origin.
import { formatNumber } from '../core/numbers.js';
import { element, FAINT_INK, round, text, textWidth } from './markup.js';
import { ticks } from './ticks.js';

/** @import { Axis } from './description.js' */

/** @typedef {ReturnType<typeof placeAxis>} PlacedAxis */

export const TICK_LENGTH = 4;

/** @param {string[]} strokes Path commands. */
export const outline = (strokes) =>
  element('path', { d: strokes.join(''), fill: 'none', stroke: FAINT_INK, 'stroke-width': 0.75 });

/**
 * Lays an axis between two pixel positions.
 * @param {Axis & { min: number, max: number }} axis
 * @param {number} start Where `min` lies.
 * @param {number} end
 */
export function placeAxis(axis, start, end) {
  const { min, max, log, whole, label } = axis;
  const along = log ? Math.log10 : Number;
  const length = Math.abs(end - start);
  const count = Math.max(4, length / 55);
  let marks =
    axis.ticks?.map((value) => ({ value, label: formatNumber(value) })) ??
    ticks(min, max, { count, log, whole });
  const widest = Math.max(0, ...marks.map((mark) => textWidth(mark.label)));
  if (start < end && (widest + 4) * (marks.length - 1) > length) {
    marks = marks.filter((_, index) => index % 2 === 0);
  }
  /** @param {number} value */
  const position = (value) =>
    start + ((end - start) * (along(value) - along(min))) / (along(max) - along(min));
  return { label, length, position, marks, widest };
}

/**
 * The markup, and how far it reaches beyond the frame.
 * @param {PlacedAxis} x
 * @param {PlacedAxis} y
 * @param {{ x?: boolean, y?: boolean }} [shared] The axes that a neighbour labels.
 */
export function drawAxes(x, y, shared = {}) {
  const [width, height] = [x.length, y.length];
  const labelsEnd = TICK_LENGTH + 3;
  const overhang = Math.max(TICK_LENGTH, x.widest / 2 - 6);
  const left = shared.y ? overhang : labelsEnd + y.widest + (y.label ? 20 : 0);
  const below = shared.x ? TICK_LENGTH : x.label ? 40 : 22;
  const strokes = [
    `M0 0H${width}V${height}H0Z`,
    ...x.marks.map(({ value }) => `M${round(x.position(value))} ${height}v${TICK_LENGTH}`),
    ...y.marks.map(({ value }) => `M0 ${round(y.position(value))}h${-TICK_LENGTH}`),
  ];
  const centred = { 'text-anchor': 'middle' };
  const xLabels = [
    ...x.marks.map(({ value, label }) => text(label, x.position(value), height + 18, centred)),
    x.label ? text(x.label, width / 2, height + 36, centred) : '',
  ];
  const yLabels = [
    ...y.marks.map(({ value, label }) =>
      text(label, -labelsEnd, y.position(value) + 4, { 'text-anchor': 'end' }),
    ),
    y.label ? text(y.label, -height / 2, 11 - left, { ...centred, transform: 'rotate(-90)' }) : '',
  ];
  const markup = [outline(strokes), ...(shared.x ? [] : xLabels), ...(shared.y ? [] : yLabels)];
  return { markup: markup.join(''), left, right: overhang, below };
}
