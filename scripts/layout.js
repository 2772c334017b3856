// Finds imports and includes that go against the layout, those of types in comments too.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

/**
 * A part may use itself, the parts before it, and what its tree `uses`. A file belongs to the
 * first part that holds it, and comes last if none does.
 * @type {Record<string, { parts: string, uses?: string }>}
 */
const LAYOUT = {
  src: { parts: 'numerics model waves forward preparation diagnostics inverse' },
  wasm: {
    parts: 'bindings core compute files/formats files figures studies course index.js cli',
    uses: 'src',
  },
  web: { parts: 'widgets lab figure files course views shell', uses: 'bornscope' },
  exercises: { parts: '', uses: 'bornscope' },
  scripts: { parts: '' },
};

const IMPORT = /\b(?:from|import)\s*\(?\s*['"`]((?:[./#]|bornscope\b)[^'"`\n]*)['"`]/g;
const INCLUDE = /^\s*#\s*include\s*["<](.*?)[">]/gm;

/** @type {(file: string, folder: string) => boolean} */
const isIn = (file, folder) => `${file}/`.startsWith(`${folder}/`);

/** @param {string} file @param {string} target Both as paths from the root. */
function mayUse(file, target) {
  const [tree] = file.split('/');
  const { parts, uses } = LAYOUT[tree];
  if (uses && isIn(target, uses)) return true;
  const folders = [...parts.split(' ').map((part) => `${tree}/${part}`), tree];
  /** @param {string} name */
  const rank = (name) => folders.findIndex((folder) => isIn(name, folder));
  return isIn(target, tree) && rank(target) <= rank(file);
}

/**
 * @param {string} root
 * @param {string[]} files JavaScript and C++, as paths from the root.
 * @returns {string[]} A line for each fault.
 */
export function layoutFaults(root, files) {
  /** @param {string} file */
  const read = (file) => readFileSync(path.join(root, file), 'utf8');
  const { imports = {} } = JSON.parse(read('package.json'));

  /** @type {(file: string, name: string) => string | undefined} Nothing for others' headers. */
  const included = (file, name) =>
    [path.join(path.dirname(file), name), path.join('src', name)].find((header) =>
      existsSync(path.join(root, header)),
    );
  /** @type {(file: string, name: string) => string} */
  const imported = (file, name) => {
    if (name in imports) return path.normalize(Object.values(imports[name])[0]);
    return name.startsWith('.') ? path.join(path.dirname(file), name) : name;
  };

  return files
    .filter((file) => Object.hasOwn(LAYOUT, file.split('/')[0]))
    .flatMap((file) => {
      const [pattern, resolve] = /\.(cpp|h)$/.test(file) ? [INCLUDE, included] : [IMPORT, imported];
      return [...read(file).matchAll(pattern)]
        .map(([, name]) => resolve(file, name))
        .filter((target) => target && !mayUse(file, target))
        .map((target) => `${file} may not use ${target}`);
    });
}
