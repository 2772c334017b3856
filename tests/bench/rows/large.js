import { memoryUsage, reconstruct, simulate } from 'bornscope';
import { distance } from '../comparison.js';
import { error, megabytes, resolution, rounded, target, time } from '../tables.js';

export const title = 'Large problems';

/** Of Gillman, Barnett and Martinsson, arXiv:1308.5998. */
const LENS = {
  shapes: [{ type: 'formula', expression: '-4*(y-0.2)*(1-erf(25*(r-0.3)))', radius: 0.5 }],
};

async function lens() {
  const options = { kappa: 300, model: 'full' };
  const { fields, summary } = await simulate(LENS, options);
  const finer = await simulate(LENS, { ...options, tolerance: summary.estimatedError / 3 });
  return {
    Case: 'The lens at κ = 300, against a finer sweep',
    Size: resolution(summary.resolution),
    Error: error(distance(fields[0], finer.fields[0])),
    Time: time(summary.seconds),
    Warning: summary.warningCodes.join(', '),
  };
}

async function head() {
  const truth = 'head-phantom';
  const data = await simulate(truth, { kappa: [50, 100, 200], model: 'full', tolerance: 2e-3 });
  const { summary } = await reconstruct(data, { method: 'newton', real: true, grid: 512, truth });
  return {
    Case: 'Newton on the head phantom, κR = 50, 100 and 200',
    Size: `${summary.steps} steps`,
    Error: rounded(summary.relativeError),
    Time: time(summary.seconds),
    Warning: summary.warningCodes.join(', '),
  };
}

export async function run() {
  const rows = [await head()];
  const { heapBytes } = await memoryUsage();
  rows.push(await lens());
  return {
    rows,
    targets: [
      target('Heap of Newton at κR = 200', megabytes(heapBytes), '< 1.5 GB', heapBytes < 1.5e9),
    ],
  };
}
