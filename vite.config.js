import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Every browser that runs the engine reads WOFF2, so KaTeX's older font formats are left out. */
const modernFontsOnly = {
  name: 'modern-fonts-only',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('katex.min.css')
      ? code.replace(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, '')
      : undefined,
};

export default defineConfig({
  root: here('web'),
  // Relative addresses let the site live under any sub-path.
  base: './',
  resolve: { alias: { bornscope: here('wasm/api/index.js') } },
  plugins: [modernFontsOnly],
  worker: { format: 'es' },
  build: {
    outDir: here('dist/site'),
    emptyOutDir: true,
    // A strict content security policy refuses fonts and scripts in data: addresses.
    assetsInlineLimit: 0,
    // The one large chunk, the HDF5 reader, loads only for the files that need it.
    chunkSizeWarningLimit: 6000,
  },
});
