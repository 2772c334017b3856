// The entry point of every npm script. Each task does its own set-up.
import path from 'node:path';
import { buildSite, buildTypes, compile, jobs } from './build.js';
import { check, format } from './check.js';
import { setUp } from './setup.js';
import { ToolchainError, root, run } from './shell.js';
import { RELEASED_MANUALS, byFolder, filesOf, testScripts } from './suites.js';

/** @param {string[]} args */
const node = (...args) => run(process.execPath, args);

/** @param {'native' | 'sanitize'} kind */
async function testLibrary(kind) {
  await setUp('native');
  const folder = await compile(kind, 'bornscope_tests');
  await run('ctest', ['--test-dir', folder, '-j', jobs, '--output-on-failure', '--no-tests=error']);
}

async function buildEngine() {
  await setUp('wasm');
  await compile('wasm');
}

async function buildPage() {
  await buildEngine();
  await buildSite();
}

async function buildPackage() {
  await buildEngine();
  await Promise.all([buildSite(), buildTypes()]);
}

/** @type {Record<string, (args: string[]) => Promise<void>>} */
const TASKS = {
  engine: buildEngine,
  build: buildPackage,
  // npm runs this to pack the package or to install it from git. It also does so for a plain
  // `npm install` and for every `npx bornscope` in a clone, which should stay quick.
  async prepare() {
    const { npm_command: command = '', npm_config_local_prefix: project = '' } = process.env;
    const isInClone = path.relative(project, root) === '';
    if (!(isInClone && /^(install|ci|update|exec)$/.test(command))) await buildPackage();
  },
  async start(args) {
    await buildPage();
    await node('wasm/cli/bornscope.js', 'serve', ...args);
  },
  async test(suites) {
    /** @param {string} suite */
    const wants = (suite) => suites.length === 0 || suites.includes(suite);
    const unknown = suites.find((suite) => !['cpp', 'node', 'browser'].includes(suite));
    if (unknown) throw new ToolchainError(`No suite "${unknown}". Use cpp, node or browser.`);
    await setUp('wasm', 'native', 'browser');
    if (wants('cpp')) await testLibrary('native');
    if (!wants('browser') && !wants('node')) return;
    await buildPackage();
    const browser = wants('browser') ? byFolder(filesOf('browser')) : [];
    await testScripts([...browser, ...(wants('node') ? filesOf('node') : [])], jobs);
  },
  async long() {
    await setUp('wasm', 'browser');
    await buildPackage();
    await testScripts([...filesOf('long'), ...RELEASED_MANUALS], jobs);
  },
  sanitize: () => testLibrary('sanitize'),
  async package() {
    await setUp('wasm', 'native', 'browser');
    await compile('native', 'bornscope');
    await testScripts(filesOf('package'), '1');
  },
  async firefox() {
    await setUp('firefox');
    await buildPage();
    await node('--test', 'tests/browser/firefox.check.js');
  },
  async bench(args) {
    await setUp('wasm', 'native');
    await compile('wasm');
    await compile('wasm', 'bornscope_bench');
    await compile('host', 'bornscope_bench');
    if (process.arch === 'x64') await compile('avx2', 'bornscope_bench');
    await node('tests/bench/run.js', ...args);
  },
  async check(paths) {
    await setUp('wasm', 'native', 'linters');
    await check(paths);
  },
  async format(paths) {
    await setUp('linters');
    await format(paths);
  },
};

const [name, ...args] = process.argv.slice(2);
try {
  await TASKS[name](args);
} catch (error) {
  if (!(error instanceof ToolchainError)) throw error;
  console.error(`\n${error.message}`);
  process.exitCode = 1;
}
