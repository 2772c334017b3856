import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadEngine } from '../../index.js';
import { onFile, writeNewFiles } from '../io.js';
import { printable } from '../report.js';

const packageRoot = fileURLToPath(new URL('../../..', import.meta.url));

const LIBRARY = ['package.json', 'LICENSE', 'dist/engine', 'wasm'];

/**
 * The folders of a package's dependencies, and of theirs, by name.
 * @param {string} folder
 * @param {Map<string, string>} [found]
 */
function dependenciesOf(folder, found = new Map()) {
  const manifest = path.join(folder, 'package.json');
  const { dependencies = {} } = JSON.parse(fs.readFileSync(manifest, 'utf8'));
  for (const name of Object.keys(dependencies)) {
    const places = createRequire(manifest).resolve.paths(name) ?? [];
    const place = places.map((modules) => path.join(modules, name)).find(fs.existsSync);
    if (!place || found.has(name)) continue;
    found.set(name, fs.realpathSync(place));
    dependenciesOf(fs.realpathSync(place), found);
  }
  return found;
}

/**
 * Installs this very package without npm or a network, so that the folder can be moved to any
 * machine that has Node.
 * @param {string} folder Left alone if it already has the package.
 */
async function copyLibrary(folder) {
  const target = path.join(folder, 'node_modules', 'bornscope');
  if (fs.existsSync(target)) return;
  // In a clone that was never built, this explains what to do.
  await loadEngine();
  onFile('write', target, () => {
    // A copy that was interrupted must not pass for the package.
    const draft = `${target}.part`;
    const copy = (/** @type {string} */ from, /** @type {string[]} */ ...to) =>
      fs.cpSync(from, path.join(draft, ...to), { recursive: true, dereference: true });
    for (const part of LIBRARY) copy(path.join(packageRoot, part), part);
    for (const [name, place] of dependenciesOf(packageRoot)) copy(place, 'node_modules', name);
    fs.renameSync(draft, target);
  });
}

/** @param {string} folder @param {{ solutions?: boolean }} flags */
async function copyExercises(folder, { solutions }) {
  const source = path.join(packageRoot, 'exercises');
  const names = fs
    .readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(mjs|md)$/.test(name) && (solutions || !name.startsWith('solutions')))
    .sort();
  writeNewFiles(
    names.map((name) => [path.join(folder, name), fs.readFileSync(path.join(source, name))]),
  );
  await copyLibrary(folder);
  console.log(
    printable(`\nRead ${path.join(folder, 'README.md')}, and in that folder run: node check.mjs`),
  );
}

/** @param {import('commander').Command} program */
export function register(program) {
  program
    .command('exercises')
    .description('copy three programming exercises into a folder, where Node alone runs them')
    .argument('<folder>', 'made if it is missing; files that exist are kept')
    .option('--solutions', 'also copy the model solutions')
    .action(copyExercises);
}
