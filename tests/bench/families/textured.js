// Three shapes with q = 2 on a random background, slightly blurred: our own family, after the
// description of the test set of MFISNet (Melia and others).
import { seededRandom } from './random.js';

const GRID = 192;

/** The picture has the scene's own pixels, so that their steps do not count as errors. */
export const TEXTURED = {
  kappa: Array.from({ length: 10 }, (_, k) => 2 * Math.PI * (k + 1)),
  roi: [0, 0, 0.5],
  grid: GRID,
};

const table = (value) =>
  Array.from({ length: GRID }, (_, row) => Array.from({ length: GRID }, (_, k) => value(row, k)));
const place = (index) => (index + 0.5) / GRID - 0.5;
const within = (radius, row, column) => Math.hypot(place(row), place(column)) < radius;

/** A periodic Gaussian filter that halves the waves with so many cycles across the square. */
function lowPass(pixels, cycles) {
  const weights = Array.from({ length: GRID }, (_, k) =>
    Math.exp(-(((Math.PI * cycles * Math.min(k, GRID - k)) / GRID) ** 2) / Math.LN2),
  );
  const total = weights.reduce((a, b) => a + b);
  const alongRowsAndTransposed = (rows) =>
    table(
      (column, row) =>
        weights.reduce((sum, w, k) => sum + w * rows[row][(column + k) % GRID], 0) / total,
    );
  return alongRowsAndTransposed(alongRowsAndTransposed(pixels));
}

/** A square, a triangle or an ellipse, as a table of booleans. */
function randomShape(random) {
  const sides = random.pick([4, 3, 0]);
  const reach = sides ? 0.15 : 0.1;
  const [x, y] = [random.between(-reach, reach), random.between(-reach, reach)];
  const [turn, size, minor] = [
    random.between(0, 7),
    random.between(0.1, 0.15),
    random.between(0.05, 0.1),
  ];
  return table((row, column) => {
    const along = (angle) =>
      (place(column) - x) * Math.cos(turn + angle) + (place(row) - y) * Math.sin(turn + angle);
    if (!sides) return Math.hypot(along(0) / size, along(Math.PI / 2) / minor) < 1;
    return Array.from({ length: sides }).every(
      (_, k) => along((2 * Math.PI * k) / sides) < size / 2,
    );
  });
}

export function textured(seed) {
  const random = seededRandom(seed);
  const background = lowPass(table(random.normal), 4);
  const [least, most] = [Math.min(...background.flat()), Math.max(...background.flat())];
  let shapes = [];
  while (shapes.length < 3) {
    const shape = randomShape(random);
    const meets = (other) => shape.some((row, i) => row.some((is, k) => is && other[i][k]));
    shapes = shapes.some(meets) ? [] : [...shapes, shape];
  }
  const sharp = table((i, k) => {
    if (shapes.some((shape) => shape[i][k])) return 2;
    return within(0.4, i, k) ? (2 * (background[i][k] - least)) / (most - least) : 0;
  });
  const blurred = lowPass(sharp, 16);
  const pixels = table((i, k) => (within(0.47, i, k) ? blurred[i][k] : 0));
  return { shapes: [{ type: 'image', center: [0, 0], size: [1, 1], pixels }] };
}
