// A heat map and its colour bar, as SVG.
import { encode } from 'fast-png';
import { drawAxes, outline, placeAxis, TICK_LENGTH } from './axes.js';
import { colourise } from './colours.js';
import { element, round, text } from './markup.js';

/** @import { RealMatrix } from '../core/types.js' */
/** @import { ColourScale } from './colours.js' */
/** @import { HeatMap } from './description.js' */
/** @import { Drawing } from './svg.js' */

const BAR = { gap: 12, width: 11, steps: 255 };

/** With fewer pixels than this along a side, each is shown as a square, not blended. */
const FEW_PIXELS = 100;

/** @param {Uint8Array} bytes */
function base64(bytes) {
  const CHUNK = 8192; // Well within the number of arguments that a call may have.
  let binary = '';
  for (let at = 0; at < bytes.length; at += CHUNK) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + CHUNK));
  }
  return btoa(binary);
}

/**
 * @param {RealMatrix} matrix
 * @param {ColourScale} scale
 * @param {{ x?: number, width: number, height: number }} box
 */
function picture(matrix, scale, box) {
  const { rows, columns } = matrix;
  const image = { width: columns, height: rows, data: colourise(matrix, scale) };
  return element('image', {
    ...box,
    preserveAspectRatio: 'none',
    'image-rendering': Math.max(rows, columns) < FEW_PIXELS ? 'optimizeSpeed' : undefined,
    'xlink:href': `data:image/png;base64,${base64(encode(image, { zlib: { level: 1 } }))}`,
  });
}

/**
 * @param {ColourScale} scale
 * @param {number} side
 */
function drawColourBar(scale, side) {
  const { map, min, max } = scale;
  const axis = placeAxis({ min, max }, side, 0);
  const phases = ['−π', '0', 'π'].map((label, k) => ({ value: (k - 1) * Math.PI, label }));
  const marks = map === 'cyclic' ? phases : axis.marks;
  const values = Float64Array.from(
    { length: BAR.steps },
    (_, k) => min + ((max - min) * (k + 0.5)) / BAR.steps,
  );
  const box = { x: side + BAR.gap, width: BAR.width, height: side };
  const end = box.x + BAR.width;
  const strokes = marks.map(({ value }) => `M${end} ${round(axis.position(value))}h${TICK_LENGTH}`);
  const markup = [
    picture({ rows: BAR.steps, columns: 1, values }, scale, box),
    outline([`M${box.x} 0H${end}V${side}H${box.x}Z`, ...strokes]),
    ...marks.map(({ value, label }) => text(label, end + 7, axis.position(value) + 4)),
  ];
  return { markup: markup.join(''), right: end + 7 + axis.widest - side };
}

/**
 * @param {HeatMap} panel
 * @param {number} side In pixels.
 * @param {{ x: boolean, y: boolean, scale: boolean }} shared What a neighbour shows for it.
 * @returns {Drawing}
 */
export function drawHeatMap(panel, side, shared) {
  const x = placeAxis(panel.x, 0, side);
  const y = placeAxis(panel.y, side, 0);
  const axes = drawAxes(x, y, shared);
  const bar = shared.scale ? { markup: '', right: axes.right } : drawColourBar(panel.scale, side);
  const disc = panel.outline;
  const circle =
    disc &&
    element('circle', {
      cx: x.position(disc.center[0]),
      cy: y.position(disc.center[1]),
      r: x.position(disc.radius) - x.position(0),
      fill: 'none',
      stroke: '#9aa4b0',
      'stroke-width': 0.75,
    });
  const size = { width: side, height: side };
  const markup = [picture(panel.matrix, panel.scale, size), circle, axes.markup, bar.markup];
  return { ...axes, ...size, right: bar.right, markup: markup.join('') };
}
