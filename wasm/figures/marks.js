// The lines, dots and crosses inside a panel, each as the attributes of an SVG path in pixels.
// A legend's sample is such a path in a box of 16 × 8.
import { round } from './markup.js';

/** @import { Point, Region } from '../core/types.js' */
/** @import { Series } from './description.js' */
/** @import { Attributes } from './markup.js' */

/** @typedef {{ label?: string, marks: Attributes[], sample: Attributes }} Marked */

/** With more points than this, dots would merge: a line has none, and a scatter has small ones. */
const MOST_DOTS = 80;

/** Renderers drop a path that has huge coordinates, even where it is clipped. */
const FURTHEST = 1e5;

const DASHES = '5 4';

/** A stroke of no length, whose round ends make a dot. */
const DOT = 'h0.01';
const CROSS = 'm-3-3l6 6m0-6l-6 6';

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

/**
 * @param {Series} series
 * @param {string} colour
 * @param {(point: Point) => Point} toPixels
 * @returns {Marked}
 */
export function seriesMarks({ label, x, y, style }, colour, toPixels) {
  const points = Array.from(x, (value, k) => toPixels([value, y[k]]));
  const isDense = points.length > MOST_DOTS;
  /** @param {number[][]} places @param {number} [diameter] Of a dot. */
  function symbols(places, diameter = 5) {
    const [shape, width] = style === 'crosses' ? [CROSS, 1.2] : [DOT, diameter];
    const strokes = places.filter(exists).map((place) => `M${written(place)}${shape}`);
    return mark(strokes.join(''), colour, width, { 'stroke-linecap': 'round' });
  }
  if (style === 'points' || style === 'crosses') {
    return { label, marks: [symbols(points, isDense ? 2.5 : 5)], sample: symbols([[8, 4]]) };
  }
  const line = mark(tracePath(points), colour, 1.6, {
    'stroke-dasharray': style === 'dashed' ? DASHES : undefined,
  });
  const hasDots = points.length === 1 || (!style && !isDense);
  return {
    label,
    marks: hasDots ? [line, symbols(points)] : [line],
    sample: { ...line, d: 'M0 4h16' },
  };
}

/** A vertical line. @type {(label: string | undefined, x: number, height: number) => Marked} */
export function ruleMark(label, x, height) {
  const line = mark(tracePath([0, height].map((y) => [x, y])), 'currentColor', 1.25);
  return { label, marks: [line], sample: { ...line, d: 'M14 0v8' } };
}

/** @param {Region} disc @param {(point: Point) => Point} toPixels */
export function heatMapOutline({ center: [x, y], radius }, toPixels) {
  const [right, left, top] = [
    toPixels([x + radius, y]),
    toPixels([x - radius, y]),
    toPixels([x, y + radius]),
  ];
  const arc = `A${written([right[0] - top[0], right[1] - top[1]])} 0 0 0 `;
  const d = `M${written(right)}${arc}${written(left)}${arc}${written(right)}`;
  return mark(d, '#8d9097', 1, { 'stroke-dasharray': DASHES, class: 'roi' });
}
