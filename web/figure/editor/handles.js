// The dots by which a selected shape is resized and turned.
import { boxOf, fromBox, scaled, turned } from '../../lab/geometry.js';
import { angleOf, distance, minus, plus, rotate } from '../../widgets/points.js';

/** @import { Point, Shape } from 'bornscope' */

/**
 * @typedef {object} Handle
 * @property {'resize' | 'turn'} kind
 * @property {Point} at
 * @property {(point: Point) => Shape} drag The shape when the handle is taken to `point`.
 */

/** A polygon with more corners than this is edited as a whole. */
const MOST_CORNERS = 24;

/** @param {Shape} shape @param {Point} at @returns {Handle} */
function scaleHandle(shape, at) {
  const { center } = boxOf(shape);
  const drag = (/** @type {Point} */ to) =>
    scaled(shape, distance(to, center) / distance(at, center));
  return { kind: 'resize', at, drag };
}

/** @param {Shape} shape @param {number} gap @returns {Handle} */
function turnHandle(shape, gap) {
  const { center, half, rotation } = boxOf(shape);
  const at = plus(center, rotate([0, half[1] + gap], rotation));
  const drag = (/** @type {Point} */ to) =>
    turned(shape, angleOf(minus(to, center)) - 90 - rotation);
  return { kind: 'turn', at, drag };
}

/**
 * @param {Shape} shape
 * @param {number} gap Between the shape and the handles that stand apart from it.
 * @returns {Handle[]}
 */
export function handlesOf(shape, gap) {
  const { center, half } = boxOf(shape);
  switch (shape.type) {
    case 'ellipse':
      return [
        ...[0, 1].map((axis) => ({
          kind: /** @type {const} */ ('resize'),
          at: fromBox(shape, [1 - axis, axis]),
          drag: (/** @type {Point} */ to) => ({
            ...shape,
            radii: /** @type {Point} */ (shape.radii.with(axis, distance(to, center))),
          }),
        })),
        turnHandle(shape, gap),
      ];
    case 'polygon':
      return [
        ...(shape.points.length > MOST_CORNERS ? [] : shape.points).map((at, k) => ({
          kind: /** @type {const} */ ('resize'),
          at,
          drag: (/** @type {Point} */ to) => ({ ...shape, points: shape.points.with(k, to) }),
        })),
        scaleHandle(shape, plus(center, rotate([half[0] + gap, 0], -45))),
        turnHandle(shape, gap),
      ];
    case 'image':
      return [scaleHandle(shape, fromBox(shape, [1, -1])), turnHandle(shape, gap)];
    default:
      return [scaleHandle(shape, fromBox(shape, rotate([1, 0], -45)))];
  }
}
