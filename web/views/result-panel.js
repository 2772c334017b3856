// A reconstruction within a view, on the scale of the main figure.
import { contrastPart } from '../figure/parts.js';
import { getState } from '../lab/state.js';
import { addHeadline } from '../widgets/headline.js';
import { contrastScale, errorPicture, planePicture } from '../widgets/plots/descriptions.js';
import { createPanel } from '../widgets/plots/panel.js';

/** @import { Image } from 'bornscope' */

/** @param {string} usualTitle @param {string} figureName The `data-figure` of its error. */
export function createResultPanel(usualTitle, figureName) {
  const panel = createPanel();
  const showHeadline = addHeadline(figureName, panel.foot);
  return {
    ...panel,

    /**
     * @param {Image} contrast
     * @param {{ reference?: Image, relativeError?: number, title?: string }} facts `reference`
     *   sets the scale, and is the truth if there is an error.
     */
    showResult(contrast, { reference = contrast, relativeError, title = usualTitle }) {
      const part = contrastPart(getState());
      const lengthUnit = getState().file?.data.lengthUnit;
      const isError =
        getState().part === 'error' &&
        relativeError !== undefined &&
        reference.rows === contrast.rows;
      const scale = contrastScale(reference, isError ? 'modulus' : part);
      panel.show(
        isError
          ? errorPicture(title, contrast, reference, { scale, lengthUnit })
          : planePicture(title, contrast, { part, scale, lengthUnit }),
      );
      showHeadline(relativeError);
    },
  };
}
