// Random scenes with a chosen phase shift.
import { rasterise } from 'bornscope';

export const polar = (radius, angle) => [radius * Math.cos(angle), radius * Math.sin(angle)];

function randomShape(random, largest) {
  const radius = random.between(0.15, largest);
  const center = polar((0.9 - radius) * Math.sqrt(random.between(0, 1)), random.between(0, 7));
  const type = random.pick(['disc', 'bump', 'ellipse', 'polygon']);
  if (type === 'ellipse') {
    const radii = [radius, radius * random.between(0.3, 0.8)];
    return { type, center, radii, rotation: random.between(0, 180) };
  }
  if (type !== 'polygon') return { type, center, radius };
  const [corners, start] = [random.pick([3, 4, 5]), random.between(0, 7)];
  const points = Array.from({ length: corners }, (_, k) =>
    polar(radius, start + (2 * Math.PI * k) / corners).map((x, axis) => x + center[axis]),
  );
  return { type, points };
}

/** The most phase that a straight ray gains or loses: κ |∫ (Re n − 1)|, over many lines. */
export async function phaseShift(scene, kappa) {
  const grid = 96;
  const { x, y, re, im } = await rasterise(scene, { grid });
  const excess = re.map((q, i) => Math.sqrt((Math.hypot(1 + q, im[i]) + 1 + q) / 2) - 1);
  let most = 0;
  for (let view = 0; view < 24; view++) {
    const [cos, sin] = polar(1, (Math.PI * view) / 24);
    const strips = new Float64Array(grid);
    excess.forEach((value, i) => {
      const place = ((x[i % grid] * cos + y[Math.floor(i / grid)] * sin + 2) * grid) / 4;
      const strip = Math.floor(place);
      strips[strip] += value * (strip + 1 - place);
      strips[strip + 1] += value * (place - strip);
    });
    most = Math.max(most, ...strips.map(Math.abs));
  }
  return (kappa * most) / grid;
}

/** One to four shapes, which may overlap, with about this phase shift if q ≤ 4 allows it. */
export async function randomScene(random, kappa, phase) {
  const count = random.pick([1, 2, 3, 4]);
  const absorbs = random.chance(0.25);
  const mostLoss = random.chance(0.25) ? 3 : 0.5;
  const parts = Array.from({ length: count }, (_, k) => ({
    shape: randomShape(random, 0.8 / Math.sqrt(count)),
    weight: random.between(0.4, 1) * (k < 2 && random.chance(0.2) ? -1 : 1),
    loss: absorbs ? random.between(0, mostLoss) : 0,
  }));
  const sceneAt = (size) => ({
    shapes: parts.map(({ shape, weight, loss }) => {
      const value = Math.max(size * weight, -0.45);
      return { ...shape, value: [value, loss * Math.abs(value)] };
    }),
  });
  let size = 0.01;
  for (let round = 0; round < 3; round++) {
    size = Math.min(
      (size * phase) / (await phaseShift(sceneAt(size), kappa)),
      4 / Math.sqrt(count),
    );
  }
  return { scene: sceneAt(size), absorbs };
}

/** A uniform disc with this phase shift if q ≤ 2.5 allows it, and often a small one beside it. */
export function denseDisc(random, kappa, phase) {
  const radius = random.between(0.25, 0.5);
  const angle = random.between(0, 7);
  const value = Math.min((1 + phase / (2 * kappa * radius)) ** 2 - 1, 2.5);
  const shapes = [
    { type: 'disc', center: polar(random.between(0.1, 0.9 - radius), angle), radius, value },
    { type: 'disc', center: polar(-0.7, angle), radius: random.between(0.1, 0.18), value: 0.4 },
  ];
  return { scene: { shapes: random.chance(0.6) ? shapes : shapes.slice(0, 1) }, absorbs: false };
}

/** The scene at `factor` times its size, with its origin moved to `center`. */
export function resized({ shapes }, factor, center = [0, 0]) {
  const place = (point) => point.map((x, axis) => factor * x + center[axis]);
  return {
    shapes: shapes.map(({ center, radius, radii, points, ...shape }) => ({
      ...shape,
      ...(center && { center: place(center) }),
      ...(radius && { radius: factor * radius }),
      ...(radii && { radii: radii.map((x) => factor * x) }),
      ...(points && { points: points.map(place) }),
    })),
  };
}
