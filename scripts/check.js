// Formatters, linters and the type checker.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { configure, jobs } from './build.js';
import { layoutFaults } from './layout.js';
import { ToolchainError, npmTool, root, run } from './shell.js';

/** @param {string[]} paths Files and folders; none means the whole repository. */
function sourceFiles(paths) {
  const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', '--', ...paths];
  const files = execFileSync('git', args, { cwd: root, encoding: 'utf8' })
    .split('\0')
    .filter((file) => file && existsSync(path.join(root, file)));
  return {
    cpp: files.filter((file) => /\.(cpp|h)$/.test(file)),
    scripts: files.filter((file) => /\.m?js$/.test(file)),
    prose: files.filter((file) => /\.(m?js|ts|json|md|css|html|ya?ml)$/.test(file)),
  };
}

/** @type {(program: string, args: string[], files: string[]) => Promise<void>} */
const runOn = async (program, args, files) => {
  if (files.length > 0) await run(program, [...args, ...files]);
};

/** The bindings include Emscripten's headers, so they are read as that compiler reads them. */
const emscriptenFlags = () =>
  execFileSync('em++', ['--cflags'], { encoding: 'utf8' }).trim().split(/\s+/);

/**
 * Most of clang-tidy's time goes into Eigen's headers, so it reads each folder as one unit.
 * @param {string[]} files
 * @returns {string[]} The units, in the build folder.
 */
function writeUnits(files) {
  /** @type {Map<string, string>} */
  const units = new Map();
  for (const file of files) {
    const unit = path.join(root, 'build/tidy', `${path.dirname(file).replaceAll('/', '-')}.cpp`);
    const line = `#include "${path.join(root, file)}"  // NOLINT(bugprone-suspicious-include)\n`;
    units.set(unit, (units.get(unit) ?? '') + line);
  }
  mkdirSync(path.join(root, 'build/tidy'), { recursive: true });
  for (const [unit, text] of units) writeFileSync(unit, text);
  return [...units.keys()];
}

/** @param {string[]} files */
async function tidy(files) {
  const queue = writeUnits(files.filter((file) => file.endsWith('.cpp')));
  if (queue.length === 0) return;
  const headers = path.join(await configure('native'), 'dependencies');
  const flags = ['-std=c++20', '-Isrc', '-Itests/cpp', '-isystem', headers];
  /** @type {unknown[]} */
  const failures = [];
  const work = async () => {
    for (let unit = queue.pop(); unit; unit = queue.pop()) {
      const target = path.basename(unit).startsWith('wasm-') ? emscriptenFlags() : [];
      await run('clang-tidy', ['--quiet', unit, '--', ...target, ...flags]).catch((error) =>
        failures.push(error),
      );
    }
  };
  await Promise.all(Array.from({ length: Number(jobs) }, work));
  if (failures.length > 0) throw failures[0];
}

/** @param {string[]} paths */
export async function format(paths) {
  const { cpp, prose } = sourceFiles(paths);
  await runOn('clang-format', ['-i'], cpp);
  await runOn(npmTool('prettier'), ['--write', '--log-level=warn'], prose);
}

/** @param {string[]} paths */
export async function check(paths) {
  const { cpp, scripts, prose } = sourceFiles(paths);
  const faults = layoutFaults(root, [...cpp, ...scripts]);
  if (faults.length > 0) {
    throw new ToolchainError(['Against the layout in scripts/layout.js:', ...faults].join('\n  '));
  }
  await runOn('clang-format', ['--dry-run', '--Werror'], cpp);
  await runOn(npmTool('prettier'), ['--check'], prose);
  await runOn(npmTool('eslint'), ['--max-warnings=0', '--no-warn-ignored'], scripts);
  if (scripts.length > 0) await run(npmTool('tsc'), ['--checkJs', '--strict']);
  // The released programs need the installed headers.
  await tidy(cpp.filter((file) => !file.startsWith('tests/package/')));
}
