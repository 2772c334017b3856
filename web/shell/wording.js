// Warnings in the page's own terms. The engine words them for readers who set options by name.
import { formatNumber } from 'bornscope';

/** @import { WarningDetail } from 'bornscope' */

const MOVE_REGION = 'Drag the circle, or set the region of interest under “More settings”.';

/** @type {Record<string, (warning: Partial<WarningDetail>) => string>} */
const WORDS = {
  'strong-scattering': () =>
    'In an object this strong each wave scatters many times, and Born’s approximation counts only the first. Expect holes and wrong values.',
  'rays-bend': () =>
    'The object bends the waves more than the correction allows for. Strong parts come out faint, and edges out of place.',
  'roi-cuts-scatterer': () => `The object reaches outside the dashed circle. ${MOVE_REGION}`,
  'roi-misses-scatterer': () => `The object lies outside the dashed circle. ${MOVE_REGION}`,
  'roi-needed': () => `These data do not show where the object is. ${MOVE_REGION}`,
  unstable: () => 'With this cut-off, small errors in the data grow until they rival the picture.',
  'truncation-small': ({ numbers: { truncation } = {} }) =>
    `The truncation N = ${formatNumber(truncation)} leaves out some of the data, which blurs the picture towards the rim.`,
  'unused-option': ({ option }) => `The setting “${option}” has no effect on this picture.`,
};

/**
 * @template {import('bornscope').Advice & Partial<WarningDetail>} Warning
 * @param {Warning} warning
 * @returns {Warning}
 */
export const worded = (warning) => ({
  ...warning,
  finding: WORDS[String(warning.code)]?.(warning) ?? warning.finding,
});
