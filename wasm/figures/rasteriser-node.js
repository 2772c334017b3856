// Draws SVG with resvg and a font of our own, so that figures look the same on every machine.
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { initWasm, Resvg } from '@resvg/resvg-wasm';

const SCRIPTS = ['latin', 'greek', 'latin-ext', 'cyrillic', 'vietnamese'];

/** @param {string} specifier */
const readPackageFile = (specifier) => readFile(createRequire(import.meta.url).resolve(specifier));

const [fontBuffers] = await Promise.all([
  Promise.all(
    SCRIPTS.map((script) =>
      readPackageFile(`@fontsource-variable/arimo/files/arimo-${script}-wght-normal.woff2`),
    ),
  ),
  initWasm(readPackageFile('@resvg/resvg-wasm/index_bg.wasm')),
]);

/**
 * @param {string} svg
 * @param {{ zoom: number, blend: boolean }} options
 * @returns {Promise<Uint8Array>}
 */
export async function svgToPng(svg, { zoom, blend }) {
  const renderer = new Resvg(svg, {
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
