// Lays the panels of a figure out on a grid, as one SVG document.
import { drawHeatMap } from './heat-map.js';
import { drawLegend, mergeLegends } from './legend.js';
import { element, escape, FAINT_INK, FONT_SIZE, INK, text, textWidth, wrap } from './markup.js';
import { drawPlot } from './plot.js';
import { parseFigure } from './schema.js';

/** @import { Figure, HeatMap, Panel } from './description.js' */

/**
 * A panel whose frame is `width` by `height`, with the room it needs around that frame.
 * @typedef {{ markup: string, width: number, height: number, left: number, right: number,
 *   below: number, legend: import('./legend.js').Entry[] }} Drawing
 */

const MARGIN = 20;
const GAP = 16;
const TITLE_SIZE = 16;
const PANEL_TITLE_SIZE = 12;
const LEADING = 1.35;

/** a to z, then aa, ab and so on. @param {number} index @returns {string} */
const lettersOf = (index) =>
  (index >= 26 ? lettersOf(Math.floor(index / 26) - 1) : '') +
  String.fromCharCode(97 + (index % 26));

/** @param {unknown} one @param {unknown} other */
const areEqual = (one, other) => JSON.stringify(one) === JSON.stringify(other);

/**
 * A colour bar may serve several panels, so it has pointed ends if any on its scale needs them.
 * @param {HeatMap} panel
 * @param {Panel[]} panels
 * @returns {HeatMap}
 */
const withCommonBar = (panel, panels) => ({
  ...panel,
  isClipped: panels.some(
    (other) => other.type === 'heatmap' && other.isClipped && areEqual(other.scale, panel.scale),
  ),
});

/**
 * @param {Panel[]} panels
 * @param {number} columns
 */
function drawRows(panels, columns) {
  const side = columns > 3 ? 170 : columns > 2 ? 220 : panels.length > 2 ? 260 : 320;
  const cells = panels.map((panel, index) => {
    const column = index % columns;
    /** @param {'x' | 'y' | 'scale' | 'quantity'} key @param {number} offset To the neighbour in the list. */
    const matches = (key, offset) => {
      const other = panels[index + offset];
      return (
        panel.type === 'heatmap' && other?.type === 'heatmap' && areEqual(panel[key], other[key])
      );
    };
    // The end of a short last row leaves the colour bar to the row above.
    const barOffset = index === panels.length - 1 ? -1 - column : 1;
    const sharesBar = (/** @type {number} */ offset) =>
      matches('scale', offset) && matches('quantity', offset);
    const shared = {
      x: matches('x', columns),
      // After a colour bar, a bare axis would seem to have the bar's label.
      y: column > 0 && matches('y', -1) && sharesBar(-1),
      scale: column < columns - 1 && sharesBar(barOffset),
    };
    const drawing =
      panel.type === 'plot'
        ? drawPlot(panel)
        : drawHeatMap(withCommonBar(panel, panels), side, shared);
    const letter = panels.length > 1 ? `(${lettersOf(index)})` : '';
    const title = wrap(`${letter} ${panel.title ?? ''}`, drawing.width + GAP, PANEL_TITLE_SIZE);
    return { ...drawing, letter, title };
  });
  return Array.from({ length: Math.ceil(cells.length / columns) }, (_, row) =>
    cells.slice(row * columns, (row + 1) * columns),
  );
}

/**
 * @param {string[]} lines
 * @param {number} x
 * @param {number} top
 * @param {number} size
 * @param {import('./markup.js').Attributes} [attributes]
 */
const paragraph = (lines, x, top, size, attributes) =>
  lines
    .map((line, k) =>
      text(line, x, top + size * (1 + LEADING * k), { 'font-size': size, ...attributes }),
    )
    .join('');

/**
 * The figure as a self-contained SVG document.
 * @param {Figure} figure
 * @returns {string}
 */
export function figureSvg(figure) {
  const { panels, title = '', caption = '', columns = panels.length } = parseFigure(figure);
  const rows = drawRows(panels, Math.min(columns, panels.length));

  let right = MARGIN - GAP;
  const lefts = rows[0].map((_, column) => {
    const cells = rows.flatMap((row) => row[column] ?? []);
    const left = right + GAP + Math.max(...cells.map((cell) => cell.left));
    right = left + Math.max(...cells.map((cell) => cell.width + cell.right));
    return left;
  });
  const longestWord = Math.max(...title.split(' ').map((word) => textWidth(word, TITLE_SIZE)));
  const width = Math.ceil(Math.max(right, Math.min(MARGIN + longestWord, 1000)) + MARGIN);

  const titleLines = wrap(title, width - 2 * MARGIN, TITLE_SIZE);
  const captionLines = wrap(caption, width - 2 * MARGIN);
  const captionTop = MARGIN - 4 + LEADING * TITLE_SIZE * titleLines.length;
  let top = captionTop + LEADING * FONT_SIZE * captionLines.length + (title || caption ? 16 : 4);
  const placed = rows.flatMap((row) => {
    const lines = Math.max(...row.map((cell) => cell.title.length));
    const headroom = LEADING * PANEL_TITLE_SIZE * lines + 4;
    const frameTop = Math.round(top + headroom);
    top = frameTop + Math.max(...row.map((cell) => cell.height + cell.below)) + 10;
    return row.map((cell, column) =>
      element(
        'g',
        { transform: `translate(${Math.round(lefts[column])} ${frameTop})` },
        paragraph(cell.title, 0, -headroom, PANEL_TITLE_SIZE),
        cell.markup,
      ),
    );
  });
  const legend = drawLegend(mergeLegends(rows.flat()), {
    left: lefts[0],
    top,
    width: width - MARGIN - lefts[0],
  });
  const height = Math.ceil(top + legend.height + 4);

  return element(
    'svg',
    {
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      xmlns: 'http://www.w3.org/2000/svg',
      'xmlns:xlink': 'http://www.w3.org/1999/xlink',
      role: 'img',
      'font-family': 'Arimo, Arial, Helvetica, Liberation Sans, sans-serif',
      'font-size': FONT_SIZE,
      fill: INK,
      color: INK,
    },
    element('title', {}, escape(title || (panels[0].title ?? 'Figure'))),
    element('rect', { width, height, fill: '#fff' }),
    paragraph(titleLines, MARGIN, MARGIN - 4, TITLE_SIZE),
    paragraph(captionLines, MARGIN, captionTop, FONT_SIZE, { fill: FAINT_INK }),
    ...placed,
    legend.markup,
  );
}
