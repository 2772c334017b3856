// The lines, dots and crosses inside a panel, each as the attributes of an SVG path in pixels.
// A legend's sample is such a path in a box that is 8 high.
import { seriesColours } from './description.js';
import { round } from './markup.js';

/** @import { Point, Region } from '../core/types.js' */
/** @import { Series } from './description.js' */
/** @import { Attributes } from './markup.js' */

/** @typedef {{ label?: string, marks: Attributes[], sample: Attributes }} Marked */

/** With more points than this, a scatter has small dots, and a line needs no symbols. */
const MOST_DOTS = 80;

/** Symbols along a line: more than the most would merge, and a few tell it from the others. */
const ALONG_LINE = { most: 30, few: 10 };

/** Renderers drop a path that has huge coordinates, even where it is clipped. */
const FURTHEST = 1e5;

const LINE_WIDTH = 1.4;
const [DASH, DASH_GAP] = [5, 4];
const DASHES = `${DASH} ${DASH_GAP}`;

/** For dense curves without symbols, from the last to the first: the one on top stays whole. */
export const LINE_DASHES = [undefined, '2 2', '9 3', '7 2 2 2'];

/** A stroke of no length, whose round ends make a dot. */
const DOT = 'h0.01';
const CROSS = 'm-3-3l6 6m0-6l-6 6';

/** In pixels: wide enough to go round another series' symbol, and as a sample. */
const RING_RADIUS = { mark: 5, sample: 3.4 };

/** @param {number} r */
const circle = (r) => `m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`;

/**
 * One for each of the series' colours, so that grey print tells them apart too: a disc, a square,
 * triangles up and down, a diamond, and triangles to the right and the left.
 */
const SYMBOLS = [
  circle(2),
  'm-1.9-1.9h3.8v3.8h-3.8z',
  'm0-3l2.6 4.5h-5.2z',
  'm0 3l2.6-4.5h-5.2z',
  'm0-2.9l2.2 2.9l-2.2 2.9l-2.2-2.9z',
  'm3 0l-4.5 2.6v-5.2z',
  'm-3 0l4.5 2.6v-5.2z',
];

/** In pixels, along the edge of a panel. */
const HATCH_SPACING = 6;

/** @param {number[] | undefined} point */
const exists = (point) => point?.every(Number.isFinite);

/** @param {number[]} point */
const written = (point) =>
  point.map((pixel) => round(Math.max(-FURTHEST, Math.min(FURTHEST, pixel)))).join(' ');

/** @param {number[][]} points One that is not finite breaks the line. */
export const tracePath = (points) =>
  points
    .map((point, k) => (exists(point) ? (exists(points[k - 1]) ? 'L' : 'M') + written(point) : ''))
    .join('');

/** @type {(d: string, stroke: string, width: number, more?: Attributes) => Attributes} */
const mark = (d, stroke, width, more) => ({
  d,
  fill: 'none',
  stroke,
  'stroke-width': width,
  'stroke-linejoin': 'round',
  ...more,
});

/** @param {number[][]} places @param {string} shape */
const stamped = (places, shape) =>
  places
    .filter(exists)
    .map((place) => `M${written(place)}${shape}`)
    .join('');

/** Dashes as separate strokes, which leave a symbol in the same path whole. @param {number} width */
function dashedSample(width) {
  const starts = Array.from(
    { length: Math.ceil(width / (DASH + DASH_GAP)) },
    (_, k) => k * (DASH + DASH_GAP),
  );
  return starts.map((x) => `M${x} 4H${Math.min(width, x + DASH)}`).join('');
}

/**
 * @typedef {object} Look
 * @property {number} index Of the colour and the symbol. Once both are used up, symbols are open.
 * @property {boolean} hasLookalike Without symbols, another curve would differ only in colour.
 * @property {string} [dashes] Tell it from the others, in place of symbols.
 * @property {number} sampleWidth
 */

/** @param {Look} look */
export const colourOf = ({ index }) => seriesColours[index % seriesColours.length];

/**
 * @param {number[][]} places
 * @param {Look} look
 * @param {{ isOpen?: boolean, stroke?: string }} [options] `stroke` is more of the same path.
 */
function symbols(places, look, { isOpen = false, stroke = '' } = {}) {
  const fill = isOpen || look.index >= SYMBOLS.length ? 'none' : colourOf(look);
  const d = stroke + stamped(places, SYMBOLS[look.index % SYMBOLS.length]);
  return mark(d, colourOf(look), LINE_WIDTH, { fill });
}

