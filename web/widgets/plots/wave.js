// A wave in motion. Each frame only turns the phase of a stored field.
import { h, prefersStillness } from '../dom.js';
import { createStore } from '../store.js';

/** @import { Image } from 'bornscope' */

const PERIOD_MILLISECONDS = 1600;
const FRAME_MILLISECONDS = 40;

/** A field that is being replaced several times a second needs fewer frames of its own. */
const DRAFT_FRAME_MILLISECONDS = 120;

/** One switch for all waves. They start still if the visitor has asked for less motion. */
export const motion = createStore({ isOn: !prefersStillness() });

/**
 * @typedef {object} Wave
 * @property {Image} field Fills the frame.
 * @property {number} amplitude That takes the colour at either end of the palette.
 * @property {boolean} [isDraft]
 */

/**
 * The wave rests while it is out of sight.
 * @param {import('./frame.js').Frame} frame
 * @param {Uint8ClampedArray<ArrayBuffer>} palette RGBA, from the deepest trough to the highest crest.
 * @param {AbortSignal} [lifetime]
 * @returns {(wave: Wave | undefined) => void}
 */
export function attachWave(frame, palette, lifetime) {
  const canvas = h('canvas', { class: 'wave', 'aria-hidden': 'true', hidden: true });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  const colours = new Uint32Array(palette.buffer);
  /** @type {Wave | undefined} */
  let wave;
  let image = new ImageData(1, 1);
  let [isInSight, request, drawn] = [true, 0, 0];

  /** @param {Wave} wave @param {number} time */
  function draw({ field: { re, im, rows, columns }, amplitude }, time) {
    const top = colours.length - 1;
    const phase = (2 * Math.PI * time) / PERIOD_MILLISECONDS;
    const [cos, sin] = [Math.cos(phase), Math.sin(phase)].map((v) => (v * top) / 2 / amplitude);
    const pixels = new Uint32Array(image.data.buffer);
    for (let row = 0, k = 0; row < rows; row++) {
      const start = (rows - 1 - row) * columns;
      for (let column = 0; column < columns; column++, k++) {
        const level = (top + 1) / 2 + cos * re[k] + sin * im[k];
        pixels[start + column] = colours[level < 0 ? 0 : level > top ? top : level | 0];
      }
    }
    context.putImageData(image, 0, 0);
    drawn = time;
  }

  /** @param {number} time */
  function animate(time) {
    cancelAnimationFrame(request);
    if (!wave || !isInSight || lifetime?.aborted || !motion.get().isOn) return;
    const pause = wave.isDraft ? DRAFT_FRAME_MILLISECONDS : FRAME_MILLISECONDS;
    if (time - drawn >= pause) draw(wave, time);
    request = requestAnimationFrame(animate);
  }
  new IntersectionObserver((entries) => {
    isInSight = entries[entries.length - 1].isIntersecting;
    animate(performance.now());
  }).observe(frame.area);
  motion.watch(['isOn'], () => animate(drawn), lifetime);

  return (next) => {
    wave = next;
    canvas.hidden = !wave;
    if (!wave) return;
    if (!canvas.parentNode) frame.area.querySelector('.canvases')?.append(canvas);
    const { rows, columns } = wave.field;
    if (image.width !== columns)
      image = new ImageData((canvas.width = columns), (canvas.height = rows));
    draw(wave, motion.get().isOn ? performance.now() : drawn);
    animate(drawn);
  };
}
