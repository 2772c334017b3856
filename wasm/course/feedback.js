// The picture that a student gets back.
import { rasterise } from '../compute/scenes/contrast.js';
import { formatPercent } from '../core/numbers.js';
import { colourScale, matrixPart } from '../figures/colours.js';
import { imagePanel, isComplex } from '../figures/panels.js';
import { labelOf } from './class-list.js';
import { baselineReconstruction } from './mystery.js';

/**
 * The truth, the submission and the baseline on the truth's colour scale.
 * @param {import('./spec.js').Spec} spec
 * @param {import('./key.js').Entry} entry
 * @param {Awaited<ReturnType<typeof import('./score.js').scoreContrast>>} scored
 * @returns {Promise<import('../figures/description.js').Figure>}
 */
export async function feedbackFigure(spec, entry, { contrast, summary }) {
  const truth = await rasterise(entry.scene, { samples: 2 });
  const usual = (await baselineReconstruction(spec, entry)).contrast;
  const scale = colourScale('diverging', [matrixPart(truth, 'real')]);
  const look = { scale, symbol: 'q' };
  const panels = [
    imagePanel('True contrast', truth, look),
    imagePanel(`Yours: error ${formatPercent(summary.relativeError)}`, contrast, look),
    imagePanel(`To beat: error ${formatPercent(entry.defaultError)}`, usual, look),
  ];
  const imaginary = isComplex(contrast) && 'Your imaginary part is not shown, but counts as error.';
  return {
    title: `${spec.title}: ${labelOf(entry)}`,
    caption: [...summary.warnings, imaginary].filter(Boolean).join(' '),
    panels,
  };
}
