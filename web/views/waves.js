// The wave in motion: Born's approximation beside the full solution.
import { colourMap } from 'bornscope';
import { viewport } from '../figure/viewport.js';
import { amplitudeOf, attachArrow } from '../figure/waves.js';
import { fromBox, outline } from '../lab/geometry.js';
import { truthOf } from '../lab/settings.js';
import { bind, watchState } from '../lab/state.js';
import { WAVE_KEYS, computeWave, paced } from '../lab/waves.js';
import { warningNotes } from '../widgets/advice.js';
import { checkbox, fieldRow, segments, slider } from '../widgets/controls.js';
import { fill, h } from '../widgets/dom.js';
import { planePicture } from '../widgets/plots/descriptions.js';
import { createPanel } from '../widgets/plots/panel.js';
import { attachWave, motion } from '../widgets/plots/wave.js';
import { explanation, panelRow, viewJob } from './common.js';
import { createPolarPanel } from './polar.js';

/** @import { Image, Point, Shape } from 'bornscope' */
/** @import { State } from '../lab/settings.js' */

/** The pictures reach this far beyond the main figure, to show the wave leaving. */
const ZOOM_OUT = 1.4;

/** An image's edges are traced on a grid of this many cells a side. */
const CELLS = 96;

/** @param {Shape} shape @returns {Point[][]} Its outline, or where an image is half as strong as it gets. */
function edgesOf(shape) {
  if (shape.type !== 'image') return [[...outline(shape), ...outline(shape).slice(0, 1)]];
  /** @type {<Item>(list: Item[]) => Item[]} */
  const sampled = (list) =>
    Array.from({ length: CELLS }, (_, k) => list[Math.floor(((k + 0.5) * list.length) / CELLS)]);
  const sizes = sampled(shape.pixels).map((row) =>
    sampled(row).map((value) => Math.hypot(...[value].flat())),
  );
  const half = Math.max(...sizes.flat()) / 2;
  /** @type {(row: number, column: number) => Point} */
  const corner = (row, column) => fromBox(shape, [(2 * column) / CELLS - 1, 1 - (2 * row) / CELLS]);
  const edges = [];
  for (let row = 0; row <= CELLS; row++) {
    for (let column = 0; column <= CELLS; column++) {
      const isInside = sizes[row]?.[column] > half;
      if (isInside !== sizes[row]?.[column - 1] > half)
        edges.push([corner(row, column), corner(row + 1, column)]);
      if (isInside !== sizes[row - 1]?.[column] > half)
        edges.push([corner(row, column), corner(row, column + 1)]);
    }
  }
  return edges;
}

/** @param {string} title @param {string} caption @param {AbortSignal} lifetime */
function createWavePanel(title, caption, lifetime) {
  const panel = createPanel();
  const drawing = panel.frame.addDrawing();
  const animate = attachWave(panel.frame, colourMap('diverging'), lifetime);
  attachArrow(panel.frame, lifetime);
  panel.caption.textContent = caption;
  return {
    element: panel.element,

    /** @param {Image} field @param {number} amplitude @param {State} state */
    show(field, amplitude, { scene, wave, file, draft }) {
      const scale = { map: /** @type {const} */ ('diverging'), min: -amplitude, max: amplitude };
      const lengthUnit = file?.data.lengthUnit;
      const picture = planePicture(title, field, { part: 'real', symbol: 'u', scale, lengthUnit });
      panel.show({ ...picture, outline: undefined, isClipped: wave !== 'incident' });
      animate({ field, amplitude, isDraft: draft });
      fill(drawing, panel.frame.line('guide-line', ...scene.shapes.flatMap(edgesOf)));
    },
  };
}

/** @param {HTMLElement} container @param {AbortSignal} lifetime */
export function mount(container, lifetime) {
  const born = createWavePanel('Born approximation', 'Each wave scatters only once.', lifetime);
  const full = createWavePanel('Full solution', 'The wave bends, and scatters again.', lifetime);
  const polar = createPolarPanel();
  const notes = h('div', { class: 'contents' });
  container.append(
    fieldRow(
      segments('Wave', bind('wave', lifetime), [
        ['incident', 'Incident'],
        ['scattered', 'Scattered'],
        ['total', 'Total'],
      ]),
      slider('Direction', bind('direction', lifetime), {
        range: [0, 360],
        min: 0,
        max: 360,
        unit: '°',
      }),
      checkbox('In motion', motion.bind('isOn')),
    ),
    panelRow({ born, full, polar }),
    notes,
    explanation(
      String.raw`A plane wave $u^i$ meets the contrast, and every point of it sends out a wave of its
      own. Born's approximation drives those sources by $u^i$ alone; in truth they are driven by the
      total wave $u$. What arrives far away is the far field.`,
      String.raw`u(x) = u^i(x) + \kappa^2 \int \Phi(x - y)\, q(y)\, u(y)\, dy`,
    ),
  );

  /** @param {State} state @param {AbortSignal} signal */
  async function update(state, signal) {
    if (!truthOf(state))
      throw new Error('Waves need a known contrast. Choose a scene in place of the file.');
    const { center, radius } = viewport.get().region;
    const roi = { center, radius: ZOOM_OUT * radius };
    const once = await computeWave({ ...state, model: 'born' }, roi, signal);
    const often = await computeWave({ ...state, model: 'full' }, roi, signal);
    const amplitude = amplitudeOf(often, state.wave);
    born.show(once[state.wave], amplitude, state);
    full.show(often[state.wave], amplitude, state);
    polar.show([
      { label: 'Born', ...once.farField },
      { label: 'full', ...often.farField },
    ]);
    if (!state.draft) fill(notes, warningNotes(often.summary));
  }
  watchState([...WAVE_KEYS, 'wave'], viewJob(container, lifetime, paced(update)).request, lifetime);
}
