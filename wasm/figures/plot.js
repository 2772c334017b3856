// Curves and scattered points with their legend, as SVG.
import { drawAxes, placeAxis } from './axes.js';
import { axisRange, seriesColours } from './description.js';
import { element, FAINT_INK, round, text, textWidth } from './markup.js';

/** @import { Plot, Series } from './description.js' */
/** @import { Drawing } from './svg.js' */

const LEGEND = { sample: 26, gap: 18, line: 18 };

/** Longer curves go without dots, which would merge. */
const MOST_DOTS = 64;

/**
 * @param {Series['style']} style
 * @param {string} colour
 * @param {number[][]} points In pixels; one that is not finite breaks the line.
 * @param {number[][]} [marked] The points that get a dot or a cross.
 */
function drawSeries(style, colour, points, marked = points) {
  const isDrawn = (/** @type {number[] | undefined} */ point) => point?.every(Number.isFinite);
  const at = (/** @type {number[]} */ point) => point.map(round).join(' ');
  const pen = {
    fill: 'none',
    stroke: colour,
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
  };
  /** @param {string} shape @param {number} width */
  const marks = (shape, width) =>
    element('path', {
      d: marked.map((point) => (isDrawn(point) ? `M${at(point)}${shape}` : '')).join(''),
      ...pen,
      'stroke-width': width,
    });
  if (style === 'crosses') return marks('m-3-3l6 6m0-6l-6 6', 1.2);
  if (style === 'points') return marks('h0.01', marked.length > 1000 ? 2.5 : 6);
  const steps = points.map((point, k) =>
    isDrawn(point) ? `${isDrawn(points[k - 1]) ? 'L' : 'M'}${at(point)}` : '',
  );
  const line = element('path', {
    d: steps.join(''),
    ...pen,
    'stroke-width': 1.5,
    'stroke-dasharray': style === 'dashed' ? '5 4' : undefined,
  });
  const hasDots = points.length === 1 || (style === undefined && points.length <= MOST_DOTS);
  return line + (hasDots ? marks('h0.01', 4) : '');
}

/**
 * Below the plot, where it can hide no data.
 * @param {(Series & { ink: string })[]} series
 * @param {number} width
 * @param {number} top
 */
function drawLegend(series, width, top) {
  const named = series.filter(({ label }) => label);
  const step = Math.max(...named.map(({ label = '' }) => textWidth(label))) + LEGEND.sample + 6;
  const columns = Math.max(1, Math.floor((width + LEGEND.gap) / (step + LEGEND.gap)));
  const entries = named.map(({ label = '', style, ink }, index) => {
    const x = (index % columns) * (step + LEGEND.gap);
    const y = top + LEGEND.line * (Math.floor(index / columns) + 1);
    const sample = [0, LEGEND.sample].map((offset) => [x + offset, y - 4]);
    const middle = [[x + LEGEND.sample / 2, y - 4]];
    return drawSeries(style, ink, sample, middle) + text(label, x + LEGEND.sample + 6, y);
  });
  return { markup: entries.join(''), height: LEGEND.line * Math.ceil(named.length / columns) + 4 };
}

/**
 * @param {Plot} plot
 * @returns {Drawing}
 */
export function drawPlot(plot) {
  const [width, height] = plot.square ? [320, 320] : [500, 320];
  const x = placeAxis({ ...plot.x, ...axisRange(plot, 'x') }, 0, width);
  const y = placeAxis({ ...plot.y, ...axisRange(plot, 'y') }, height, 0);
  const axes = drawAxes(x, y);
  const series = plot.series.map((one, index) => ({
    ...one,
    ink: seriesColours[(one.colour ?? index) % seriesColours.length],
  }));
  const gridLines = [
    ...x.marks.map(({ value }) => `M${round(x.position(value))} 0v${height}`),
    ...y.marks.map(({ value }) => `M0 ${round(y.position(value))}h${width}`),
  ];
  const rules = (plot.rules ?? []).map((rule) => {
    const at = round(x.position(rule.x));
    const d = `M${at} 0v${height}`;
    const isLate = at > 0.75 * width;
    return (
      element('path', { d, stroke: FAINT_INK, 'stroke-dasharray': '2 3' }) +
      text(rule.label ?? '', at + (isLate ? -5 : 5), 15, {
        fill: FAINT_INK,
        'text-anchor': isLate ? 'end' : undefined,
      })
    );
  });
  // Renderers drop a path that has huge coordinates, even where it is clipped.
  const near = (/** @type {number} */ pixel) =>
    Number.isFinite(pixel) ? Math.max(-1e5, Math.min(1e5, pixel)) : NaN;
  const curves = series.map((one) => {
    const points = Array.from(one.x, (value, k) => [x.position(value), y.position(one.y[k])]);
    return drawSeries(
      one.style,
      one.ink,
      points.map((point) => point.map(near)),
    );
  });
  const legend = drawLegend(series, width, height + axes.below);
  const markup = [
    element('path', { d: gridLines.join(''), stroke: '#e8ebef', 'stroke-width': 0.75 }),
    // An inner viewport clips without an id, which two figures in one document would share.
    element('svg', { width, height }, ...rules, ...curves),
    axes.markup,
    legend.markup,
  ];
  const below = axes.below + legend.height;
  return { ...axes, markup: markup.join(''), width, height, below };
}
