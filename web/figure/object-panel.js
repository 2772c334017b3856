// The object, with the wave that runs through it. It can be edited in place.
import { partName } from 'bornscope';
import { truthOf } from '../lab/settings.js';
import { getState, watchState } from '../lab/state.js';
import { engine } from '../lab/workers/pool.js';
import { fill, h } from '../widgets/dom.js';
import { newestOnly } from '../widgets/jobs.js';
import { planePicture } from '../widgets/plots/descriptions.js';
import { createPanel } from '../widgets/plots/panel.js';
import { createStore, isSame } from '../widgets/store.js';
import { attachOverlay } from './editor/overlay.js';
import { attachPainter } from './editor/painter.js';
import { editor } from './editor/selection.js';
import { contrastPart } from './parts.js';
import { viewport } from './viewport.js';
import { attachWaves } from './waves.js';

/** @import { ColourScale, Image } from 'bornscope' */
/** @import { State } from '../lab/settings.js' */

/** Fine enough for the screen, and quick enough to stay under the pointer during a drag. */
const pixelOptions = (/** @type {boolean} */ draft) =>
  draft ? { grid: 192 } : { grid: devicePixelRatio > 1.25 ? 640 : 384, samples: 2 };

/** The scale of the truth, which the reconstruction shares. */
export const truthScale = createStore({
  scale: /** @type {ColourScale | undefined} */ (undefined),
});

export function createObjectPanel() {
  const panel = createPanel({ heading: h('h2', {}, 'Waves meet an object') });

  /** @type {Image | undefined} */
  let image;

  function draw() {
    if (!image) return;
    const part = contrastPart(getState());
    const lengthUnit = getState().file?.data.lengthUnit;
    const title = `True contrast, ${partName('q', part)}`;
    const description = planePicture(title, image, { part, lengthUnit });
    const { scale } = description;
    panel.show({ ...description, outline: undefined, viewport: viewport.get().region });
    if (!isSame(scale, truthScale.get().scale)) truthScale.set({ scale });
  }

  // A job of its own, so that the truth keeps up with the pointer even if the data do not.
  const painter = newestOnly(
    async (/** @type {State} */ state) => {
      const scene = truthOf(state);
      const options = { roi: viewport.get().region, ...pixelOptions(state.draft) };
      image = scene && (await engine.rasterise(scene, options));
      draw();
    },
    // The laboratory meets the same fault in the scene, and reports it.
    () => {},
  );

  let isCoarse = false;
  function repaint() {
    isCoarse = getState().draft;
    painter.request(getState());
  }
  viewport.watch(['region'], repaint);
  watchState(['scene', 'file', 'compare'], repaint);
  watchState(['draft'], () => isCoarse && repaint());
  watchState(['part'], draw);

  function describe() {
    const { shapes, description, name } = getState().scene;
    const action = shapes.length ? 'Drag a shape.' : 'The scene is empty.';
    const invitation = editor.get().tool === 'brush' ? 'Paint inside the circle.' : action;
    fill(panel.caption, h('em', {}, invitation), ' ', description ?? name);
  }
  watchState(['scene'], describe);
  editor.watch(['tool'], describe);
  editor.watch(['isOpen'], ({ isOpen }) => panel.element.classList.toggle('editing', isOpen));
  attachOverlay(panel.frame, { withShapes: true });
  attachPainter(panel.frame);
  attachWaves(panel.frame);
  return panel;
}
