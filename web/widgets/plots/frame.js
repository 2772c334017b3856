// Axes around an area. Ticks are HTML and drawings are SVG, so both are sharp at any size.
import { layOutPanel } from 'bornscope';
import { fill, h, styled, svg } from '../dom.js';

/** @import { Panel, PanelLayout, Point } from 'bornscope' */
/** @import { Attributes } from '../dom.js' */

/** @typedef {ReturnType<typeof createFrame>} Frame */

/** The side of a drawing's view box. */
const SIDE = 1000;

const FINGER_PIXELS = 32;

/** What a frame shows before its first panel. @type {Panel} */
const EMPTY = { type: 'plot', x: { ticks: [] }, y: { ticks: [] }, series: [] };

/** @param {PanelLayout['x']['ticks']} ticks */
export const tickMarks = (ticks) =>
  ticks.map(({ label, share }) => styled(h('span', {}, label), { '--at': `${100 * share}%` }));

/** Sets letters that stand alone as variables ("(m)" is a unit), and raises the ∞ of u∞. */
export const withItalics = (label = '') =>
  label
    .split(/((?<![\p{L}(])[a-zA-Zα-ω](?![\p{L})])|∞)/u)
    .map((part, k) => (k % 2 ? h(part === '∞' ? 'sup' : 'i', {}, part) : part));

/** @param {() => unknown} onResize Should lay the panel out again. */
export function createFrame(onResize) {
  let size = { width: 320, height: 320 };
  let layout = layOutPanel(EMPTY, size);
  let drawnAxes = '';
  /** @type {(() => void)[]} */
  const listeners = [];

  const [xTicks, yTicks, xLabel, yLabel] = ['ticks x', 'ticks y', 'label x', 'label y'].map(
    (name) => h('div', { class: name, 'aria-hidden': 'true' }),
  );
  const readout = h('div', { class: 'readout', 'aria-hidden': 'true', hidden: true });
  const area = h('div', { class: 'area' }, readout);
  const grid = h('div', { class: 'frame' }, yLabel, yTicks, area, xTicks, xLabel);

  function drawAxes() {
    const { x, y } = layout;
    fill(xTicks, tickMarks(x.ticks));
    const letters = Math.max(0, ...y.ticks.map(({ label }) => label.length));
    styled(fill(yTicks, tickMarks(y.ticks)), { '--letters': String(letters) });
    fill(xLabel, withItalics(x.label));
    fill(yLabel, withItalics(y.label)).classList.toggle('letter', y.label?.length === 1);
    for (const listener of listeners) listener();
  }
  new ResizeObserver(([{ contentRect }]) => {
    if (contentRect.width === 0) return;
    size = contentRect;
    onResize();
  }).observe(area);

  /** @param {Point} point @returns {Point} From the top left corner, as shares of the sides. */
  const locate = (point) => layout.locate(point);

  /** @param {MouseEvent} event @returns {Point} */
  function pointAt({ clientX, clientY }) {
    const { left, bottom, width, height } = area.getBoundingClientRect();
    return [
      layout.x.valueAt((clientX - left) / width),
      layout.y.valueAt((bottom - clientY) / height),
    ];
  }

  /** @param {Point} a @param {Point} b */
  function pixelsBetween(a, b) {
    const [[u, v], [x, y]] = [locate(a), locate(b)];
    return Math.hypot((u - x) * size.width, (v - y) * size.height);
  }

  return {
    element: h('div', { class: 'plot' }, grid),
    grid,
    area,
    locate,
    pointAt,
    pixelsBetween,

    /**
     * Whether a press is meant for what lies at `point`. A mouse may press anywhere, but a finger
     * has to be near, or the page could not be scrolled past the plot.
     * @param {PointerEvent} press
     * @param {Point} point
     */
    reaches: (press, point) =>
      press.pointerType !== 'touch' || pixelsBetween(pointAt(press), point) < FINGER_PIXELS,

    /** The length of one CSS pixel along the x axis. */
    pixelSize: () => (layout.x.max - layout.x.min) / size.width,

    /**
     * Draws a panel's axes, if they have changed, and its marks.
     * @param {Panel} panel
     * @param {SVGElement} layer For the marks.
     */
    draw(panel, layer) {
      layout = layOutPanel(panel, { width: size.width, height: size.height, prefersDashes: true });
      layer.setAttribute('viewBox', `0 0 ${size.width} ${size.height}`);
      layer.replaceChildren(...layout.marks.map((mark) => svg('path', mark)));
      const axes = JSON.stringify([layout.x, layout.y, size]);
      if (axes !== drawnAxes) drawAxes();
      drawnAxes = axes;
      return layout;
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
    path: (points) => layout.path(points, SIDE),

    /** A line for a drawing. @param {string} style Its class. @param {Point[][]} strokes */
    line: (style, ...strokes) =>
      svg('path', { class: style, d: strokes.map((points) => layout.path(points, SIDE)).join('') }),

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
