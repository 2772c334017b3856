import { sceneSupport } from 'bornscope';
import { BUILDS, NATIVE_BUILDS, program } from '../measure.js';
import { TABULATED, error, megabytes, resolution, rounded, target, time } from '../tables.js';

export const title = 'Growth of the sweep: three discs, tolerance 1e-2';

const SIZES = [10, 30, 60, 100, 200];

export async function run() {
  const { radius } = await sceneSupport('three-discs');
  const at = (size, build = 'WebAssembly') =>
    program(build, 'rings', 'three-discs', size / radius, 1e-2);
  const exponent = (from, to) => Math.log(at(to).seconds / at(from).seconds) / Math.log(to / from);
  const rows = SIZES.map((size, k) => {
    const [wasm, native] = BUILDS.map((build) => at(size, build));
    return {
      κR: size,
      Resolution: resolution(wasm),
      Error: error(wasm.error),
      WebAssembly: time(wasm.seconds),
      Exponent: k > 0 ? rounded(exponent(SIZES[k - 1], size), 2) : '',
      Heap: megabytes(wasm.bytes),
      Native: time(native.seconds),
      Resident: megabytes(native.bytes),
    };
  });
  const growth = exponent(100, 200);
  const natives = Object.keys(NATIVE_BUILDS);
  const gains = natives.map((build) => {
    const gain = at(100).seconds / at(100, build).seconds;
    return target(`WebAssembly over ${build}, κR = 100`, rounded(gain, 3), '≥ 2', gain >= 2);
  });
  const noises = new Set(['WebAssembly', ...natives].map((build) => program(build, 'noise').hash));
  const heap = (size, limit) =>
    target(`Heap at κR = ${size}`, TABULATED, `< ${limit} MB`, at(size).bytes < limit * 2 ** 20);
  return {
    rows,
    targets: [
      target('Exponent of the time, κR = 100 to 200', TABULATED, '≤ 3.5', growth <= 3.5),
      ...gains,
      target('Different noises from one seed in these builds', noises.size, '1', noises.size === 1),
      heap(30, 128),
      heap(200, 1024),
    ],
  };
}
