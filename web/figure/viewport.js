// The square of the plane that the pictures of the contrast show.
import { outline } from '../lab/geometry.js';
import { truthOf } from '../lab/settings.js';
import { getState, watchState } from '../lab/state.js';
import { bounds } from '../widgets/points.js';
import { createStore, isSame } from '../widgets/store.js';

/** @import { Point, Region } from 'bornscope' */

/** Room to grab the rim of the ROI. */
const MARGIN = 1.08;

/**
 * The unit square, or a little more, wherever it will do, so that the axes rarely move.
 * @param {import('../lab/settings.js').State} state
 * @returns {Region} The disc inscribed in the square.
 */
function squareFor(state) {
  const [x, y, radius] = state.roi;
  /** @type {Point[]} */
  const corners = [
    [x - radius, y - radius],
    [x + radius, y + radius],
  ];
  const shapes = truthOf(state)?.shapes ?? [];
  const { low, high } = bounds([...corners, ...shapes.flatMap(outline)]);
  const reach = Math.max(...[...low, ...high].map(Math.abs));
  if (reach <= 1.5 && radius >= 0.2) {
    return { center: [0, 0], radius: reach <= MARGIN ? MARGIN : MARGIN * reach };
  }
  return {
    center: [(low[0] + high[0]) / 2, (low[1] + high[1]) / 2],
    radius: (MARGIN * Math.max(high[0] - low[0], high[1] - low[1])) / 2,
  };
}

export const viewport = createStore({ region: squareFor(getState()) });

// The axes stand still during a drag.
watchState(['scene', 'roi', 'file', 'compare', 'draft'], (state) => {
  const region = state.draft ? viewport.get().region : squareFor(state);
  if (!isSame(region, viewport.get().region)) viewport.set({ region });
});
