// Installs this very package into a folder without npm or a network, so that the folder can be
// moved to any machine that has Node.
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadEngine } from '../index.js';
import { onFile } from './io.js';

export const packageRoot = fileURLToPath(new URL('../..', import.meta.url));

const LIBRARY = ['package.json', 'LICENSE', 'dist/engine', 'wasm'];

/**
 * The folders of a package's dependencies, and of theirs, by name.
 * @param {string} folder
 * @param {Map<string, string>} [found]
 */
function dependenciesOf(folder, found = new Map()) {
  const manifest = path.join(folder, 'package.json');
  for (const name of Object.keys(
    JSON.parse(fs.readFileSync(manifest, 'utf8')).dependencies ?? {},
  )) {
    const places = createRequire(manifest).resolve.paths(name) ?? [];
    const place = places.map((modules) => path.join(modules, name)).find(fs.existsSync);
    if (!place || found.has(name)) continue;
    found.set(name, fs.realpathSync(place));
    dependenciesOf(fs.realpathSync(place), found);
  }
  return found;
}

/** @param {string} folder Left alone if it already has the package. */
export async function copyLibrary(folder) {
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
