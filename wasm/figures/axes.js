// The printed frame, ticks and labels around a panel, whose top left corner is the origin.
import { element, FAINT_INK, round, text, textWidth } from './markup.js';

/** @import { PanelLayout } from './layout.js' */

export const TICK_LENGTH = 4;

/** @param {string[]} strokes Path commands. */
export const outline = (strokes) =>
  element('path', { d: strokes.join(''), fill: 'none', stroke: FAINT_INK, 'stroke-width': 0.75 });

/** @param {{ label: string }[]} entries */
export const widestLabel = (entries) =>
  Math.max(0, ...entries.map(({ label }) => textWidth(label)));

/**
 * The markup, and how far it reaches beyond the frame.
 * @param {PanelLayout} layout
 * @param {{ width: number, height: number }} size
 * @param {{ x?: boolean, y?: boolean }} [shared] The axes that a neighbour labels.
 */
export function drawAxes({ x, y }, { width, height }, shared = {}) {
  const labelsEnd = TICK_LENGTH + 3;
  const overhang = Math.max(TICK_LENGTH, widestLabel(x.ticks) / 2 - 6);
  const left = shared.y ? overhang : labelsEnd + widestLabel(y.ticks) + (y.label ? 20 : 0);
  const below = shared.x ? TICK_LENGTH : x.label ? 40 : 22;
  const strokes = [
    `M0 0H${width}V${height}H0Z`,
    ...x.ticks.map(({ share }) => `M${round(width * share)} ${height}v${TICK_LENGTH}`),
    ...y.ticks.map(({ share }) => `M0 ${round(height * (1 - share))}h${-TICK_LENGTH}`),
  ];
  const centred = { 'text-anchor': 'middle' };
  const xLabels = [
    ...x.ticks.map(({ share, label }) => text(label, width * share, height + 18, centred)),
    x.label ? text(x.label, width / 2, height + 36, centred) : '',
  ];
  const yLabels = [
    ...y.ticks.map(({ share, label }) =>
      text(label, -labelsEnd, height * (1 - share) + 4, { 'text-anchor': 'end' }),
    ),
    y.label ? text(y.label, -height / 2, 11 - left, { ...centred, transform: 'rotate(-90)' }) : '',
  ];
  const markup = [outline(strokes), ...(shared.x ? [] : xLabels), ...(shared.y ? [] : yLabels)];
  return { markup: markup.join(''), width, height, left, right: overhang, below };
}
