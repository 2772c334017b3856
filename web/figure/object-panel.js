// The object, with the wave that runs through it. It can be edited in place.
import { truthOf } from '../lab/settings.js';
import { getState, watchState } from '../lab/state.js';
import { engine } from '../lab/workers/pool.js';
import { fill, h } from '../widgets/dom.js';
import { newestOnly } from '../widgets/jobs.js';
import { createPanel } from '../widgets/plots/panel.js';
import { createStore, isSame } from '../widgets/store.js';
import { sceneBrush } from './editor/brush.js';
import { attachOverlay } from './editor/overlay.js';
import { attachPainter } from './editor/painter.js';
import { editor } from './editor/selection.js';
import { contrastPicture } from './parts.js';
import { viewport } from './viewport.js';
import { attachWaves, hasWaves } from './waves.js';

/** @import { HeatMap } from 'bornscope' */
/** @import { State } from '../lab/settings.js' */

/** Fine enough for the screen, and quick enough to stay under the pointer during a drag. */
const pixelOptions = (/** @type {boolean} */ draft) =>
  draft ? { grid: 192 } : { grid: devicePixelRatio > 1.25 ? 640 : 384, samples: 2 };

/** The picture of the truth, whose scale the result shares. */
export const truthPicture = createStore({
  picture: /** @type {HeatMap | undefined} */ (undefined),
});

export function createObjectPanel() {
  const heading = h('h2');
  const panel = createPanel({ heading });
  watchState(['showWaves', 'file', 'view'], (state) => {
    heading.textContent = hasWaves(state) ? 'Waves meet an object' : 'The object';
  });

  // A job of its own, so that the truth keeps up with the pointer even if the data do not.
  const painter = newestOnly(
    async (/** @type {State} */ state) => {
      const scene = truthOf(state);
      if (!scene) return;
      const { region } = viewport.get();
      const image = await engine.rasterise(scene, { roi: region, ...pixelOptions(state.draft) });
      const picture = await contrastPicture('Truth', image);
      panel.show({ ...picture, outline: undefined, viewport: region });
      const { scale, quantity } = truthPicture.get().picture ?? {};
      if (!isSame([scale, quantity], [picture.scale, picture.quantity]))
        truthPicture.set({ picture });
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
  watchState(['scene', 'file', 'compare', 'part', 'quantity'], repaint);
  watchState(['draft'], () => isCoarse && repaint());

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
  editor.watch(['tool', 'brushRadius'], attachPainter(panel.frame, sceneBrush));
  attachWaves(panel.frame);
  return panel;
}
