// Born's picture, the corrected one and Newton's in small, to step between.
import { lab } from '../lab/lab.js';
import { getState, setState, watchState } from '../lab/state.js';
import { STEP_LABELS, steps } from '../lab/steps.js';
import { button } from '../widgets/controls.js';
import { h, setAttributes } from '../widgets/dom.js';
import { formatError } from '../widgets/headline.js';
import { drawThumbnail } from '../widgets/plots/heat-map.js';
import { contrastPart } from './parts.js';

const EXPLANATIONS = [
  'As if each wave scattered only once',
  'Corrected for the deflection of the waves',
  'Fitted to multiple scattering, step by step',
];

export function createSteps() {
  const tiles = STEP_LABELS.map((label, k) => {
    const [canvas, error] = [h('canvas', { 'aria-hidden': 'true' }), h('small')];
    const choose = () => setState(steps.get().list[k].changes);
    const words = h('span', {}, label, ' ', error);
    const element = button([canvas, words], choose, { title: EXPLANATIONS[k] });
    return { canvas, error, element };
  });
  const row = h(
    'div',
    { class: 'steps', role: 'group', 'aria-label': 'From Born to Newton' },
    tiles.map(({ element }) => element),
  );

  function draw() {
    const { list } = steps.get();
    const { outcome } = lab.get();
    row.hidden = list.length === 0;
    list.forEach(({ picture, isShown, error }, k) => {
      const share = picture?.summary.relativeError;
      setAttributes(tiles[k].element, { 'aria-pressed': String(isShown), disabled: !!error });
      tiles[k].error.textContent = share === undefined ? '' : formatError(share);
      if (!picture && !error && k === 2) tiles[k].error.textContent = 'run it';
      if (!picture) tiles[k].canvas.width = tiles[k].canvas.height = 1;
      else
        drawThumbnail(tiles[k].canvas, picture.contrast, contrastPart(getState()), outcome?.truth);
    });
  }
  steps.watch(['list'], draw);
  watchState(['part'], draw);
  lab.watch(['outcome'], ({ outcome }) => row.classList.toggle('behind', !!outcome?.state.draft));
  return row;
}
