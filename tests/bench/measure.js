// How the rows take their figures. Times are the least of several runs, on the wall clock.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export const BUILDS = ['WebAssembly', 'native'];

/** The folders of the native builds. The second does without AVX-512, and exists only on x86. */
export const NATIVE_BUILDS = { native: 'host', ...(process.arch === 'x64' && { AVX2: 'avx2' }) };

const measured = new Map();

/** The figures of one case of program.cpp, measured in a process of its own. */
export function program(build, ...args) {
  const key = [build, ...args].join(' ');
  if (!measured.has(key)) {
    // The program never returns to the host, which is where V8 would swap in optimised code.
    const [command, ...start] =
      build in NATIVE_BUILDS
        ? [here(`../../build/${NATIVE_BUILDS[build]}/tests/bench/bornscope_bench`)]
        : [process.execPath, '--no-liftoff', '--no-wasm-lazy-compilation', here('wasm-host.js')];
    const measure = () => JSON.parse(execFileSync(command, [...start, ...args.map(String)]));
    const first = measure();
    // A neighbour can slow a whole process down, so quick cases get three.
    const all = first.seconds < 1 ? [first, measure(), measure()] : [first];
    measured.set(key, all.toSorted((a, b) => a.seconds - b.seconds)[0]);
  }
  return measured.get(key);
}

/** The least seconds of `runs` calls; each gets its number. */
export async function bestSeconds(action, runs = 40) {
  let best = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await action(run);
    best = Math.min(best, (performance.now() - start) / 1000);
  }
  return best;
}
