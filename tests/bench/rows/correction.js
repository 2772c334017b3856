import { addNoise, reconstruct, simulate } from 'bornscope';
import { CORRECTED } from '../families/strong.js';
import { bestSeconds } from '../measure.js';
import { TABULATED, rounded, target } from '../tables.js';

export const title = 'The deflection correction: errors of the triangular method on full data';

export async function run() {
  const rows = [];
  let slowest = 0;
  for (const [truth, kappa, simulation, real] of CORRECTED) {
    const data = await simulate(truth, { ...simulation, kappa });
    const summaryOf = async (measurement, linearisation) =>
      (await reconstruct(measurement, { truth, real, linearisation, cutoff: 'knee' })).summary;
    const secondsOf = (linearisation) =>
      bestSeconds(() => reconstruct(data, { real, linearisation }), 8);
    const corrected = await summaryOf(data, 'deflection');
    const noisy = await summaryOf(await addNoise(data, { noise: 0.2 }), 'deflection');
    const ratio = (await secondsOf('deflection')) / (await secondsOf('born'));
    slowest = Math.max(slowest, ratio);
    rows.push({
      Scene: truth,
      κ: kappa,
      Born: (await summaryOf(data, 'born')).relativeError.toFixed(3),
      Corrected: corrected.relativeError.toFixed(3),
      'With 20% noise': noisy.relativeError.toFixed(3),
      Bending: corrected.bending.toFixed(1),
      'Time over Born': rounded(ratio, 2),
    });
  }
  return {
    rows,
    targets: [target('Time of the correction over Born', TABULATED, '≤ 2', slowest <= 2)],
  };
}
