// The standard figures of a measurement and of a reconstruction.
import { image as imageSchema, parseMeasurement } from '../core/matrices.js';
import { formatNumber, formatPercent } from '../core/numbers.js';
import { parse } from '../core/validation.js';
import { colourScale, matrixPart } from './colours.js';
import { farFieldPanel, imagePanel, isComplex, partName } from './panels.js';

/** @import { Image, Measurement } from '../core/types.js' */
/** @import { Figure } from './description.js' */

/** A figure shows at most this many wave numbers, spread evenly over those of the data. */
const MOST_FIELDS = 6;

/**
 * @typedef {object} FigureFacts What a reconstruction's summary may tell its figure.
 * @property {string} [method]
 * @property {{ method?: string }} [chosen]
 * @property {string} [linearisation]
 * @property {number | number[]} [kappa]
 * @property {number} [truncation]
 * @property {number} [relativeError]
 */

/** @param {FigureFacts} summary */
const describe = ({ method, chosen, linearisation, kappa, truncation, relativeError }) =>
  [
    method && `Method: ${method}${chosen?.method ? ` (${chosen.method})` : ''}`,
    linearisation === 'deflection' && 'corrected for deflection',
    kappa &&
      `κ = ${[kappa]
        .flat()
        .map((value) => formatNumber(value, 5))
        .join(', ')}`,
    truncation && `N = ${truncation}`,
    relativeError !== undefined && `relative error ${formatPercent(relativeError)}`,
  ]
    .filter(Boolean)
    .join(' · ');

/**
 * The real part, and the imaginary part unless it vanishes, beside the truth if that is given.
 * @param {{ contrast: Image, lengthUnit?: string, summary?: FigureFacts }} result
 * @param {{ truth?: Image }} [options]
 * @returns {Figure}
 */
export function reconstructionFigure(result, { truth } = {}) {
  const contrast = parse(imageSchema, result?.contrast, 'The contrast');
  const images = truth ? [parse(imageSchema, truth, 'The truth'), contrast] : [contrast];
  const names = truth ? ['True contrast, ', 'Reconstruction, '] : [''];
  /** @type {('real' | 'imaginary')[]} */
  const parts = images.some(isComplex) ? ['real', 'imaginary'] : ['real'];
  // One scale for both parts, so that faint artefacts in one of them look faint.
  const scale = colourScale(
    'diverging',
    images.flatMap((image) => parts.map((part) => matrixPart(image, part))),
  );
  const panels = parts.flatMap((part) =>
    images.map((image, k) =>
      imagePanel(names[k] + partName('q', part), image, {
        part,
        scale,
        lengthUnit: result.lengthUnit,
      }),
    ),
  );
  return {
    title: 'Reconstructed contrast',
    caption: describe(result.summary ?? {}),
    columns: 2,
    panels,
  };
}

/**
 * The modulus and phase of the far field, for up to six wave numbers. Missing entries are blank.
 * @param {Measurement} data
 * @param {{ bare?: boolean }} [options]
 * @returns {Figure}
 */
export function measurementFigure(data, { bare } = {}) {
  const { fields } = parseMeasurement(data);
  const count = Math.min(fields.length, MOST_FIELDS);
  const shown = Array.from(
    { length: count },
    (_, k) => fields[Math.round((k * (fields.length - 1)) / Math.max(1, count - 1))],
  );
  const { rows, columns } = fields[0];
  const selection = count < fields.length ? ` · ${count} of ${fields.length} wave numbers` : '';
  return {
    ...(!bare && {
      title: 'Scattering data',
      caption: `${rows} observation and ${columns} incidence directions${selection}`,
    }),
    columns: count > 2 ? 4 : 2,
    panels: shown.flatMap((field) => [
      farFieldPanel(field, 'modulus'),
      farFieldPanel(field, 'phase'),
    ]),
  };
}
