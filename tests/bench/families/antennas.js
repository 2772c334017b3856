// Random instruments for a scatterer in the unit disc, as options of `simulate`.
import { polar } from './scenes.js';

const enough = (random, kappa) => 2 * Math.ceil(kappa * random.between(1.3, 2.5) + 6);

function forwardArc(random) {
  const half = random.between(20, 150);
  return [180 - half, 180 + half];
}

/** Each antenna sends and receives. */
export function transceivers(count, distance) {
  const places = Array.from({ length: count }, (_, k) =>
    polar(distance, (2 * Math.PI * k) / count),
  );
  return { sourcePositions: places, receiverPositions: places, selfPairs: false };
}

export const LAYOUTS = {
  complete: (random, kappa) => ({ directions: enough(random, kappa) }),
  arc: (random, kappa) => ({
    directions: enough(random, kappa),
    ...(random.chance(0.75)
      ? { aperture: forwardArc(random) }
      : { incidences: [0, random.between(10, 180)] }),
  }),
  near(random, kappa) {
    const receivers = enough(random, kappa);
    return {
      directions: Math.ceil(receivers * random.between(0.3, 0.7)),
      receivers,
      sourceDistance: random.between(2.5, 8),
      receiverDistance: random.between(2.5, 8),
      ...(random.chance(0.5) && { aperture: forwardArc(random) }),
    };
  },
  sparse: (random) => ({
    directions: Math.round(random.between(4, 16)),
    receivers: Math.round(random.between(16, 48)),
    receiverDistance: 4,
  }),
  ring: (random, kappa) =>
    transceivers(2 * Math.ceil(kappa * random.between(0.9, 1.5) + 4), random.between(2, 4)),
  sinogram: (random, kappa) => ({
    directions: 2 * Math.ceil(kappa * random.between(0.9, 1.5) + 4),
    receivers: 2 * Math.ceil(kappa * random.between(1.6, 2.5)),
    detectorDistance: random.between(0, 1.2),
  }),
};
