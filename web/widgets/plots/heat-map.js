// Draws the description of a heat map, with its colour bar and the value under the pointer.
import { colourMap, colourise, formatNumber, matrixPart } from 'bornscope';
import { fill, h, styled } from '../dom.js';
import { contrastScale } from './descriptions.js';
import { tickMarks, withItalics } from './frame.js';

/** @import { ColourScale, HeatMap, Image, PanelLayout, Part, RealMatrix, Region } from 'bornscope' */
/** @import { Frame } from './frame.js' */

/**
 * `viewport` shows a larger square around the matrix, filled with the colour of zero.
 * @typedef {HeatMap & { viewport?: Region }} LiveHeatMap
 */

/** A label of more letters than this stands above its colour bar. */
const LONG_LABEL = 12;

/** @param {ColourScale['map']} map @param {number} share */
function cssColour(map, share) {
  const table = colourMap(map);
  const start = 4 * Math.round(share * (table.length / 4 - 1));
  return `rgb(${table.subarray(start, start + 3).join(' ')})`;
}

/** @param {HTMLCanvasElement} canvas @param {RealMatrix} matrix @param {ColourScale} scale */
function paint(canvas, matrix, scale) {
  const { rows, columns } = matrix;
  if (canvas.width !== columns || canvas.height !== rows)
    [canvas.width, canvas.height] = [columns, rows];
  canvas.getContext('2d')?.putImageData(new ImageData(colourise(matrix, scale), columns), 0, 0);
}

/**
 * A contrast without axes.
 * @param {HTMLCanvasElement} canvas
 * @param {Image} image
 * @param {Part} part
 * @param {Image} [reference] Sets the scale.
 */
export function drawThumbnail(canvas, image, part, reference = image) {
  canvas.classList.toggle('signed', part !== 'modulus');
  paint(canvas, matrixPart(image, part), contrastScale(reference, part));
}

/** @param {Frame} frame */
function createColourBar(frame) {
  const [colours, marks] = [h('div', { class: 'colours' }), h('div', { class: 'ticks x' })];
  const name = h('div', { class: 'quantity' });
  frame.grid.append(h('div', { class: 'colour-bar', 'aria-hidden': 'true' }, name, colours, marks));
  let shown = '';
  /** @param {HeatMap} panel @param {PanelLayout} layout */
  return ({ scale: { map, min, max }, barMin = min, quantity }, { barTicks }) => {
    const wanted = JSON.stringify([map, quantity, barTicks]);
    if (wanted === shown) return;
    shown = wanted;
    fill(name, withItalics(quantity)).classList.toggle(
      'long',
      Number(quantity?.length) > LONG_LABEL,
    );
    const start = (barMin - min) / (max - min) || 0;
    const stops = Array.from({ length: 33 }, (_, k) =>
      cssColour(map, start + ((1 - start) * k) / 32),
    );
    styled(colours, { '--colours': stops.join() });
    fill(marks, tickMarks(barTicks));
  };
}

/** @param {HeatMap} panel @param {import('bornscope').Point} point */
function describe({ matrix, x, y }, point) {
  const [column, row] = [x, y].map(({ min, max }, k) =>
    Math.floor(((point[k] - min) / (max - min)) * (k ? matrix.rows : matrix.columns)),
  );
  if (!(column >= 0 && column < matrix.columns && row >= 0 && row < matrix.rows)) return undefined;
  const value = matrix.values[row * matrix.columns + column];
  const place = [x, y].flatMap(({ whole, ticks }, k) =>
    ticks?.length === 0 ? [] : formatNumber(whole ? Math.round(point[k]) : point[k]),
  );
  return `${Number.isNaN(value) ? 'No value' : formatNumber(value)} at (${place.join(', ')})`;
}

/** The panel on the axes of a larger square. @param {HeatMap} panel @param {Region} viewport */
function widened(panel, { center, radius }) {
  const [x, y] = [panel.x, panel.y].map((axis, k) => ({
    ...axis,
    min: center[k] - radius,
    max: center[k] + radius,
  }));
  return { ...panel, x, y, outline: undefined };
}

/**
 * @param {Frame} frame
 * @returns {(panel: LiveHeatMap) => void}
 */
export function attachHeatMap(frame) {
  const canvas = h('canvas', { role: 'img' });
  const backdrop = h('div', { class: 'canvases' }, canvas);
  frame.area.prepend(backdrop);
  const rim = frame.addDrawing();
  const showScale = createColourBar(frame);

  /** @type {LiveHeatMap | undefined} */
  let shown;
  frame.setReadout((point) => shown && describe(shown, point));

  return (panel) => {
    const { matrix, scale, x, y, viewport } = (shown = panel);
    const layout = frame.draw(viewport ? widened(panel, viewport) : panel, rim);
    frame.element.classList.toggle('signed', scale.map === 'diverging');
    frame.element.classList.toggle('clipped', Boolean(panel.isClipped));
    showScale(panel, layout);

    const [[left, top], [right, bottom]] = [
      frame.locate([x.min, y.max]),
      frame.locate([x.max, y.min]),
    ];
    const box = Object.entries({ left, top, width: right - left, height: bottom - top });
    styled(canvas, Object.fromEntries(box.map(([side, share]) => [side, `${100 * share}%`])));
    const zero = cssColour(scale.map, scale.map === 'diverging' ? 0.5 : 0);
    styled(backdrop, { background: viewport ? zero : 'none' });
    canvas.classList.toggle('cells', layout.isCrisp);
    canvas.classList.toggle('gaps', Boolean(panel.missing && layout.hatching));
    canvas.setAttribute(
      'aria-label',
      `${panel.title ?? 'Picture'}, on a scale up to ${formatNumber(scale.max)}`,
    );
    paint(canvas, matrix, scale);
  };
}
