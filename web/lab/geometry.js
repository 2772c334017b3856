// Shapes as things to grab: their outlines, and moving, scaling and turning them.
import { distance, minus, plus, rotate, times } from '../widgets/points.js';

/** @import { Point, Shape } from 'bornscope' */

const OUTLINE_POINTS = 96;

/**
 * The box that a shape fills.
 * @param {Shape} shape
 * @returns {{ center: Point, half: Point, rotation: number }} `half` is half of each side.
 */
export function boxOf(shape) {
  if (shape.type === 'polygon') {
    const points = shape.points.length > 0 ? shape.points : [/** @type {Point} */ ([0, 0])];
    const center = times(points.reduce(plus), 1 / points.length);
    const reach = Math.max(...points.map((point) => distance(point, center)));
    return { center, half: [reach, reach], rotation: 0 };
  }
  const center = shape.center ?? [0, 0];
  if (shape.type === 'ellipse' || shape.type === 'image') {
    const half = shape.type === 'ellipse' ? shape.radii : times(shape.size, 0.5);
    return { center, half, rotation: shape.rotation ?? 0 };
  }
  return { center, half: [shape.radius ?? 1, shape.radius ?? 1], rotation: 0 };
}

/** @param {Shape} shape @param {Point} local With the box's edges at ±1. */
export function fromBox(shape, [u, v]) {
  const { center, half, rotation } = boxOf(shape);
  return plus(center, rotate([u * half[0], v * half[1]], rotation));
}

/** @param {Shape} shape @returns {Point[]} */
export function outline(shape) {
  if (shape.type === 'polygon') return shape.points;
  const [count, reach, start] =
    shape.type === 'image' ? [4, Math.SQRT2, 45] : [OUTLINE_POINTS, 1, 0];
  return Array.from({ length: count }, (_, k) =>
    fromBox(shape, rotate([reach, 0], start + (360 * k) / count)),
  );
}

/** @param {Shape} shape @param {Point} point */
export function contains(shape, [x, y]) {
  const { center, half } = boxOf(shape);
  if (distance([x, y], center) > Math.hypot(...half)) return false;
  const points = outline(shape);
  const crossings = points.filter(([x0, y0], k) => {
    const [x1, y1] = points[(k + 1) % points.length];
    return y0 > y !== y1 > y && x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0);
  });
  return crossings.length % 2 === 1;
}

/** @param {Shape} shape @param {Point} step @returns {Shape} */
export const moved = (shape, step) =>
  shape.type === 'polygon'
    ? { ...shape, points: shape.points.map((point) => plus(point, step)) }
    : { ...shape, center: plus(boxOf(shape).center, step) };

/** @param {Shape} shape @param {number} factor @returns {Shape} */
export function scaled(shape, factor) {
  const { center, half } = boxOf(shape);
  switch (shape.type) {
    case 'polygon':
      return {
        ...shape,
        points: shape.points.map((p) => plus(center, times(minus(p, center), factor))),
      };
    case 'ellipse':
      return { ...shape, radii: times(shape.radii, factor) };
    case 'image':
      return { ...shape, size: times(shape.size, factor) };
    default:
      return { ...shape, radius: half[0] * factor };
  }
}

/** @param {Shape} shape @param {number} degrees @returns {Shape} A round shape stays as it is. */
export function turned(shape, degrees) {
  const { center, rotation } = boxOf(shape);
  if (shape.type === 'polygon') {
    return {
      ...shape,
      points: shape.points.map((p) => plus(center, rotate(minus(p, center), degrees))),
    };
  }
  if (shape.type !== 'ellipse' && shape.type !== 'image') return shape;
  return { ...shape, rotation: Math.round(rotation + degrees + 360) % 360 };
}

/**
 * Rounds a shape's lengths to about a thousandth of `scale`, which keeps them fit to read.
 * @param {Shape} shape
 * @param {number} scale
 * @returns {Shape}
 */
export function rounded(shape, scale) {
  const decimals = Math.min(20, Math.max(0, 3 - Math.floor(Math.log10(scale))));
  /** @type {(value: any, least: number) => any} */
  const round = (value, least) =>
    Array.isArray(value)
      ? value.map((item) => round(item, least))
      : Math.max(least, Number(value.toFixed(decimals)) + 0);
  const smallest = Number(`1e-${decimals}`);
  const least = {
    center: -Infinity,
    points: -Infinity,
    radius: smallest,
    radii: smallest,
    size: smallest,
  };
  const lengths = Object.entries(least)
    .filter(([key]) => key in shape)
    .map(([key, bound]) => [key, round(Object(shape)[key], bound)]);
  return { ...shape, ...Object.fromEntries(lengths) };
}
