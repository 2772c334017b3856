// The wave that runs through the object, and the arrow that turns it.
import { colourScale, matrixPart } from 'bornscope';
import { isShown } from '../lab/embed.js';
import { lab } from '../lab/lab.js';
import { getState, setState, watchState } from '../lab/state.js';
import { WAVE_KEYS, computeWave, paced } from '../lab/waves.js';
import { h, setAttributes, styled } from '../widgets/dom.js';
import { onDrag } from '../widgets/drag.js';
import { icon } from '../widgets/icons.js';
import { newestOnly } from '../widgets/jobs.js';
import { attachWave } from '../widgets/plots/wave.js';
import { angleOf, rotate } from '../widgets/points.js';
import { viewport } from './viewport.js';

/** @import { State } from '../lab/settings.js' */
/** @import { Frame } from '../widgets/plots/frame.js' */

/** A wave of twice the incident amplitude takes the strongest colour. */
export const LARGEST = 2;

/** @type {Record<string, number>} Degrees for a key. */
const TURNS = { ArrowUp: 5, ArrowRight: 5, ArrowDown: -5, ArrowLeft: -5 };

/** Crests as shade and troughs as light, both thin enough to leave the object its colours. */
export const SHADING = Uint8ClampedArray.from(
  Array.from({ length: 255 }, (_, level) => level / 127 - 1).flatMap((height) =>
    height > 0 ? [0, 84, 104, 160 * height ** 1.3] : [255, 255, 255, 80 * (-height) ** 1.3],
  ),
);

/** Waves are those of the simulation. @param {State} state */
export const hasWaves = ({ showWaves, file, view }) =>
  showWaves && !file && view !== 'waves' && isShown('panels', 'truth');

/**
 * The end of a wave's colour scale, which comes sooner for a faint scattered wave.
 * @param {import('bornscope').WaveField} waves
 * @param {State['wave']} wave
 */
export const amplitudeOf = ({ scattered }, wave) =>
  wave === 'scattered'
    ? Math.min(LARGEST, colourScale('diverging', [matrixPart(scattered, 'real')]).max)
    : LARGEST;

/** @param {number} degrees @param {{ draft?: boolean }} [options] */
export const turnTo = (degrees, options) =>
  setState({ direction: (Math.round(degrees) + 360) % 360 }, options);

/** A handle at the edge from which the wave comes. @param {Frame} frame @param {AbortSignal} [lifetime] */
export function attachArrow(frame, lifetime) {
  const label = 'Direction of the wave';
  const arrow = h('div', { class: 'wave-arrow', role: 'slider', tabindex: 0 }, icon('arrow'));
  setAttributes(arrow, { 'aria-label': label, title: label, 'aria-valuemax': 360 });
  frame.area.append(arrow);
  onDrag(arrow, (press) => {
    press.stopPropagation();
    const { left, top, width, height } = frame.area.getBoundingClientRect();
    return {
      move: ({ x, y }) =>
        turnTo(angleOf([left + width / 2 - x, y - top - height / 2]), { draft: true }),
      end: () => setState({}),
    };
  });
  arrow.addEventListener('keydown', (event) => {
    if (!TURNS[event.key]) return;
    event.preventDefault();
    event.stopPropagation();
    turnTo(getState().direction + TURNS[event.key]);
  });
  watchState(
    ['direction'],
    ({ direction }) => {
      // The arrow runs round the square's edge, where it covers least.
      const way = rotate([1, 0], direction);
      const [x, y] = way.map((part) => String(part / Math.max(...way.map(Math.abs))));
      styled(arrow, { '--x': x, '--y': y, rotate: `${-direction}deg` });
      setAttributes(arrow, { 'aria-valuenow': direction });
    },
    lifetime,
  );
  return arrow;
}

/** @param {Frame} frame Of the object. */
export function attachWaves(frame) {
  const show = attachWave(frame, SHADING);
  const arrow = attachArrow(frame);
  const job = newestOnly(
    paced(async (state, signal) => {
      const waves = await computeWave(state, viewport.get().region, signal);
      const isResolved = !waves.summary.warningCodes.includes('coarse-grid');
      const [field, amplitude] = [waves[state.wave], amplitudeOf(waves, state.wave)];
      show(isResolved ? { field, amplitude, isDraft: state.draft } : undefined);
    }),
    // The result does not depend on the wave, and a fault in the scene is the laboratory's to report.
    () => show(undefined),
  );
  function stop() {
    job.cancel();
    show(undefined);
  }
  watchState([...WAVE_KEYS, 'wave', 'showWaves', 'view'], (state) => {
    arrow.hidden = !hasWaves(state);
    if (arrow.hidden) stop();
    else job.request(state);
  });
  lab.watch(['problem'], ({ problem }) => problem?.isCancelled && stop());
}
