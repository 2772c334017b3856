// Scenes for assignments: separate shapes, well inside the unit disc. The numbers here only give
// pleasant sizes, but changing one would change every student's scene.

/** @import { Point, Region, Scene, Shape } from '../core/types.js' */
/** @import { Spec } from './spec.js' */

/** No shape comes nearer to the rim than this radius, or nearer to another than the gap. */
const REACH = 0.88;
const GAP = 0.06;

const NEGATIVE_SHARE = 0.25;

/** Keeps Re q well above −1. */
const LOWEST_VALUE = -0.6;

/** Rounding makes a scene the same wherever sines differ in their last digit. @param {number} x */
const rounded = (x) => Number(x.toFixed(4)) + 0;

/** @param {Point} from @param {number} distance @param {number} turns @returns {Point} */
const step = ([x, y], distance, turns) => [
  rounded(x + distance * Math.cos(2 * Math.PI * turns)),
  rounded(y + distance * Math.sin(2 * Math.PI * turns)),
];

/**
 * A disc clear of the others. It shrinks with each failed try, so room is always found.
 * @param {Region[]} taken
 * @param {number} radius
 * @param {() => number} random
 * @returns {Region}
 */
function findRoom(taken, radius, random) {
  const center = step([0, 0], (REACH - radius) * Math.sqrt(random()), random());
  const isClear = taken.every(
    (other) =>
      Math.hypot(center[0] - other.center[0], center[1] - other.center[1]) >
      radius + other.radius + GAP,
  );
  return isClear ? { center, radius: rounded(radius) } : findRoom(taken, 0.99 * radius, random);
}

/**
 * @param {Spec['types'][number]} type
 * @param {Region} room
 * @param {number} value
 * @param {() => number} random
 * @returns {Shape}
 */
function shapeIn(type, { center, radius }, value, random) {
  if (type === 'ellipse') {
    const minor = rounded(radius * (0.5 + 0.25 * random()));
    return { type, center, radii: [radius, minor], rotation: rounded(180 * random()), value };
  }
  if (type === 'polygon') {
    const [corners, start] = [3 + Math.floor(3 * random()), random()];
    const corner = (/** @type {number} */ k) =>
      step(center, radius, start + (k + 0.3 * random()) / corners);
    return { type, points: Array.from({ length: corners }, (_, k) => corner(k)), value };
  }
  return { type, center, radius, value };
}

/**
 * The spec's types take turns, so that everybody has the same kinds of shapes.
 * @param {Spec} spec
 * @param {() => number} random
 * @returns {Scene}
 */
export function randomScene({ shapes: count, types, contrast }, random) {
  /** @type {Region[]} */
  const taken = [];
  const shapes = Array.from({ length: count }, (_, k) => {
    const room = findRoom(taken, (0.42 + 0.18 * random()) / Math.sqrt(count), random);
    taken.push(room);
    const sign = random() < NEGATIVE_SHARE ? -1 : 1;
    const value = Math.max(LOWEST_VALUE, sign * contrast * (0.5 + 0.5 * random()));
    return shapeIn(types[k % types.length], room, Number(value.toPrecision(4)), random);
  });
  return { version: 1, shapes };
}
