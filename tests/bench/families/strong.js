// Named scatterers that are too strong for Born's approximation, for the tests and the benchmark.
// Discs are simulated by the multipole series, and the rest by a far finer sweep than a fit's.
import { presets } from 'bornscope';

const SERIES = { model: 'full', solver: 'multipole', tolerance: 1e-9 };
const SWEEP = { model: 'full', tolerance: 1e-5 };
const EDGES = { model: 'full', tolerance: 5e-4 };

/** The Austria profile at a permittivity, with its usual antennas and noise. */
export const austria = (permittivity) => ({
  truth: {
    shapes: presets.austria.shapes.map((shape) => ({
      ...shape,
      value: shape.value * (permittivity - 1),
    })),
  },
  data: {
    ...EDGES,
    kappa: (2 * Math.PI) / 0.75,
    directions: 16,
    receivers: 32,
    sourceDistance: 3,
    receiverDistance: 3,
    noise: 0.05,
  },
});

export const discs = (kappa, more) => ({
  truth: 'three-discs',
  data: { ...SERIES, kappa, ...more },
});
export const bumps = (kappa, more) => ({
  truth: 'three-bumps',
  data: { ...SWEEP, kappa, ...more },
});

/** The scene, κ, how to simulate it, and whether it is real. */
export const CORRECTED = [
  ['three-bumps', 46, SWEEP, true],
  ['three-bumps', 90, SWEEP, true],
  ['born-fails', 60, SWEEP, true],
  ['lens', 30, { model: 'full', tolerance: 1e-3 }, true],
  ['ship', 60, { model: 'full', tolerance: 1e-3 }, false],
  ['absorber', 60, SERIES, false],
  ['head-phantom', 100, { model: 'full', tolerance: 1e-3 }, true],
  ['three-discs', 30, SERIES, true],
];
