// Draws the description of a line or scatter plot, with its legend and the point under the pointer.
import { formatNumber } from 'bornscope';
import { fill, h, svg } from '../dom.js';

/** @import { PanelLayout, Plot, Point, Series } from 'bornscope' */
/** @import { Frame } from './frame.js' */

/**
 * @typedef {object} PlotOptions
 * @property {(pick: { series: number, index: number }) => void} [onPick] For a click on a point.
 * @property {(pick: { series: number, index: number }) => string} [describePoint] In place of its coordinates.
 */

/** How near the pointer must come to a point. */
const REACH_PIXELS = 40;

/** @param {Series} series @returns {Point[]} */
const pointsOf = ({ x, y }) => Array.from(x, (value, k) => [value, y[k]]);

/** @param {PanelLayout['legend'][number]} entry */
const legendEntry = ({ label, sample }) =>
  h(
    'span',
    {},
    svg('svg', { viewBox: '0 0 16 8', 'aria-hidden': 'true' }, svg('path', sample)),
    label,
  );

/**
 * @param {Frame} frame
 * @param {PlotOptions} options
 * @returns {(panel: Plot) => void}
 */
export function attachLinePlot(frame, { onPick, describePoint }) {
  const [drawing, marks] = [frame.addDrawing(), frame.addMarks()];
  const legend = frame.grid.appendChild(h('div', { class: 'legend wrap' }));
  drawing.setAttribute('role', 'img');

  /** @type {Series[]} */
  let shown = [];
  /** @type {string[]} */
  let colours = [];

  /** @param {Point} target */
  function nearest(target) {
    const hits = shown.flatMap((curve, series) =>
      pointsOf(curve).map((point, index) => ({
        series,
        index,
        point,
        pixels: frame.pixelsBetween(point, target),
      })),
    );
    return hits
      .filter(({ pixels }) => pixels < REACH_PIXELS)
      .sort((a, b) => a.pixels - b.pixels)
      .at(0);
  }

  frame.setReadout((target) => {
    const hit = nearest(target);
    fill(marks, hit && frame.dot(hit.point, { color: colours[hit.series] }));
    if (onPick) frame.area.style.cursor = hit ? 'pointer' : '';
    if (!hit) return undefined;
    if (describePoint) return describePoint(hit);
    const { label } = shown[hit.series];
    return `${label ? `${label}: ` : ''}${formatNumber(hit.point[1])} at ${formatNumber(hit.point[0], 4)}`;
  });
  frame.area.addEventListener('pointerleave', () => fill(marks));
  frame.area.addEventListener('click', (event) => {
    const hit = nearest(frame.pointAt(event));
    if (hit) onPick?.(hit);
  });

  return (panel) => {
    shown = panel.series;
    const layout = frame.draw(panel, drawing);
    colours = layout.colours;
    frame.element.classList.toggle('oblong', !panel.square);
    drawing.setAttribute('aria-label', panel.title ?? `${panel.y.label} against ${panel.x.label}`);
    fill(legend, layout.legend.map(legendEntry));
  };
}
