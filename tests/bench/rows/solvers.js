import { BUILDS, program } from '../measure.js';
import { TABULATED, error, megabytes, resolution, rounded, target, time } from '../tables.js';

export const title = 'Full far fields, 250 × 250';

/** The cells that fill the grids on which the FFT is fastest, and GMRES's residuals. */
const CELLS = [74, 90, 122];
const RESIDUALS = [3e-3, 1e-3, 3e-4];

/** The cheapest setting at which Vainikko's solver is as accurate as this, found with hindsight. */
function tunedVainikko(wanted) {
  const reaches = (cells, residual) =>
    program('native', 'grid', 'three-discs', 30, cells, residual).error <= wanted;
  const cells = CELLS.find((count) => reaches(count, RESIDUALS.at(-1))) ?? CELLS.at(-1);
  return [cells, RESIDUALS.find((residual) => reaches(cells, residual)) ?? RESIDUALS.at(-1)];
}

function row(name, ...args) {
  const [wasm, native] = BUILDS.map((build) => program(build, ...args));
  return {
    Case: name,
    Resolution: resolution(args[0] === 'grid' ? { cells: args[3] } : wasm),
    Error: error(wasm.error),
    WebAssembly: time(wasm.seconds),
    Heap: megabytes(wasm.bytes),
    Native: time(native.seconds),
    Resident: megabytes(native.bytes),
  };
}

export function run() {
  const discs = ['rings', 'three-discs', 30, 1e-2];
  const bumps = ['rings', 'three-bumps', 46, 1e-4];
  const sweep = program('WebAssembly', ...discs);
  const tuned = ['grid', 'three-discs', 30, ...tunedVainikko(sweep.error)];
  const rows = [
    row('Three discs, κ = 30: rings', ...discs),
    row('The same: multipole, against a fine sweep', 'multipole', 'three-discs', 30, 1e-2),
    row('The same: Vainikko', 'vainikko', 'three-discs', 30, 1e-2),
    row(`The same: Vainikko, tuned (residual ${tuned.at(-1)})`, ...tuned),
    row('Three bumps, κ = 46, tolerance 1e-4: rings', ...bumps),
  ];

  const smooth = program('WebAssembly', ...bumps);
  const overOurs = program('WebAssembly', ...tuned).seconds / sweep.seconds;
  const bumpsOverDiscs = smooth.seconds / sweep.seconds;
  const targets = [
    target('Error of the sweep on three discs', TABULATED, '≤ 1e-2', sweep.error <= 1e-2),
    target('Our tuned Vainikko over the sweep', rounded(overOurs), '≥ 100', overOurs >= 100),
    target('Error of the sweep on three bumps', TABULATED, '≤ 1e-4', smooth.error <= 1e-4),
    target('Three bumps over three discs', rounded(bumpsOverDiscs, 2), '≤ 3', bumpsOverDiscs <= 3),
  ];
  return { rows, targets };
}
