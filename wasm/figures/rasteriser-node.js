// Draws SVG with resvg and a font of our own, so that figures look the same on every machine.
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { BornscopeError } from '../core/errors.js';
import { NO_MEMORY } from '../core/features.js';

const SCRIPTS = ['latin', 'greek', 'latin-ext', 'cyrillic', 'vietnamese'];

/** @param {string} specifier */
const readPackageFile = (specifier) => readFile(createRequire(import.meta.url).resolve(specifier));

/** @returns {Promise<Buffer[]>} The fonts. */
async function load() {
  try {
    // resvg mentions the classes of `fetch`, at which Node loads a module of its own, and ends the
    // process if that gets no memory. So there must be room for two.
    [0, 1].map(() => new WebAssembly.Memory({ initial: 1 }));
  } catch {
    throw new BornscopeError('environment', `PNG figures cannot be drawn, because ${NO_MEMORY}`);
  }
  await initWasm(readPackageFile('@resvg/resvg-wasm/index_bg.wasm'));
  return Promise.all(
    SCRIPTS.map((script) =>
      readPackageFile(`@fontsource-variable/arimo/files/arimo-${script}-wght-normal.woff2`),
    ),
  );
}

/** @type {Promise<Buffer[]> | undefined} */
let loaded;

/**
 * @param {string} svg
 * @param {{ zoom: number, blend: boolean }} options
 * @returns {Promise<Uint8Array>}
 */
export async function svgToPng(svg, { zoom, blend }) {
  const fontBuffers = await (loaded ??= load());
  // Browsers go by CSS's word for unblended pixels, and resvg by that of SVG 1.1.
  const inOlderWords = svg.replaceAll('rendering="pixelated"', 'rendering="optimizeSpeed"');
  const renderer = new Resvg(inOlderWords, {
    font: { fontBuffers },
    fitTo: { mode: 'zoom', value: zoom },
    imageRendering: blend ? 0 : 1,
  });
  const image = renderer.render();
  try {
    return image.asPng();
  } finally {
    image.free();
    renderer.free();
  }
}
