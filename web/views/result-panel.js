// A reconstruction within a view, on the scale of the main figure.
import { createHeadline } from '../figure/headline.js';
import { contrastPart } from '../figure/parts.js';
import { contrastScale, differenceOf, planePicture } from '../plots/descriptions.js';
import { createPanel } from '../plots/panel.js';
import { getState } from '../state/state.js';

/** @import { Image } from 'bornscope' */

/** @param {string} title @param {string} figureName The `data-figure` of its error. */
export function createResultPanel(title, figureName) {
  const panel = createPanel();
  const headline = createHeadline(figureName, 'relative error');
  panel.foot.prepend(headline.element);
  return {
    ...panel,

    /**
     * @param {Image} contrast
     * @param {{ reference?: Image, relativeError?: number }} facts `reference` sets the scale,
     *   and is the truth if there is an error.
     */
    showResult(contrast, { reference = contrast, relativeError }) {
      const part = contrastPart(getState());
      const lengthUnit = getState().file?.data.lengthUnit;
      const isError =
        getState().part === 'error' &&
        relativeError !== undefined &&
        reference.rows === contrast.rows;
      panel.show(
        isError
          ? planePicture(title, differenceOf(contrast, reference), {
              part: 'modulus',
              symbol: 'Δq',
              scale: contrastScale(reference, 'modulus'),
              lengthUnit,
            })
          : planePicture(title, contrast, {
              part,
              scale: contrastScale(reference, part),
              lengthUnit,
            }),
      );
      headline.show(relativeError);
    },
  };
}
