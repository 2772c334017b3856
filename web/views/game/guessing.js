// The three ways to guess: picking a name, typing a word, and drawing.
import { blankPainting, withStroke } from '../../figure/editor/brush.js';
import { attachPainter } from '../../figure/editor/painter.js';
import { engine } from '../../lab/workers/pool.js';
import { actionButton, button, buttonRow, textInput } from '../../widgets/controls.js';
import { h, setAttributes, svg } from '../../widgets/dom.js';
import { MOST_LETTERS } from './secret.js';

/** @import { Point } from 'bornscope' */
/** @import { Secret } from './secret.js' */

/** As a share of the ROI's radius. */
const BRUSH_RADIUS = 0.08;

/** Where the contrast is below this share of its largest value, there is taken to be nothing. */
const FAINT = 0.2;

/** @param {string[]} choices @param {(guess: string) => void} onGuess */
export const picking = (choices, onGuess) =>
  h(
    'div',
    { class: 'names' },
    choices.map((name) => {
      const choice = button(name, () => {
        choice.disabled = true;
        onGuess(name);
      });
      return choice;
    }),
  );

/** @param {(guess: string) => void} onGuess */
export function typing(onGuess) {
  const box = textInput({ 'aria-label': 'Your guess', maxlength: MOST_LETTERS, required: true });
  /** @param {Event} event */
  function onsubmit(event) {
    event.preventDefault();
    if (box.value.trim()) onGuess(box.value.trim());
    box.value = '';
  }
  return h('form', { onsubmit }, box, h('button', { class: 'primary' }, 'Guess'));
}

/** @param {Secret['scene']} scene @param {number[]} roi @returns {Promise<boolean[]>} */
async function silhouette(scene, roi) {
  const { re, im } = await engine.rasterise(scene, { roi, grid: 96 });
  const sizes = Array.from(re, (value, k) => Math.hypot(value, im[k]));
  const largest = Math.max(...sizes);
  return sizes.map((size) => size > FAINT * largest);
}

/** Dice's coefficient, from 0 to 1. @param {boolean[]} a @param {boolean[]} b */
function overlap(a, b) {
  const [both, ...each] = [a.map((is, k) => is && b[k]), a, b].map(
    (pixels) => pixels.filter(Boolean).length,
  );
  return (2 * both) / (each[0] + each[1] || 1);
}

/**
 * @param {Secret} secret
 * @param {import('../../widgets/plots/frame.js').Frame} frame Is drawn on, and spans the ROI.
 * @param {(overlap: number) => void} onDone
 * @param {() => boolean} isActive
 */
export function drawing({ scene, roi }, frame, onDone, isActive) {
  const radius = BRUSH_RADIUS * roi[2];
  const ink = frame.addDrawing().appendChild(svg('path', { class: 'ink', stroke: 'currentColor' }));
  /** @type {{ from: Point, to: Point }[]} */
  let strokes = [];

  /** @param {typeof strokes} next */
  function setStrokes(next) {
    strokes = next;
    const d = strokes.map(({ from, to }) => frame.path([from, to])).join('');
    setAttributes(ink, { d, 'stroke-width': `${100 * BRUSH_RADIUS}%` });
    done.disabled = clear.disabled = strokes.length === 0;
  }
  async function judge() {
    const painting = strokes.reduce(
      (sum, stroke) => withStroke(sum, { ...stroke, radius, value: 1 }),
      blankPainting(roi),
    );
    const guess = await silhouette({ version: 1, shapes: [painting] }, roi);
    onDone(overlap(guess, await silhouette(scene, roi)));
  }
  const done = actionButton('That is my guess', judge, { class: 'primary' });
  const clear = button('Start again', () => setStrokes([]));
  setStrokes([]);
  attachPainter(frame, {
    roi: () => roi,
    radius: () => radius,
    isActive,
    paint: (from, to) => setStrokes([...strokes, { from, to }]),
  });
  return buttonRow(done, clear);
}
