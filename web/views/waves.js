// The wave in motion: Born's approximation beside the full solution.
import { colourScale, matrixPart } from 'bornscope';
import { viewport } from '../figure/viewport.js';
import { outline } from '../lab/geometry.js';
import { DRAFT_TOLERANCE } from '../lab/measure.js';
import { truthOf } from '../lab/settings.js';
import { bind, getState, setState, watchState } from '../lab/state.js';
import { engine } from '../lab/workers/pool.js';
import { warningNotes } from '../widgets/advice.js';
import { button, fieldRow, segments, slider } from '../widgets/controls.js';
import { fill, h, prefersStillness } from '../widgets/dom.js';
import { onDrag } from '../widgets/drag.js';
import { planePicture } from '../widgets/plots/descriptions.js';
import { createPanel } from '../widgets/plots/panel.js';
import { angleOf, minus, plus, rotate } from '../widgets/points.js';
import { localBinding } from '../widgets/store.js';
import { explanation, panelRow, viewJob } from './common.js';
import { createPolarPanel } from './polar.js';

/** @import { Image, Point, Region } from 'bornscope' */
/** @import { State } from '../lab/settings.js' */

/** @typedef {Record<State['wave'], Image>} Waves */

const PERIOD_MILLISECONDS = 1400;

/** The pictures reach this far beyond the main figure, to show the wave leaving. */
const ZOOM_OUT = 1.4;

/** The colour scale ends at twice the incident wave's amplitude, or sooner for a faint wave. */
const LARGEST = 2;

/** @param {Region} region @param {number} direction @returns {Point[]} An arrow that flies in from the edge. */
function arrow({ center, radius }, direction) {
  /** @type {Point[]} */
  const strokes = [
    [-0.95, 0],
    [-0.68, 0],
    [-0.76, 0.05],
    [-0.68, 0],
    [-0.76, -0.05],
  ];
  return strokes.map(([x, y]) => plus(center, rotate([x * radius, y * radius], direction)));
}

/** @param {string} title */
function createWavePanel(title) {
  const panel = createPanel();
  const drawing = panel.frame.addDrawing();
  /** @type {Waves | undefined} */
  let waves;
  let scatteredMax = LARGEST;

  /** @param {PointerEvent} event */
  function move(event) {
    const direction = Math.round(
      angleOf(minus(viewport.get().region.center, panel.frame.pointAt(event))),
    );
    setState({ direction }, { draft: true });
  }
  onDrag(panel.frame.area, (press) => {
    const tip = waves && arrow(waves.total.region, getState().direction)[2];
    return tip && panel.frame.reaches(press, tip) ? { move, end: () => setState({}) } : undefined;
  });

  /** @param {number} phase ωt */
  function draw(phase) {
    if (!waves) return;
    const { wave, file } = getState();
    const { re, im } = waves[wave];
    const [cos, sin] = [Math.cos(phase), Math.sin(phase)];
    const now = new Float64Array(re.length);
    for (let k = 0; k < now.length; k++) now[k] = cos * re[k] + sin * im[k];
    const max = wave === 'scattered' ? scatteredMax : LARGEST;
    const scale = { map: /** @type {const} */ ('diverging'), min: -max, max };
    const picture = planePicture(
      title,
      { ...waves[wave], re: now },
      { part: 'real', symbol: 'u', scale, lengthUnit: file?.data.lengthUnit },
    );
    panel.show({ ...picture, outline: undefined, isClipped: wave !== 'incident' });
  }

  return {
    ...panel,
    draw,
    /** @param {Waves} next @param {State} state @param {number} phase @param {number} largest Of the scattered wave. */
    setWaves(next, { scene, direction }, phase, largest) {
      [waves, scatteredMax] = [next, Math.min(LARGEST, largest)];
      draw(phase);
      const { line } = panel.frame;
      const rims = scene.shapes.map(outline).map((points) => [...points, ...points.slice(0, 1)]);
      fill(
        drawing,
        line('guide-line', ...rims),
        line('arrow', arrow(next.total.region, direction)),
      );
    },
  };
}

/** @param {HTMLElement} container @param {AbortSignal} lifetime */
export function mount(container, lifetime) {
  const [born, full] = [createWavePanel('Born approximation'), createWavePanel('Full solution')];
  born.caption.textContent = 'Drag the arrow to turn the incoming wave.';
  full.caption.textContent = 'The wave slows where q > 0, and scatters again and again.';
  const polar = createPolarPanel();
  const notes = h('div', { class: 'contents' });

  const isPlaying = localBinding(!prefersStillness());
  const toggle = button('', () => isPlaying.set(!isPlaying.get()));
  let [phase, frame] = [0, 0];
  const drawBoth = () => [born, full].forEach((panel) => panel.draw(phase));
  /** @param {number} time */
  function animate(time) {
    if (lifetime.aborted) return;
    phase = (2 * Math.PI * time) / PERIOD_MILLISECONDS;
    if (container.getBoundingClientRect().top < innerHeight) drawBoth();
    frame = requestAnimationFrame(animate);
  }
  isPlaying.watch((playing) => {
    toggle.textContent = playing ? 'Pause' : 'Play';
    cancelAnimationFrame(frame);
    if (playing) frame = requestAnimationFrame(animate);
  });
  watchState(['wave'], drawBoth, lifetime);

  container.append(
    explanation(
      String.raw`A plane wave $u^i$ meets the contrast, and every point of it sends out a wave of its
      own. Born's approximation drives those sources by $u^i$ alone; in truth they are driven by the
      total wave $u$. What arrives far away is the far field.`,
      String.raw`u(x) = u^i(x) + \kappa^2 \int \Phi(x - y)\, q(y)\, u(y)\, dy`,
    ),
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
      toggle,
    ),
    panelRow(born, full, polar),
    notes,
  );

  const job = viewJob(container, lifetime, async (/** @type {State} */ state, signal) => {
    const scene = truthOf(state);
    if (!scene)
      throw new Error('Waves need a known contrast. Choose a scene in place of the file.');
    const { center, radius } = viewport.get().region;
    const { kappa, direction, draft } = state;
    const options = {
      kappa,
      direction,
      roi: { center, radius: ZOOM_OUT * radius },
      ...(draft
        ? { grid: 160, tolerance: DRAFT_TOLERANCE }
        : { grid: kappa * radius > 45 ? 448 : 320 }),
      signal,
    };
    const models = /** @type {const} */ (['born', 'full']);
    const results = await Promise.all(
      models.map((model) => engine.waveField(scene, { ...options, model })),
    );
    const { max } = colourScale('diverging', [matrixPart(results[1].scattered, 'real')]);
    for (const [k, panel] of [born, full].entries()) {
      // A task for each picture keeps the pointer's events flowing.
      await new Promise((resolve) => setTimeout(resolve));
      panel.setWaves(results[k], state, phase, max);
    }
    if (!draft) fill(notes, warningNotes(results[1].summary));
    polar.show(results.map(({ farField }, k) => ({ label: ['Born', 'full'][k], ...farField })));
  });
  watchState(
    ['scene', 'kappa', 'direction', 'roi', 'file', 'compare', 'draft'],
    job.request,
    lifetime,
  );
}
