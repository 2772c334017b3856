import { prepareSystem, reconstruct, simulate, waveField } from 'bornscope';
import { bestSeconds, prototype } from '../measure.js';
import { rounded, target, time } from '../tables.js';

export const title = 'Calls of the JavaScript API, κ = 30';

const NUMPY_OFFLINE_STAGE = `
import json, timeit
from direct import Triangular
print(json.dumps({"seconds": min(timeit.repeat(lambda: Triangular(30, 30), number=1, repeat=20))}))
`;

export async function run() {
  const kappa = 30;
  // Each run has a κR of its own, so that none finds the stage in the cache.
  const offline = await bestSeconds((run) =>
    prepareSystem({ kappaRadius: kappa - 1e-6 * (run + 1), truncation: 30 }),
  );
  const numpy = prototype(NUMPY_OFFLINE_STAGE);
  const frame = (options) =>
    bestSeconds(async () => reconstruct(await simulate('three-discs', { kappa, ...options })));
  const bornFrame = await frame({});
  const times = {
    'Offline stage, N = 30': offline,
    'Born data of three discs': await bestSeconds(() => simulate('three-discs', { kappa })),
    'Born data, reconstruction and a 256² picture': bornFrame,
    'The same with full data by the sweep': await frame({ model: 'full', solver: 'rings' }),
    'Full data of the ship': await bestSeconds(() => simulate('ship', { kappa, model: 'full' })),
    'The wave around three discs, 256²': await bestSeconds(() =>
      waveField('three-discs', { kappa }),
    ),
  };
  const gain = numpy.seconds / offline;
  return {
    rows: [
      ...Object.entries(times).map(([name, seconds]) => ({ Call: name, Time: time(seconds) })),
      {
        Call: 'For comparison: the offline stage in NumPy',
        Time: numpy.skipped ?? time(numpy.seconds),
      },
    ],
    targets: [
      target(
        "NumPy's offline stage over ours",
        numpy.skipped ?? rounded(gain, 2),
        '≥ 2',
        numpy.skipped ? undefined : gain >= 2,
      ),
      target('Born data to picture', time(bornFrame), '≤ 33 ms', bornFrame <= 1 / 30),
    ],
  };
}