/** @type {(points: number[][], style: Series['style'], look: Look) => Omit<Marked, 'label'>} */
function scatterMarks(points, style, look) {
  /** @param {number[][]} places @param {number} radius Of a ring. */
  function draw(places, radius) {
    if (style === 'points' && points.length <= MOST_DOTS) return symbols(places, look);
    const shape = style === 'points' ? DOT : style === 'rings' ? circle(radius) : CROSS;
    const width = style === 'points' ? 2.5 : 1.2;
    return mark(stamped(places, shape), colourOf(look), width, { 'stroke-linecap': 'round' });
  }
  return {
    marks: [draw(points, RING_RADIUS.mark)],
    sample: draw([[look.sampleWidth / 2, 4]], RING_RADIUS.sample),
  };
}

/** @type {(points: number[][], style: Series['style'], look: Look) => Omit<Marked, 'label'>} */
function lineMarks(points, style, look) {
  const isDashed = style === 'dashed';
  const stroke = isDashed ? dashedSample(look.sampleWidth) : `M0 4h${look.sampleWidth}`;
  const showsPoints = points.length === 1 || (!style && points.length <= MOST_DOTS);
  const dashes = showsPoints ? undefined : look.dashes;
  const line = mark(tracePath(points), colourOf(look), LINE_WIDTH, {
    'stroke-dasharray': isDashed ? DASHES : dashes,
  });
  if (!showsPoints && !look.hasLookalike) {
    return { marks: [line], sample: { ...line, d: stroke, 'stroke-dasharray': dashes } };
  }
  // Each colour starts at another point, so that curves which coincide still show their symbols.
  const stride = Math.ceil(points.length / (showsPoints ? ALONG_LINE.most : ALONG_LINE.few));
  const isAlone = (/** @type {number} */ k) => !exists(points[k - 1]) && !exists(points[k + 1]);
  const marked = points.filter((_, k) => k % stride === look.index % stride || isAlone(k));
  return {
    marks: [line, symbols(marked, look, { isOpen: isDashed })],
    sample: symbols([[look.sampleWidth / 2, 4]], look, { isOpen: isDashed, stroke }),
  };
}

/**
 * @param {Series} series
 * @param {Look} look
 * @param {(point: Point) => Point} toPixels
 * @returns {Marked}
 */
export function seriesMarks({ label, x, y, style }, look, toPixels) {
  const points = Array.from(x, (value, k) => toPixels([value, y[k]]));
  const isLine = !style || style === 'line' || style === 'dashed';
  return { label, ...(isLine ? lineMarks : scatterMarks)(points, style, look) };
}

/**
 * A vertical line.
 * @param {string | undefined} label
 * @param {number} x
 * @param {{ height: number, sampleWidth: number }} size
 * @returns {Marked}
 */
export function ruleMark(label, x, { height, sampleWidth }) {
  const line = mark(tracePath([0, height].map((y) => [x, y])), 'currentColor', 1);
  return { label, marks: [line], sample: { ...line, d: `M${sampleWidth / 2} 0v8` } };
}

/** Diagonal lines that fill a frame. @param {{ width: number, height: number }} size */
export function hatching({ width, height }) {
  const lines = Array.from({ length: Math.floor((width + height) / HATCH_SPACING) }, (_, k) => {
    const sum = (k + 0.5) * HATCH_SPACING;
    const [x, y] = [Math.min(sum, width), Math.min(sum, height)];
    return `M${written([sum - y, y])}L${written([x, sum - x])}`;
  });
  return mark(lines.join(''), '#6f747c', 0.8);
}

/** @param {string} d */
export const outlineMark = (d) =>
  mark(d, '#8d9097', 1, { 'stroke-dasharray': DASHES, class: 'roi' });

/** @param {Region} disc @param {(point: Point) => Point} toPixels */
export function heatMapOutline({ center: [x, y], radius }, toPixels) {
  const [right, left, top] = [
    toPixels([x + radius, y]),
    toPixels([x - radius, y]),
    toPixels([x, y + radius]),
  ];
  const arc = `A${written([right[0] - top[0], right[1] - top[1]])} 0 0 0 `;
  const d = `M${written(right)}${arc}${written(left)}${arc}${written(right)}`;
  return outlineMark(d);
}
