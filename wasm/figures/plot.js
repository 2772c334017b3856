// A plot, for print.
import { drawAxes } from './axes.js';
import { layOutPanel } from './layout.js';
import { SAMPLE_WIDTH } from './legend.js';
import { element, round } from './markup.js';

/** Two of these fill a journal's page with lettering of 7 points. */
const OBLONG = { width: 350, height: 260 };
const SQUARE = { width: 320, height: 320 };

/**
 * @param {import('./description.js').Plot} plot
 * @returns {import('./svg.js').Drawing}
 */
export function drawPlot(plot) {
  const size = plot.square ? SQUARE : OBLONG;
  const { width, height } = size;
  const layout = layOutPanel(plot, { ...size, sampleWidth: SAMPLE_WIDTH });
  const axes = drawAxes(layout, size);
  const gridLines = [
    ...layout.x.ticks.map(({ share }) => `M${round(width * share)} 0v${height}`),
    ...layout.y.ticks.map(({ share }) => `M0 ${round(height * (1 - share))}h${width}`),
  ];
  const markup = [
    element('path', { d: gridLines.join(''), stroke: '#e8ebef', 'stroke-width': 0.75 }),
    // An inner viewport clips without an id, which two figures in one document would share.
    element('svg', size, ...layout.marks.map((mark) => element('path', mark))),
    axes.markup,
  ];
  const legend = layout.legend.map(({ label, sample }) => ({
    label,
    sample: element('path', sample),
  }));
  return { ...axes, markup: markup.join(''), legend };
}
