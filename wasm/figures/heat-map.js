// A heat map and its colour bar, for print.
import { encode } from 'fast-png';
import { drawAxes, outline, TICK_LENGTH, widestLabel } from './axes.js';
import { colourise } from './colours.js';
import { layOutPanel } from './layout.js';
import { SAMPLE_WIDTH } from './legend.js';
import { hatching, outlineMark } from './marks.js';
import { element, round, text } from './markup.js';

/** @import { RealMatrix } from '../core/types.js' */
/** @import { ColourScale } from './colours.js' */
/** @import { HeatMap } from './description.js' */

const BAR = { gap: 12, width: 11, steps: 255 };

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
 * @param {import('./markup.js').Attributes} attributes
 */
function picture(matrix, scale, attributes) {
  const image = { width: matrix.columns, height: matrix.rows, data: colourise(matrix, scale) };
  return element('image', {
    ...attributes,
    preserveAspectRatio: 'none',
    'xlink:href': `data:image/png;base64,${base64(encode(image, { zlib: { level: 1 } }))}`,
  });
}

/**
 * @param {HeatMap} panel
 * @param {import('./layout.js').PanelLayout} layout
 * @param {number} side
 */
function drawColourBar({ scale, quantity, isClipped, barMin = scale.min }, { barTicks }, side) {
  const values = Float64Array.from(
    { length: BAR.steps },
    (_, k) => barMin + ((scale.max - barMin) * (k + 0.5)) / BAR.steps,
  );
  const [x, end] = [side + BAR.gap, side + BAR.gap + BAR.width];
  const strokes = barTicks.map(
    ({ share }) => `M${end} ${round(side * (1 - share))}h${TICK_LENGTH}`,
  );
  // The bar's outline, with pointed ends if values lie beyond them.
  const tip = isClipped ? BAR.width / 2 : 0;
  const tips = `M${x} ${tip}L${x + tip} 0H${end - tip}L${end} ${tip}V${side - tip}L${end - tip} ${side}H${x + tip}L${x} ${side - tip}Z`;
  const labelsEnd = end + 7 + widestLabel(barTicks);
  const turned = { 'text-anchor': 'middle', transform: 'rotate(-90)' };
  const markup = [
    picture({ rows: BAR.steps, columns: 1, values }, scale, { x, width: BAR.width, height: side }),
    isClipped &&
      element('path', {
        d: `M${x} 0H${end}V${side}H${x}Z${tips}`,
        fill: '#fff',
        'fill-rule': 'evenodd',
      }),
    outline([tips, ...strokes]),
    ...barTicks.map(({ share, label }) => text(label, end + 7, side * (1 - share) + 4)),
    quantity && text(quantity, -side / 2, labelsEnd + 14, turned),
  ];
  return { markup: markup.filter(Boolean).join(''), right: labelsEnd + (quantity ? 18 : 0) - side };
}

/**
 * What shows through where entries are missing. On grey, since a small gap may fall between lines.
 * @param {{ width: number, height: number }} size
 */
const hatchedGround = (size) =>
  element('rect', { ...size, fill: '#d4d6da' }) + element('path', hatching(size));

/**
 * @param {HeatMap} panel
 * @param {number} side In pixels.
 * @param {{ x: boolean, y: boolean, scale: boolean }} shared What a neighbour shows for it.
 * @returns {import('./svg.js').Drawing}
 */
export function drawHeatMap(panel, side, shared) {
  const size = { width: side, height: side };
  const layout = layOutPanel(panel, size);
  const axes = drawAxes(layout, size, shared);
  const bar = shared.scale ? { markup: '', right: axes.right } : drawColourBar(panel, layout, side);
  const rendering = { 'image-rendering': layout.isCrisp ? 'pixelated' : undefined };
  const markup = [
    layout.hatching ? hatchedGround(size) : '',
    picture(panel.matrix, panel.scale, { ...size, ...rendering }),
    ...layout.marks.map((mark) => element('path', mark)),
    axes.markup,
    bar.markup,
  ];
  const legend = [
    layout.hatching && {
      label: panel.missing ?? 'No value',
      sample: hatchedGround({ width: SAMPLE_WIDTH, height: 8 }),
    },
    panel.outline &&
      panel.outlineLabel && {
        label: panel.outlineLabel,
        sample: element('path', outlineMark(`M0 4h${SAMPLE_WIDTH}`)),
      },
  ].flatMap((entry) => entry || []);
  return { ...axes, right: bar.right, markup: markup.join(''), legend };
}
