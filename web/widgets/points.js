// Points and vectors of the plane.

/** @import { Point } from 'bornscope' */

/** @param {Point} a @param {Point} b @returns {Point} */
export const plus = (a, b) => [a[0] + b[0], a[1] + b[1]];

/** @param {Point} a @param {Point} b @returns {Point} */
export const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];

/** @param {Point} a @param {number} factor @returns {Point} */
export const times = (a, factor) => [a[0] * factor, a[1] * factor];

/** @param {Point} a @param {Point} b */
export const distance = (a, b) => Math.hypot(...minus(a, b));

/** @param {Point} vector @returns {number} In degrees, from 0 to 360. */
export const angleOf = ([x, y]) => ((Math.atan2(y, x) * 180) / Math.PI + 360) % 360;

/** @param {Point} vector @param {number} degrees @returns {Point} */
export function rotate([x, y], degrees) {
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
  return [cos * x - sin * y, sin * x + cos * y];
}

/** @param {Point[]} points @returns {{ low: Point, high: Point }} */
export function bounds(points) {
  /** @param {(a: number, b: number) => number} pick */
  const corner = (pick) => points.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1])]);
  return { low: corner(Math.min), high: corner(Math.max) };
}

/** @param {Point} center @param {number} radius @returns {Point[]} Ends where it starts. */
export const circle = (center, radius) =>
  Array.from({ length: 97 }, (_, k) => plus(center, rotate([radius, 0], (360 * k) / 96)));
