import { BUILDS, program } from '../measure.js';
import { error, percent, rounded, target } from '../tables.js';

export const title = 'Matrix kernels';

const SIZE = 121; // The outer rings of the three discs at κ = 30.

export function run() {
  const rows = BUILDS.flatMap((build) =>
    ['double', 'float', 'complex'].map((scalar) => {
      const { kernel, eigen, difference } = program(build, 'products', scalar, SIZE);
      return {
        Build: build,
        [`${SIZE} × ${SIZE} product`]: scalar,
        'Ours, GFlop/s': rounded(kernel / 1e9),
        'Eigen, GFlop/s': rounded(eigen / 1e9),
        Ratio: rounded(kernel / eigen, 2),
        Difference: error(difference),
      };
    }),
  );
  const sweep = program('WebAssembly', 'rings', 'three-discs', 30, 1e-2);
  const share = sweep.productSeconds / sweep.seconds;
  const { eigen } = program('WebAssembly', 'products', 'double', SIZE);
  const gain = sweep.productOperations / sweep.productSeconds / eigen;
  return {
    rows,
    targets: [
      target('Share of the sweep spent in products', percent(share), '≥ 50%', share >= 0.5),
      target("Rate of those products over Eigen's", rounded(gain, 2), '≥ 2', gain >= 2),
    ],
  };
}
