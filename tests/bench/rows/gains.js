import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { root } from '../../../scripts/shell.js';
import { CASES } from '../comparison.js';
import { TABULATED, error, rounded, target, time } from '../tables.js';

export const title = 'Gains over release 0.1.0';

const RELEASE = '0b35c13';

/** Takes the release from the repository's history, and builds it with its own scripts. */
function buildRelease() {
  const folder = path.join(root, 'build', 'release');
  if (existsSync(path.join(folder, 'dist', 'engine', 'bornscope.wasm'))) return folder;
  mkdirSync(folder, { recursive: true });
  const input = execFileSync('git', ['archive', RELEASE], { cwd: root, maxBuffer: 2 ** 28 });
  execFileSync('tar', ['-x'], { cwd: folder, input });
  execFileSync('npm', ['run', 'build:engine'], { cwd: folder, stdio: ['ignore', 2, 2] });
  return folder;
}

export function run() {
  const folders = [buildRelease(), root];
  const script = path.join(root, 'tests', 'bench', 'comparison.js');
  let areMet = true;
  const rows = Object.entries(CASES).map(([name, [, wanted]]) => {
    const [before, now] = folders.map((folder) =>
      JSON.parse(execFileSync(process.execPath, [script, folder, name])),
    );
    areMet &&= before.seconds / now.seconds >= wanted;
    return {
      Case: name,
      Gain: rounded(before.seconds / now.seconds, 2),
      Wanted: `≥ ${wanted}`,
      Time: time(now.seconds),
      'First call': time(now.first),
      Error: error(now.error),
      "The release's error": error(before.error),
    };
  });
  return { rows, targets: [target('Gains over the release', TABULATED, TABULATED, areMet)] };
}
