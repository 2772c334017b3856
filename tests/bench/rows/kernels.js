import { BUILDS, program } from '../measure.js';
import { error, percent, rounded } from '../tables.js';

export const title = 'Matrix kernels';

const SIZE = 121;
const SWEEP_ORDERS = [56, 300];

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
  const { kernel } = program('WebAssembly', 'products', 'double', SIZE);
  const shares = SWEEP_ORDERS.map((order) => program('WebAssembly', 'sweep', order).rate / kernel);
  return {
    rows,
    targets: SWEEP_ORDERS.map((order, k) => ({
      Target: `The sweep's rate over the kernel's, order ${order}`,
      Measured: percent(shares[k]),
    })),
  };
}
