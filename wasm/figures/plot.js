// A plot with its legend, for print.
import { drawAxes, widestLabel } from './axes.js';
import { layOutPanel } from './layout.js';
import { element, round, text } from './markup.js';

/** In pixels: the room for a sample, between columns, and from line to line. */
const LEGEND = { sample: 22, gap: 18, line: 18 };

/**
 * Below the plot, where it can hide no data.
 * @param {import('./layout.js').PanelLayout['legend']} legend
 * @param {number} width
 * @param {number} top
 */
function drawLegend(legend, width, top) {
  const step = LEGEND.sample + widestLabel(legend) + LEGEND.gap;
  const columns = Math.max(1, Math.floor((width + LEGEND.gap) / step));
  const entries = legend.map(({ label, sample }, index) => {
    const x = round((index % columns) * step);
    const y = top + LEGEND.line * (Math.floor(index / columns) + 1);
    const transform = `translate(${x} ${y - 8})`;
    return element('path', { ...sample, transform }) + text(label, x + LEGEND.sample, y);
  });
  return { markup: entries.join(''), height: LEGEND.line * Math.ceil(legend.length / columns) + 4 };
}

/**
 * @param {import('./description.js').Plot} plot
 * @returns {import('./svg.js').Drawing}
 */
export function drawPlot(plot) {
  const size = { width: plot.square ? 320 : 500, height: 320 };
  const { width, height } = size;
  const layout = layOutPanel(plot, size);
  const axes = drawAxes(layout, size);
  const gridLines = [
    ...layout.x.ticks.map(({ share }) => `M${round(width * share)} 0v${height}`),
    ...layout.y.ticks.map(({ share }) => `M0 ${round(height * (1 - share))}h${width}`),
  ];
  const legend = drawLegend(layout.legend, width, height + axes.below);
  const markup = [
    element('path', { d: gridLines.join(''), stroke: '#e8ebef', 'stroke-width': 0.75 }),
    // An inner viewport clips without an id, which two figures in one document would share.
    element('svg', size, ...layout.marks.map((mark) => element('path', mark))),
    axes.markup,
    legend.markup,
  ];
  return { ...axes, markup: markup.join(''), below: axes.below + legend.height };
}
