// The far field as it was read, and a quick reconstruction from it.
import { farFieldPanel, imagePanel } from 'bornscope';
import { engine } from '../../lab/workers/pool.js';
import { fill, h, hint } from '../../widgets/dom.js';
import { messageOf } from '../../widgets/messages.js';
import { contrastScale } from '../../widgets/plots/descriptions.js';
import { createPanel } from '../../widgets/plots/panel.js';

/** @import { Examination } from './examination.js' */

const GRID = 128;

export function createPreview() {
  const [farField, picture] = [createPanel(), createPanel()];
  const fault = hint();
  const element = h('div', { class: 'panels' });
  return {
    element,

    /** @param {Examination} examination @param {AbortSignal} signal */
    async show({ data, roi }, signal) {
      const field = data.fields[data.fields.length - 1];
      const result = await engine
        .reconstruct({ ...data, fields: [field] }, { roi, grid: GRID, signal })
        .catch((error) => void fill(fault, `No preview. ${messageOf(error)}`));
      signal.throwIfAborted();
      fill(element, farField.element, result ? picture.element : fault);
      farField.show(farFieldPanel(field, 'real'));
      if (!result) return;
      const { contrast, lengthUnit } = result;
      const scale = contrastScale(contrast, 'real');
      picture.show(imagePanel('Preview, Re q', contrast, { part: 'real', scale, lengthUnit }));
    },
  };
}
