import { memoryUsage, reconstruct, simulate } from 'bornscope';
import { bestSeconds, prototype } from '../measure.js';
import { megabytes, rounded, target, time } from '../tables.js';

export const title = 'Gauss–Newton: full data of three bumps, κ = 46';

const NUMPY_FOUR_STEPS = `
import json, time
import numpy as np
import forward, newton
from scenes import THREE_BUMPS, on_polar_grid, polar_error
field = forward.far_field(forward.ring_sweep(forward.ring_averages(THREE_BUMPS, 1, 200, 384, 1), 46, 1, 80), 250)
start = time.perf_counter()
q = newton.refine_far_field(np.zeros((80, 192)), 46, field, steps=4)
seconds = time.perf_counter() - start
radii, weights = newton.midpoint_rule(len(q))
print(json.dumps({"seconds": seconds, "error": polar_error(q, on_polar_grid(THREE_BUMPS, radii, 192), weights)}))
`;

export async function run() {
  const truth = 'three-bumps';
  const data = await simulate(truth, { kappa: 46, model: 'full', tolerance: 1e-6 });
  let summary;
  const seconds = await bestSeconds(async () => {
    ({ summary } = await reconstruct(data, { method: 'newton', real: true, truth }));
  }, 4);
  const { heapBytes } = await memoryUsage();
  const numpy = prototype(NUMPY_FOUR_STEPS);
  const error = rounded(summary.relativeError, 2);
  const gain = numpy.seconds / seconds;
  return {
    rows: [
      {
        Code: 'WebAssembly',
        Steps: summary.steps,
        Error: error,
        Time: time(seconds),
        Heap: megabytes(heapBytes),
      },
      {
        Code: 'NumPy prototype',
        Steps: numpy.skipped ?? 4,
        ...(!numpy.skipped && { Error: rounded(numpy.error, 2), Time: time(numpy.seconds) }),
      },
    ],
    targets: [
      target('Error of Gauss–Newton', error, '≤ 0.02', summary.relativeError <= 0.02),
      target(
        "NumPy's four steps over our whole run",
        numpy.skipped ?? rounded(gain, 2),
        '≥ 1',
        numpy.skipped ? undefined : gain >= 1,
      ),
      target('Heap of Gauss–Newton', megabytes(heapBytes), '< 512 MB', heapBytes < 512 * 2 ** 20),
    ],
  };
}
