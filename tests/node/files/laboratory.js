// Raw fields of one disc, as a laboratory would save them. They are Born's, by quadrature with a
// Green's function of our own, and so owe nothing to the engine.
import assert from 'node:assert/strict';
import { simulate } from 'bornscope';
import { times } from './builders.js';

export const DISC = { shapes: [{ type: 'disc', center: [0.4, 0.2], radius: 0.25, value: 0.1 }] };

/** (i/4) H₀(x) by its asymptotic series, good to 1e-4 from x = 8 on. */
function green(x) {
  const size = 1 / Math.sqrt(8 * Math.PI * x);
  const wave = [size * Math.cos(x + Math.PI / 4), size * Math.sin(x + Math.PI / 4)];
  return times(wave, [1 - 9 / (128 * x * x), -1 / (8 * x) + 75 / (1024 * x ** 3)]);
}

/** Of a line source at [x, y], or of a plane wave that travels at an angle. */
function wave(kappa, source, [x, y]) {
  if (Array.isArray(source)) return green(kappa * Math.hypot(x - source[0], y - source[1]));
  const phase = kappa * (x * Math.cos(source) + y * Math.sin(source));
  return [Math.cos(phase), Math.sin(phase)];
}

/** Gauss's rule in the squared radius, and the trapezoidal one in the angle. */
const NODES = [
  [0.0694318442, 0.1739274226],
  [0.3300094782, 0.3260725774],
  [0.6699905218, 0.3260725774],
  [0.9305681558, 0.1739274226],
].flatMap(([square, weight]) =>
  Array.from({ length: 16 }, (_, l) => {
    const [{ center, radius, value }] = DISC.shapes;
    const [x, y] = polar(radius * Math.sqrt(square), (Math.PI * l) / 8);
    const mass = (value * Math.PI * radius ** 2 * weight) / 16;
    return { point: [center[0] + x, center[1] + y], mass };
  }),
);

export function polar(radius, angle) {
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
}

const plus = ([a, b], [c, d]) => [a + c, b + d];

export const incident = (kappa, receiver, source) => wave(kappa, source, receiver);

export const scattered = (kappa, receiver, source) =>
  NODES.map(({ point, mass }) =>
    times([mass * kappa ** 2, 0], times(wave(kappa, source, point), wave(kappa, receiver, point))),
  ).reduce(plus);

export const total = (...pair) => plus(incident(...pair), scattered(...pair));

export const pointsOf = (points) => ({
  shape: [points.length, 2],
  re: Float64Array.from(points.flat()),
});

/** Arrays of one shape along a new first axis. */
export const stacked = (...arrays) => ({
  shape: [arrays.length, ...arrays[0].shape],
  re: Float64Array.from(arrays.flatMap(({ re }) => [...re])),
  im: Float64Array.from(arrays.flatMap(({ im }) => [...im])),
});

const degrees = (angles) => angles && Array.from(angles, (angle) => (angle * 180) / Math.PI);

/** Asserts that the fields hold what the disc sends to their own antennas. */
export async function assertDisc({ fields }, tolerance = 1e-3) {
  for (const { rows, columns, re, im, measured, detector, ...places } of fields) {
    const {
      fields: [wanted],
    } = await simulate(DISC, {
      ...places,
      tolerance: 1e-5,
      directions: columns,
      receivers: rows,
      incidenceAngles: degrees(places.incidenceAngles),
      observationAngles: degrees(places.observationAngles),
      ...(detector && {
        detectorDistance: detector.distance,
        pixelSize: detector.x[1] - detector.x[0],
      }),
    });
    const gaps = re.map(
      (_, at) => (measured?.[at] ?? 1) * Math.hypot(re[at] - wanted.re[at], im[at] - wanted.im[at]),
    );
    const error = Math.hypot(...gaps) / Math.hypot(...wanted.re, ...wanted.im);
    assert.ok(error <= tolerance, `the data are off by ${error}`);
  }
}
