// The objects that a game for one hides: silhouettes that look alike when they are blurred.
import { rotate } from '../../widgets/points.js';

/** @import { Point, Shape } from 'bornscope' */

const VALUE = 0.15;

/** @param {Point[]} points In tenths. @returns {Shape} */
const filled = (points, value = VALUE) => ({
  type: 'polygon',
  points: points.map(([x, y]) => [Math.round(10 * x) / 100, Math.round(10 * y) / 100]),
  value,
});

/** @param {string} corners As in SVG: "x,y x,y …". @returns {Point[]} */
const pointsOf = (corners) =>
  corners.split(' ').map((pair) => /** @type {Point} */ (pair.split(',').map(Number)));

/** @param {string} corners */
const polygon = (corners, value = VALUE) => filled(pointsOf(corners), value);

/** @param {string} corners Of the right half, from top to bottom. */
function symmetric(corners) {
  const right = pointsOf(corners);
  const left = right.filter(([x]) => x > 0).map(([x, y]) => /** @type {Point} */ ([-x, y]));
  return filled([...right, ...left.reverse()]);
}

/** @param {number} x @param {number} y @param {number} radius In tenths. @returns {Shape} */
const disc = (x, y, radius, value = VALUE) => ({
  type: 'disc',
  center: [x / 10, y / 10],
  radius: radius / 10,
  value,
});

/** Shapes add, so a hole takes its surroundings away. */
const HOLE = -VALUE;

/** @param {number} count @param {string} corners Of the first of `count` equal sectors. */
const rosette = (count, corners) =>
  filled(
    Array.from({ length: count }, (_, k) =>
      pointsOf(corners).map((point) => rotate(point, (360 * k) / count)),
    ).flat(),
  );

/** @type {Record<string, Shape[]>} */
// prettier-ignore
export const OBJECTS = {
  Aeroplane: [symmetric('0,8 1,6.5 1,2.5 8,-1.5 8,-3 1,-1 0.8,-5 3,-6.8 3,-7.8 0,-7')],
  Anchor: [
    symmetric('0,4.5 0.7,4.5 0.7,3.5 3,3.5 3,2.2 0.7,2.2 0.7,-5.5 3.5,-4.5 5,-2.5 4,-2 6.8,0 6.5,-3 4.5,-6 0,-8'),
    disc(0, 6.3, 1.8), disc(0, 6.3, 0.8, HOLE),
  ],
  Butterfly: [symmetric('0,3 0.6,1.5 3,5 6.5,6 7.2,3.5 5.5,0.5 3,-0.3 5.5,-2.5 5,-5.5 2.5,-5.5 0.6,-2 0,-4.5')],
  Cactus: [polygon('-1.3,-8 -1.3,-2.5 -4.5,-2.5 -5.5,-1 -5.5,3 -3.5,3 -3.5,-0.5 -1.3,-0.5 -1.3,7 0,8 1.3,7 1.3,1.5 3.5,1.5 3.5,5.5 5.5,5.5 5.5,1 4.5,-0.5 1.3,-0.5 1.3,-8')],
  Cat: [
    symmetric('0,3.5 2,3.3 5.5,7 6,1.5 6.5,-1.5 5,-4.5 2.5,-6 0,-6.4'),
    disc(-2.6, 0, 1.1, HOLE), disc(2.6, 0, 1.1, HOLE), polygon('-1,-2.2 1,-2.2 0,-3.6', HOLE),
  ],
  Crown: [symmetric('0,6 2.6,0 6.8,4.5 5.2,-5 0,-5'), disc(0, -2.5, 1, HOLE)],
  Cup: [
    polygon('-6,5 3,5 3,3.5 6,3.5 7,2 7,-1 5.5,-2.5 3,-2.5 2.5,-4.5 1,-5.5 -4,-5.5 -5.5,-4.5 -6,-2'),
    polygon('3,2 5.4,2 5.4,-1 3,-1', HOLE),
  ],
  Duck: [polygon('-8,3 -5.5,4.2 -4.8,6 -3,6.6 -1.3,5.8 -0.8,4 -1.8,1.2 3.5,1 7,3 6.8,-1.5 4.5,-4.8 -3,-5.2 -5.5,-3 -5.5,-0.5 -4.3,1.5 -5.3,2.4'), disc(-3.5, 4.4, 0.6, HOLE)],
  Ghost: [
    symmetric('0,7.5 2.6,6.8 4.4,4.8 5,2 5.4,-7 3.4,-5 1.8,-7 0,-5'),
    disc(-1.9, 3, 1.1, HOLE), disc(1.9, 3, 1.1, HOLE), disc(0, -0.8, 1.3, HOLE),
  ],
  Heart: [symmetric('0,3 1.3,5.2 3.5,6 5.8,5 6.8,2.8 6.2,0 3.6,-3.4 0,-7')],
  House: [
    symmetric('0,7.5 7,1 5,1 5,-6 1.2,-6 1.2,-1.8 0,-1.8'), disc(0, 2.6, 1.2, HOLE),
  ],
  Key: [disc(-4.6, 0, 3.4), disc(-5, 0, 1.5, HOLE), polygon('-1.3,0.9 8,0.9 8,-3.5 6.5,-3.5 6.5,-0.9 5,-0.9 5,-3 3.5,-3 3.5,-0.9 -1.3,-0.9')],
  Mushroom: [
    symmetric('0,7 3.5,6.2 6.2,3.8 7.5,0 1.8,0 2.6,-6.5 0,-7'),
    disc(-3.2, 2.6, 1.1, HOLE), disc(0.4, 4.6, 1, HOLE), disc(3.8, 2.4, 1, HOLE),
  ],
  Rocket: [symmetric('0,8.5 1.8,6 2.5,3 2.5,-2 5,-4.5 5,-7.2 2,-5 1,-5 0,-8'), disc(0, 3, 1.2, HOLE)],
  'Sailing boat': [polygon('-7,-3.5 7,-3.5 4.5,-6.5 -4.5,-6.5'), polygon('0,-2.4 6,-2.4 0,8'), polygon('-1.2,-2.4 -6,-2.4 -1.2,5')],
  Snowman: [disc(0, -4.2, 4), disc(0, 2.4, 2.7), symmetric('0,8.5 1.6,8.5 1.6,6.1 3,6.1 3,5.1 0,5.1')],
  Star: [rosette(5, '0,8 -1.9,2.6')],
  Tree: [symmetric('0,8.5 3.2,4 1.6,4 4.8,0 2.6,0 6.5,-4.5 1,-4.5 1,-7.5 0,-7.5')],
  Umbrella: [symmetric('0,7 3.6,6.2 6.4,4 7.8,0.8 0,0.8'), polygon('-0.6,0.8 0.6,0.8 0.6,-6.5 -0.8,-8 -2.8,-8 -4,-6.5 -4,-5 -2.8,-5 -2.4,-6.7 -1,-6.7 -0.6,-6')],
};
