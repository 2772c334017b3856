import { memoryUsage, reconstruct, simulate } from 'bornscope';
import { bestSeconds } from '../measure.js';
import { TABULATED, megabytes, rounded, target, time } from '../tables.js';

export const title = 'Gauss–Newton: exact full data of three bumps, κ = 46';

export async function run() {
  const truth = 'three-bumps';
  const data = await simulate(truth, { kappa: 46, model: 'full', tolerance: 1e-6 });
  let summary;
  const seconds = await bestSeconds(async () => {
    ({ summary } = await reconstruct(data, { method: 'newton', real: true, truth }));
  }, 4);
  const { heapBytes } = await memoryUsage();
  const { steps, relativeError } = summary;
  return {
    rows: [
      {
        Steps: steps,
        Error: rounded(relativeError, 2),
        Time: time(seconds),
        Heap: megabytes(heapBytes),
      },
    ],
    targets: [
      target('Error of Gauss–Newton', TABULATED, '≤ 0.02', relativeError <= 0.02),
      target('Heap of Gauss–Newton', TABULATED, '< 512 MB', heapBytes < 512 * 2 ** 20),
    ],
  };
}
