import { createHash } from 'node:crypto';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { manualFiles } from './web/manual.js';

const here = (file) => fileURLToPath(new URL(file, import.meta.url));

/** Every browser that runs the engine reads WOFF2, so KaTeX's older font formats are left out. */
const modernFontsOnly = {
  name: 'modern-fonts-only',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('katex.min.css')
      ? code.replace(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, '')
      : undefined,
};

/**
 * d3 builds all its colour schemes as it loads, so the bundler would keep them and their helpers.
 * Marked as free of side effects, only the two that figures use reach the first download.
 */
const usedColoursOnly = {
  name: 'used-colours-only',
  transform: (code, id) =>
    id.endsWith('d3-scale-chromatic.mjs')
      ? code.replace(
          /^(var [\w$]+ = )([\w$ ]+\([^;=]*\))(?=[;,]$)/gm,
          '$1/* @__PURE__ */ (() => $2)()',
        )
      : undefined,
};

/** The folders of the npm packages whose code or fonts are in the page or in its workers. */
const bundledPackages = new Set();

const packageCollector = () => ({
  name: 'package-collector',
  generateBundle(_, bundle) {
    for (const { moduleIds, originalFileNames } of Object.values(bundle)) {
      for (const file of moduleIds ?? originalFileNames ?? []) {
        const [folder] = /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(file) ?? [];
        if (folder) bundledPackages.add(path.resolve(here('web'), folder));
      }
    }
  },
});

/** Vite's own list of licences misses workers and fonts. */
const licences = {
  name: 'licences',
  generateBundle() {
    const read = (...parts) => readFileSync(path.join(...parts), 'utf8');
    const packages = [...bundledPackages].sort().map((folder) => {
      const { name, version, license } = JSON.parse(read(folder, 'package.json'));
      const texts = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
      return [`${name} ${version} (${license})`, ...texts.map((file) => read(folder, file))].join(
        '\n\n',
      );
    });
    const sections = [read(here('LICENSE')), read(here('NOTICES.md')), ...packages];
    // The byte-order mark tells browsers the encoding where the host does not.
    const source = `\uFEFF${sections.join(`\n${'-'.repeat(80)}\n\n`)}`;
    this.emitFile({ type: 'asset', fileName: 'licences.txt', source });
  },
};

const manual = {
  name: 'manual',
  enforce: 'post',
  async generateBundle(_, bundle) {
    for (const file of await manualFiles(here('.'), bundle['about.html'].source))
      this.emitFile({ type: 'asset', ...file });
  },
};

/** Writes the service worker, headed by the list of the files that it is to keep. */
const serviceWorker = {
  name: 'service-worker',
  writeBundle({ dir }, bundle) {
    const files = readdirSync(dir, { recursive: true })
      .filter((file) => path.extname(file))
      .sort();
    const hash = createHash('sha256');
    for (const file of files) hash.update(file).update(readFileSync(path.join(dir, file)));
    const site = {
      version: hash.digest('hex').slice(0, 16),
      entry: Object.values(bundle).find(({ isEntry, name }) => isEntry && name === 'index')
        .fileName,
      files: files.map((file) => (file === 'index.html' ? './' : file.replaceAll(path.sep, '/'))),
    };
    const code = readFileSync(here('web/service-worker.js'), 'utf8');
    writeFileSync(
      path.join(dir, 'service-worker.js'),
      `const SITE = ${JSON.stringify(site)};\n${code}`,
    );
  },
};

/** Advice to library authors, which would only puzzle someone who runs `npm start`. */
const rolldownOptions = { checks: { bundlerTimings: false, ineffectiveDynamicImport: false } };

export default defineConfig({
  root: here('web'),
  // Relative addresses let the site live under any sub-path.
  base: './',
  resolve: { alias: { bornscope: here('wasm/index.js') } },
  plugins: [modernFontsOnly, usedColoursOnly, packageCollector(), licences, manual, serviceWorker],
  worker: { format: 'es', plugins: () => [packageCollector()], rolldownOptions },
  build: {
    outDir: here('dist/site'),
    emptyOutDir: true,
    rolldownOptions: {
      ...rolldownOptions,
      input: [here('web/index.html'), here('web/about.html')],
    },
    // A strict content security policy refuses fonts and scripts in data: addresses.
    assetsInlineLimit: 0,
    // The one large chunk, the HDF5 reader, loads only for the files that need it.
    chunkSizeWarningLimit: 6000,
  },
});
