// The game's three pictures. The hidden object stays out of the laboratory's state, so that no
// view, error or export knows of it.
import { LARGEST, SHADING } from '../../figure/waves.js';
import { DEFAULT_SETTINGS } from '../../lab/settings.js';
import { computeWave } from '../../lab/waves.js';
import { engine } from '../../lab/workers/pool.js';
import { h, styled } from '../../widgets/dom.js';
import { farFieldPicture, planePicture } from '../../widgets/plots/descriptions.js';
import { createFrame } from '../../widgets/plots/frame.js';
import { attachHeatMap } from '../../widgets/plots/heat-map.js';
import { attachWave } from '../../widgets/plots/wave.js';

/** @import { HeatMap, Image } from 'bornscope' */
/** @import { Secret } from './secret.js' */

/** The waves are shown out to this many radii of the ROI. */
const SURROUNDINGS = 1.7;

const DIRECTION = 35;

/** A picture with neither axes nor a way to save it. @param {string} name @param {string} title */
function createPicture(name, title) {
  /** @type {HeatMap | undefined} */
  let shown;
  const frame = createFrame(() => shown && draw(shown));
  const draw = attachHeatMap(frame);
  const heading = h('h2', {}, title);
  const element = h('figure', { class: 'panel', 'data-picture': name }, heading, frame.element);
  return { element, heading, frame, show: (/** @type {HeatMap} */ next) => draw((shown = next)) };
}

/** The larger part, so that an object which only absorbs shows too. @param {string} title @param {Image} image */
function contrastPicture(title, image) {
  const [re, im] = [image.re, image.im].map((part) => part.reduce((sum, v) => sum + v * v, 0));
  return planePicture(title, image, { part: im > re ? 'imaginary' : 'real' });
}

/** @param {Image} image @param {number[]} roi @returns {Image} With zeros inside the ROI. */
function outside(image, [x, y, radius]) {
  /** @param {number} value @param {number} k */
  const masked = (value, k) =>
    Math.hypot(image.x[k % image.columns] - x, image.y[Math.floor(k / image.columns)] - y) < radius
      ? 0
      : value;
  return { ...image, re: image.re.map(masked), im: image.im.map(masked) };
}

/** @param {Secret} secret @param {AbortSignal} lifetime */
export function createBoard({ scene, roi }, lifetime) {
  const object = createPicture('object', 'Something is hidden');
  const data = createPicture('data', 'What is heard');
  const result = createPicture('result', 'What we get back');
  const showWave = attachWave(object.frame, SHADING, lifetime);
  const cover = h('div', { class: 'cover', 'aria-hidden': 'true' }, '?');
  object.frame.area.append(styled(cover, { '--size': `${100 / SURROUNDINGS}%` }));

  /** @param {number} kappa @param {boolean} isRevealed @param {AbortSignal} signal */
  async function showObject(kappa, isRevealed, signal) {
    const [x, y, radius] = roi;
    /** @type {import('bornscope').Region} */
    const region = { center: [x, y], radius: radius * (isRevealed ? 1 : SURROUNDINGS) };
    const seen = isRevealed ? scene : { ...scene, shapes: [] };
    const image = await engine.rasterise(seen, { roi: region, grid: isRevealed ? 384 : 2 });
    const settings = { ...DEFAULT_SETTINGS, scene, kappa, direction: DIRECTION, draft: false };
    const { total } = await computeWave(settings, region, signal);
    object.show({
      ...contrastPicture(isRevealed ? 'The object' : 'Waves', image),
      outline: undefined,
    });
    showWave({ field: isRevealed ? total : outside(total, roi), amplitude: LARGEST });
    cover.hidden = isRevealed;
    if (isRevealed) object.heading.textContent = 'The object';
  }

  /** @param {number} kappa @param {AbortSignal} signal */
  async function showEchoes(kappa, signal) {
    const heard = await engine.simulate(scene, { kappa, signal });
    const { contrast } = await engine.reconstruct(heard, { roi, signal });
    data.show(farFieldPicture(heard.fields[0], 'real'));
    result.show(contrastPicture('Reconstruction', contrast));
  }

  return {
    elements: [object, data, result].map(({ element }) => element),
    result,
    showObject,
    showEchoes,
  };
}
