import { prepareSystem, reconstruct, simulate, waveField } from 'bornscope';
import { bestSeconds } from '../measure.js';
import { TABULATED, target, time } from '../tables.js';

export const title = 'Calls of the JavaScript API, κ = 30';

export async function run() {
  const kappa = 30;
  // Each run has a κR of its own, so that none finds the stage in the cache.
  const offline = await bestSeconds((run) =>
    prepareSystem({ kappaRadius: kappa - 1e-6 * (run + 1), truncation: 30 }),
  );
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
  return {
    rows: Object.entries(times).map(([name, seconds]) => ({ Call: name, Time: time(seconds) })),
    targets: [target('Born data to picture', TABULATED, '≤ 33 ms', bornFrame <= 1 / 30)],
  };
}
