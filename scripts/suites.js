// Finds the tests that are written in JavaScript, and runs them.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { findChromium } from './requirements.js';
import { root, run } from './shell.js';

/** They belong with the long tests, but the files that pin a release are never changed. */
export const RELEASED_MANUALS = ['release', 'release-0.2'].map((folder) =>
  path.join('tests/node', folder, 'manual.test.js'),
);

/** @param {string} suite A folder of `tests`. */
export const filesOf = (suite) =>
  readdirSync(path.join(root, 'tests', suite), { recursive: true, encoding: 'utf8' })
    .map((file) => path.join('tests', suite, file))
    .filter((file) => file.endsWith('.test.js') && !RELEASED_MANUALS.includes(file));

/** @param {string[]} files @param {string} concurrency How many run at once. */
export function testScripts(files, concurrency) {
  const flags = ['--test', '--test-reporter=spec', `--test-concurrency=${concurrency}`];
  return run(process.execPath, [...flags, ...files.sort()], { env: { CHROMIUM: findChromium() } });
}

/**
 * Joins the files of each folder into one process, so that they share one browser. The first test
 * holds the others back until all have loaded. Not for tests that need an engine of their own.
 * @param {string[]} files
 * @returns {string[]} A module for each folder.
 */
export function byFolder(files) {
  mkdirSync(path.join(root, 'build/tests'), { recursive: true });
  return [...new Set(files.map((file) => path.dirname(file)))].map((folder) => {
    const imports = files
      .filter((file) => path.dirname(file) === folder)
      .map((file) => `await import(${JSON.stringify(`../../${file}`)});`);
    const joined = `build/tests/${folder.replaceAll('/', '-')}.js`;
    const lines = [
      "import { test } from 'node:test';",
      `const loaded = (async () => { ${imports.sort().join('\n')} })();`,
      `test(${JSON.stringify(`${folder} loads`)}, () => loaded);`,
    ];
    writeFileSync(path.join(root, joined), lines.join('\n'));
    return joined;
  });
}
