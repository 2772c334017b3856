// The set-up and the data as they were read, and a quick reconstruction from them.
import { farFieldPanel, imagePanel } from 'bornscope';
import { engine } from '../../lab/workers/pool.js';
import { adviceOf } from '../../widgets/advice.js';
import { fill, h, hint } from '../../widgets/dom.js';
import { contrastScale } from '../../widgets/plots/descriptions.js';
import { createPanel } from '../../widgets/plots/panel.js';
import { createSetUp } from './set-up.js';

/** @import { Measurement } from 'bornscope' */
/** @import { Examination } from './examination.js' */

const GRID = 128;

/** @param {unknown} error */
function excuse(error) {
  const { remedies, finding } = adviceOf(error);
  return remedies.some(({ options }) => 'method' in options)
    ? 'No quick preview: these data need a fit, which starts when you use them.'
    : `No preview. ${finding}`;
}

export function createPreview() {
  const [setUp, matrix, picture] = [createSetUp(), createPanel(), createPanel()];
  const third = h('div', { class: 'picture' });
  matrix.element.classList.add('matrix');
  return {
    element: h('div', { class: 'panels' }, setUp.element, matrix.element, third),

    /** What takes no computing. @param {Measurement} data @param {number[]} [roi] */
    showData(data, roi) {
      setUp.show(data, roi);
      const panel = farFieldPanel(data.fields[data.fields.length - 1], 'real', {
        lengthUnit: data.lengthUnit,
      });
      matrix.show({ ...panel, title: 'Data as read' });
    },

    /** @param {Examination} examination @param {AbortSignal} signal */
    async showPicture({ data, inspection, inversion: { roi } }, signal) {
      if (!roi) return void fill(third, hint('The preview needs a region.'));
      const isStrong = inspection.summary.warningCodes.includes('strong-scattering');
      const linearisation = isStrong ? 'deflection' : 'born';
      const result = await engine
        .reconstruct(
          { ...data, fields: data.fields.slice(-1) },
          { roi, linearisation, grid: GRID, signal },
        )
        .catch((error) => void (signal.aborted || fill(third, hint(excuse(error)))));
      signal.throwIfAborted();
      if (!result) return;
      const { contrast, lengthUnit } = result;
      const scale = contrastScale(contrast, 'real');
      fill(third, picture.element);
      picture.show(imagePanel('Quick preview', contrast, { part: 'real', scale, lengthUnit }));
      fill(picture.caption, 'Re q by a direct method. The laboratory refines it.');
    },
  };
}
