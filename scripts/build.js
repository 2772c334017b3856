// Incremental builds: the C++ targets through CMake, the page through Vite, the types through tsc.
import { existsSync, realpathSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { npmTool, root, run, which } from './shell.js';

export const jobs = process.env.CMAKE_BUILD_PARALLEL_LEVEL ?? String(availableParallelism());

const SETTINGS = {
  wasm: [],
  native: ['-DBORNSCOPE_TESTS=ON'],
  host: ['-DBORNSCOPE_HOST_VECTORS=ON'],
  avx2: ['-DBORNSCOPE_HOST_VECTORS=ON', '-DCMAKE_CXX_FLAGS=-mno-avx512f'],
  sanitize: ['-DBORNSCOPE_TESTS=ON', '-DBORNSCOPE_SANITIZE=ON'],
};

/**
 * Debian's Emscripten looks for acorn among Debian's Node modules, which another Node ignores.
 * Version 3.1.6 requires it, and 3.1.69 imports it.
 * @returns {Record<string, string>}
 */
function emscriptenEnvironment() {
  const isDebians = realpathSync(which('emcmake') ?? root).startsWith('/usr/share/emscripten');
  if (!isDebians) return {};
  if (!existsSync('/usr/share/emscripten/tools/acorn-optimizer.mjs')) {
    return { NODE_PATH: '/usr/share/nodejs' };
  }
  const hook = new URL('debian-acorn.js', import.meta.url);
  return { NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} --import=${hook}` };
}

/**
 * @param {keyof typeof SETTINGS} kind
 * @returns {Promise<string>} The build folder.
 */
export async function configure(kind) {
  const folder = path.join('build', kind);
  if (existsSync(path.join(root, folder, 'build.ninja'))) return folder;
  const args = ['-S', '.', '-B', folder, '-G', 'Ninja', '--log-level=WARNING', ...SETTINGS[kind]];
  await (kind === 'wasm'
    ? run('emcmake', ['cmake', ...args], { env: emscriptenEnvironment(), aside: true })
    : run('cmake', args, { aside: true }));
  return folder;
}

/**
 * @param {keyof typeof SETTINGS} kind
 * @param {string} [target]
 * @returns {Promise<string>} The build folder.
 */
export async function compile(kind, target = 'all') {
  const folder = await configure(kind);
  await run('cmake', ['--build', folder, '--target', target, '--parallel', jobs], {
    env: kind === 'wasm' ? emscriptenEnvironment() : {},
    aside: true,
  });
  return folder;
}

export const buildSite = () => run(npmTool('vite'), ['build', '--logLevel=warn'], { aside: true });

export const buildTypes = () => run(npmTool('tsc'), ['-p', 'tsconfig.types.json'], { aside: true });
