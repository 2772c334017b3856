// A polar plot of far fields.
import { formatNumber } from 'bornscope';
import { fill, svg } from '../widgets/dom.js';
import { createPanel } from '../widgets/plots/panel.js';
import { circle, rotate } from '../widgets/points.js';

/** @import { Point, Series } from 'bornscope' */

/** @typedef {{ label: string, re: Float64Array, im: Float64Array }} Pattern At equally spaced angles from 0. */

/** From the rim to the centre. On a linear scale the forward peak would hide all else. */
const DECADES = 3;

const AXIS = { min: -1.2, max: 1.2, ticks: [] };

export function createPolarPanel() {
  /** @type {{ label: string, moduli: number[] }[]} */
  let shown = [];
  const panel = createPanel({
    describePoint({ series, index }) {
      const { label, moduli } = shown[series];
      const k = index % moduli.length;
      return `${label}: ${formatNumber(moduli[k])} at ${Math.round((360 * k) / moduli.length)}°`;
    },
  });
  const { frame } = panel;
  const [web, labels] = [frame.addDrawing(), frame.addMarks()];
  frame.element.classList.add('polar');

  /** @param {Point} at @param {string} text */
  function label(at, text) {
    const [x, y] = frame.locate(at).map((share) => `${100 * share}%`);
    return svg('text', { x, y }, text);
  }

  function drawWeb() {
    const angles = [0, 45, 90, 135, 180, 225, 270, 315];
    const rings = [1 / 3, 2 / 3, 1].map((radius) => circle([0, 0], radius));
    const spokes = angles.map((angle) => [rotate([0, 0], 0), rotate([1, 0], angle)]);
    fill(web, frame.line('grid-line', ...rings, ...spokes));
    fill(
      labels,
      angles.map((angle) => label(rotate([1.12, 0], angle), `${angle}°`)),
    );
  }

  return {
    element: panel.element,

    /** @param {Pattern[]} patterns */
    show(patterns) {
      shown = patterns.map(({ label, re, im }) => ({
        label,
        moduli: Array.from(re, (real, k) => Math.hypot(real, im[k])),
      }));
      const largest = Math.max(...shown.flatMap(({ moduli }) => moduli));
      /** @type {Series[]} */
      const series = shown.map(({ label, moduli }) => {
        const points = [...moduli, moduli[0]].map((modulus, k) =>
          rotate(
            [Math.max(0, 1 + Math.log10(modulus / largest) / DECADES), 0],
            (360 * k) / moduli.length,
          ),
        );
        return { label, style: 'line', x: points.map(([x]) => x), y: points.map(([, y]) => y) };
      });
      panel.show({
        type: 'plot',
        title: 'Far field |u∞| in each direction',
        square: true,
        x: AXIS,
        y: AXIS,
        series,
      });
      drawWeb();
      panel.caption.textContent = `Logarithmic: the rim is ${formatNumber(largest)}, and each ring a tenth of the last.`;
    },
  };
}
