// Draws the description of a line or scatter plot, with its legend and the point under the pointer.
import { axisRange, formatNumber, seriesColours } from 'bornscope';
import { fill, h, styled, svg } from '../dom.js';

/** @import { Plot, Point, Series } from 'bornscope' */
/** @import { Frame } from './frame.js' */

/**
 * @typedef {object} PlotOptions
 * @property {(pick: { series: number, index: number }) => void} [onPick] For a click on a point.
 * @property {(pick: { series: number, index: number }) => string} [describePoint] In place of its coordinates.
 */

/** A line with more points than this has no dots. */
const MOST_DOTS = 80;

/** How near the pointer must come to a point. */
const REACH_PIXELS = 40;

/** @param {Series} series @returns {Point[]} */
const pointsOf = ({ x, y }) => Array.from(x, (value, k) => [value, y[k]]);

/**
 * @template {SVGElement} Target
 * @param {Target} element @param {Series} series @param {number} place
 */
const coloured = (element, { colour }, place) =>
  styled(element, { color: seriesColours[(colour ?? place) % seriesColours.length] });

/** @param {Frame} frame @param {Series} series @param {number} place */
function drawSeries(frame, series, place) {
  const { style } = series;
  const points = pointsOf(series);
  const isScatter = style === 'points' || style === 'crosses';
  // Strokes of no length, with round or square ends, are dots that keep their size.
  const dots = () =>
    points.map((point) => frame.path([point])).map((move) => move && `${move}h0.01`);
  const size = style === 'crosses' ? 'squares' : points.length > MOST_DOTS ? 'small' : '';
  return coloured(
    svg(
      'g',
      {},
      !isScatter && svg('path', { d: frame.path(points), class: style === 'dashed' && 'dashed' }),
      (isScatter || (!style && points.length <= MOST_DOTS)) &&
        svg('path', { d: dots().join(''), class: `dots ${size}` }),
    ),
    series,
    place,
  );
}

/** @param {Series} series @param {number} place */
function legendEntry(series, place) {
  const { label, style } = series;
  const key =
    style === 'points' || style === 'crosses'
      ? svg('rect', { x: 7, y: 2, width: 6, height: 6, rx: style === 'points' && 3 })
      : svg('line', { x2: 20, y1: 5, y2: 5, class: style === 'dashed' && 'dashed' });
  const sample = svg('svg', { viewBox: '0 0 20 10', 'aria-hidden': 'true' }, key);
  return label && h('span', {}, coloured(sample, series, place), label);
}

/**
 * @param {Frame} frame
 * @param {PlotOptions} options
 * @returns {(panel: Plot) => void}
 */
export function attachLinePlot(frame, { onPick, describePoint }) {
  const [drawing, marks] = [frame.addDrawing(), frame.addMarks()];
  const legend = frame.grid.appendChild(h('div', { class: 'legend' }));
  drawing.setAttribute('role', 'img');

  /** @type {Series[]} */
  let shown = [];

  /** @param {Point} target */
  function nearest(target) {
    const { width, height } = frame.size();
    const [u, v] = frame.locate(target);
    let [best, least] = [
      /** @type {{ series: number, index: number, point: Point } | undefined} */ (undefined),
      REACH_PIXELS,
    ];
    shown.forEach((candidate, series) =>
      pointsOf(candidate).forEach((point, index) => {
        const [x, y] = frame.locate(point);
        const pixels = Math.hypot((x - u) * width, (y - v) * height);
        if (pixels < least) [best, least] = [{ series, index, point }, pixels];
      }),
    );
    return best;
  }

  frame.setReadout((target) => {
    const hit = nearest(target);
    fill(marks, hit && coloured(frame.dot(hit.point), shown[hit.series], hit.series));
    if (onPick) frame.area.style.cursor = hit ? 'pointer' : '';
    if (!hit) return undefined;
    if (describePoint) return describePoint(hit);
    const { label } = shown[hit.series];
    return `${label ? `${label}: ` : ''}${formatNumber(hit.point[1])} at ${formatNumber(hit.point[0], 4)}`;
  });
  frame.area.addEventListener('pointerleave', () => fill(marks));
  frame.area.addEventListener('click', (event) => {
    const hit = nearest(frame.pointAt(event));
    if (hit) onPick?.({ series: hit.series, index: hit.index });
  });

  return (panel) => {
    shown = panel.series;
    const [x, y] = /** @type {const} */ (['x', 'y']).map((name) => ({
      ...panel[name],
      ...axisRange(panel, name),
      ticks: panel[name].ticks?.map((value) => ({ value, label: formatNumber(value) })),
    }));
    frame.setAxes(x, y);
    frame.element.classList.toggle('oblong', !panel.square);
    drawing.setAttribute('aria-label', panel.title ?? `${y.label} against ${x.label}`);
    const rules = panel.rules ?? [];
    fill(
      drawing,
      rules.map((rule) =>
        svg('path', {
          class: 'guide-line',
          d: frame.path([
            [rule.x, y.min],
            [rule.x, y.max],
          ]),
        }),
      ),
      shown.map((series, place) => drawSeries(frame, series, place)),
    );
    fill(
      legend,
      shown.map(legendEntry),
      rules.map(({ label }) => label && h('span', { class: 'rule-key' }, label)),
    );
  };
}
