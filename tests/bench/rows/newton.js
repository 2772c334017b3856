import { memoryUsage, reconstruct, simulate } from 'bornscope';
import { austria, bumps, discs } from '../families/strong.js';
import { TEXTURED, textured } from '../families/textured.js';
import { TABULATED, megabytes, rounded, target, time } from '../tables.js';

export const title = "Newton's method on real contrasts";

const NEWTON = { method: 'newton', real: true };
const AUTO = { method: 'auto' };

/** The name, the case, the options and the greatest error wanted. */
const CASES = [
  ['Three bumps, κ = 46', bumps(46), NEWTON, 0.02],
  ['Three bumps, κ = 90', bumps(90), NEWTON, 0.01],
  ['Three discs, κ = 30', discs(30), NEWTON, 0.21],
  ['The same with 20% noise', discs(30, { noise: 0.2 }), NEWTON, 0.21],
  ['The same, exact, with total variation', discs(30), { ...NEWTON, penalty: 'tv' }, 0.13],
  [
    'Three discs, κ = 21, over 180°, 5% noise',
    discs(21, { aperture: [90, 270], noise: 0.05 }),
    NEWTON,
    0.25,
  ],
  ['Austria, permittivity 2', austria(2), NEWTON, 0.38],
  ['Three discs, κ = 46', discs(46), NEWTON],
  ['The same by `auto`', discs(46), AUTO],
  ['Austria, permittivity 3', austria(3), NEWTON],
  ['The same by `auto`', austria(3), AUTO],
  ['Austria, permittivity 4, by `auto`', austria(4), AUTO],
];

async function fit(name, { truth, data }, options) {
  const { summary } = await reconstruct(await simulate(truth, data), { ...options, truth });
  const row = {
    Case: name,
    Error: rounded(summary.relativeError, summary.relativeError < 0.1 ? 2 : 3),
    Steps: summary.steps,
    Time: time(summary.seconds),
    Warning: summary.warningCodes.join(', '),
  };
  return { row, error: summary.relativeError };
}

export async function run() {
  const rows = [];
  let areMet = true;
  for (const [name, problem, options, wanted] of CASES) {
    const { row, error } = await fit(name, problem, options);
    rows.push({ ...row, Wanted: wanted ? `≤ ${wanted}` : '' });
    areMet &&= !(error > wanted);
  }
  const errors = [];
  const { kappa, ...picture } = TEXTURED;
  for (const seed of [1, 2, 3, 4, 5]) {
    const data = { model: 'full', kappa, tolerance: 1e-4, directions: 96 };
    const { row, error } = await fit(
      `Textured, seed ${seed}`,
      { truth: textured(seed), data },
      { ...NEWTON, ...picture },
    );
    rows.push({ ...row, Wanted: '≤ 0.025' });
    errors.push(error);
  }
  const mean = errors.reduce((a, b) => a + b) / errors.length;
  const { heapBytes } = await memoryUsage();
  return {
    rows,
    targets: [
      target(
        "Errors of Newton's method",
        TABULATED,
        TABULATED,
        areMet && Math.max(...errors) <= 0.025,
      ),
      target('Mean error on textured contrasts', rounded(mean, 2), '≤ 0.016', mean <= 0.016),
      target(
        'Heap after all those fits',
        megabytes(heapBytes),
        '< 512 MB',
        heapBytes < 512 * 2 ** 20,
      ),
    ],
  };
}
