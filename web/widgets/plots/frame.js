// Axes around an area. Ticks are HTML and drawings are SVG, so both are sharp at any size.
import { ticks } from 'bornscope';
import { fill, h, styled, svg } from '../dom.js';
import { isSame } from '../store.js';

/** @import { Point } from 'bornscope' */
/** @import { Attributes } from '../dom.js' */

/**
 * @typedef {object} Range
 * @property {number} min
 * @property {number} max
 * @property {string} [label]
 * @property {boolean} [log]
 * @property {boolean} [whole] Whether ticks stand at whole numbers only.
 * @property {{ value: number, label: string }[]} [ticks]
 */

/** @typedef {ReturnType<typeof createFrame>} Frame */

/** The side of a drawing's view box. */
const SIDE = 1000;

const PIXELS_PER_TICK = 70;
const FINGER_PIXELS = 32;

/** @param {Range} range @param {number} value @returns {number} 0 at `min` and 1 at `max`. */
const shareOf = ({ min, max, log }, value) =>
  log ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);

/** @param {Range} range @param {number} share */
const valueAt = ({ min, max, log }, share) =>
  log ? min * (max / min) ** share : min + share * (max - min);

/** @param {Range} range @param {number} count @returns {{ value: number, label: string }[]} Two or more. */
function enoughTicks(range, count) {
  const found = ticks(range.min, range.max, { ...range, count });
  return found.length >= 2 || count > 8 ? found : enoughTicks(range, count + 1);
}

/** @param {Range} range @param {number} pixels The length of the axis. */
export const tickMarks = (range, pixels) =>
  (range.ticks ?? enoughTicks(range, Math.max(2, pixels / PIXELS_PER_TICK)))
    .filter(({ value }) => value >= range.min && value <= range.max)
    .map(({ value, label }) =>
      styled(h('span', {}, label), { '--at': `${100 * shareOf(range, value)}%` }),
    );

/** Sets letters that stand alone as variables ("(m)" is a unit), and raises the ∞ of u∞. */
export const withItalics = (label = '') =>
  label
    .split(/((?<![\p{L}(])[a-zA-Zα-ω](?![\p{L})])|∞)/u)
    .map((part, k) => (k % 2 ? h(part === '∞' ? 'sup' : 'i', {}, part) : part));

export function createFrame() {
  /** @type {{ x: Range, y: Range }} */
  let axes = { x: { min: 0, max: 1, ticks: [] }, y: { min: 0, max: 1, ticks: [] } };
  let size = { width: 320, height: 320 };
  /** @type {(() => void)[]} */
  const listeners = [];

  const [xTicks, yTicks, xLabel, yLabel] = ['ticks x', 'ticks y', 'label x', 'label y'].map(
    (name) => h('div', { class: name, 'aria-hidden': 'true' }),
  );
  const readout = h('div', { class: 'readout', 'aria-hidden': 'true', hidden: true });
  const area = h('div', { class: 'area' }, readout);
  const grid = h('div', { class: 'frame' }, yLabel, yTicks, area, xTicks, xLabel);

  function redraw() {
    fill(xTicks, tickMarks(axes.x, size.width));
    const marks = tickMarks(axes.y, size.height);
    const letters = Math.max(0, ...marks.map((mark) => mark.textContent.length));
    styled(fill(yTicks, marks), { '--letters': String(letters) });
    fill(xLabel, withItalics(axes.x.label));
    fill(yLabel, withItalics(axes.y.label)).classList.toggle('letter', axes.y.label?.length === 1);
    for (const listener of listeners) listener();
  }
  new ResizeObserver(([{ contentRect }]) => {
    if (contentRect.width === 0) return;
    size = contentRect;
    redraw();
  }).observe(area);

  /** @param {Point} point @returns {Point} From the top left corner, as shares of the sides. */
  const locate = ([x, y]) => [shareOf(axes.x, x), 1 - shareOf(axes.y, y)];

  /** @param {MouseEvent} event @returns {Point} */
  function pointAt({ clientX, clientY }) {
    const { left, bottom, width, height } = area.getBoundingClientRect();
    return [
      valueAt(axes.x, (clientX - left) / width),
      valueAt(axes.y, (bottom - clientY) / height),
    ];
  }

  return {
    element: h('div', { class: 'plot' }, grid),
    grid,
    area,
    locate,
    pointAt,
    size: () => size,

    /**
     * Whether a press is meant for what lies at `point`. A mouse may press anywhere, but a finger
     * has to be near, or the page could not be scrolled past the plot.
     * @param {PointerEvent} press
     * @param {Point} point
     */
    reaches(press, point) {
      const [[u, v], [x, y]] = [pointAt(press), point].map(locate);
      const pixels = Math.hypot((u - x) * size.width, (v - y) * size.height);
      return press.pointerType !== 'touch' || pixels < FINGER_PIXELS;
    },

    /** The length of one CSS pixel along the x axis. */
    pixelSize: () => (axes.x.max - axes.x.min) / size.width,

    /** @param {Range} x @param {Range} y */
    setAxes(x, y) {
      if (isSame(axes, { x, y })) return;
      axes = { x, y };
      redraw();
    },

    /** @param {() => void} listener Called when the axes or their size have changed. */
    onAxes: (listener) => void listeners.push(listener),

    /** A layer for paths. */
    addDrawing: () =>
      area.appendChild(
        svg('svg', { viewBox: `0 0 ${SIDE} ${SIDE}`, preserveAspectRatio: 'none', role: 'none' }),
      ),

    /** A layer for dots, which keep their size. */
    addMarks: () => area.appendChild(svg('svg', { class: 'marks', 'aria-hidden': 'true' })),

    /** @param {Point[]} points @returns {string} A path that breaks where a point has no place. */
    path(points) {
      let command = 'M';
      return points.map(locate).reduce((path, place) => {
        const exists = place.every(Number.isFinite);
        const step = exists
          ? command + place.map((share) => (SIDE * share).toFixed(1)).join(' ')
          : '';
        command = exists ? 'L' : 'M';
        return path + step;
      }, '');
    },

    /** @param {Point} point @param {Attributes} [attributes] */
    dot(point, attributes = {}) {
      const [cx, cy] = locate(point).map((share) => `${100 * share}%`);
      return svg('circle', { cx, cy, r: 4.5, ...attributes });
    },

    /** @param {(point: Point) => string | undefined} describe The value under the pointer. */
    setReadout(describe) {
      /** @param {PointerEvent} event */
      const show = (event) => {
        const point = pointAt(event);
        readout.textContent = describe(point) ?? '';
        readout.hidden = !readout.textContent;
        readout.classList.toggle('low', locate(point)[1] < 0.2);
      };
      area.addEventListener('pointermove', show);
      area.addEventListener('pointerdown', show);
      area.addEventListener(
        'pointerleave',
        ({ pointerType }) => (readout.hidden = pointerType !== 'touch'),
      );
    },
  };
}
