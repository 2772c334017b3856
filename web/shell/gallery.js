// The presets, each with a thumbnail and the point that it makes.
import { presets } from 'bornscope';
import { showPreset } from '../lab/actions.js';
import { PRESET_SETTINGS } from '../lab/presets.js';
import { engine } from '../lab/workers/pool.js';
import { button } from '../widgets/controls.js';
import { openDialog } from '../widgets/dialog.js';
import { h } from '../widgets/dom.js';
import { drawThumbnail } from '../widgets/plots/heat-map.js';

const PIXELS = 224;

/** @param {HTMLCanvasElement} canvas @param {string} name */
async function drawPreset(canvas, name) {
  const image = await engine.rasterise(name, { grid: PIXELS, samples: 2 });
  const part = PRESET_SETTINGS[name]?.part === 'imaginary' ? 'imaginary' : 'real';
  drawThumbnail(canvas, image, part);
}

export async function openGallery() {
  const grid = h('div', { class: 'gallery' });
  const dialog = openDialog('Gallery', [grid], { wide: true });
  const canvases = Object.entries(presets).map(([key, { name, description }]) => {
    const canvas = h('canvas', { width: PIXELS, height: PIXELS, 'aria-hidden': 'true' });
    const words = h('span', {}, h('strong', {}, name), ' ', description);
    const choose = () => (dialog.close(), showPreset(key));
    grid.append(button([canvas, words], choose, { class: 'card' }));
    return { key, canvas };
  });
  for (const { key, canvas } of canvases) await drawPreset(canvas, key);
}
