// The standard figures of a measurement and of a reconstruction.
import * as v from 'valibot';
import { backgroundSchema, inQuantity } from '../compute/scenes/quantity.js';
import { FIGURE } from '../core/figure-options.js';
import { image as imageSchema, parseMeasurement } from '../core/matrices.js';
import { formatPercent } from '../core/numbers.js';
import { schemasOf } from '../core/option-tables.js';
import { parse } from '../core/validation.js';
import { farFieldPanel, imagePanel, isComplex, kappaText, partName } from './panels.js';
import { coloursOf, namesOf } from './quantities.js';
import { object } from './schema.js';

/** @import { Background, Quantity } from '../compute/scenes/quantity.js' */
/** @import { Image, Measurement } from '../core/types.js' */
/** @import { Figure } from './description.js' */

const { quantity, bare } = schemasOf(FIGURE);
const reconstructionOptions = object({ quantity, bare, truth: v.optional(v.unknown()) });
const measurementOptions = object({ bare });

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

/** @param {FigureFacts} summary @param {string} [lengthUnit] */
const describe = (
  { method, chosen, linearisation, kappa, truncation, relativeError },
  lengthUnit,
) =>
  [
    method && `Method: ${method}${chosen?.method ? ` (${chosen.method})` : ''}`,
    linearisation === 'deflection' && 'corrected for deflection',
    kappa && kappaText(kappa, lengthUnit),
    truncation && `N = ${truncation}`,
    relativeError !== undefined && `relative error in q: ${formatPercent(relativeError)}`,
  ]
    .filter(Boolean)
    .join(' · ');

/**
 * The real part, and the imaginary part unless it vanishes, beside the truth if that is given.
 * @param {{ contrast: Image, lengthUnit?: string, background?: Background, summary?: FigureFacts }} result
 * @param {{ truth?: Image, quantity?: Quantity, bare?: boolean }} [options] The truth is a contrast.
 *   Any quantity but 'contrast' needs the engine loaded on this thread.
 * @returns {Figure}
 */
export function reconstructionFigure(result, options = {}) {
  const { truth, quantity, bare } = parse(reconstructionOptions, options);
  const contrast = parse(imageSchema, result?.contrast, 'The contrast');
  const background = parse(backgroundSchema, result.background, 'The background');
  const { lengthUnit, summary } = result;
  const contrasts = truth ? [parse(imageSchema, truth, 'The truth'), contrast] : [contrast];
  const images = contrasts.map((image) => inQuantity(image, quantity, background));
  const { noun, symbol, label } = namesOf(quantity, background);
  const colours = coloursOf(images, quantity, background);
  const names = truth ? [`True ${noun}, `, 'Reconstruction, '] : [''];
  /** @type {('real' | 'imaginary')[]} */
  const parts = contrasts.some(isComplex) ? ['real', 'imaginary'] : ['real'];
  const panels = parts.flatMap((part) =>
    images.map((image, k) => ({
      ...imagePanel(names[k] + partName(symbol, part), image, { part, lengthUnit }),
      ...colours[part],
      quantity: label(part),
      ...(quantity !== 'contrast' && { missing: `No ${noun}, since Re q is −1 or less` }),
    })),
  );
  const heading = { title: `Reconstructed ${noun}`, caption: describe(summary ?? {}, lengthUnit) };
  return { ...(!bare && heading), columns: 2, panels };
}

/** @param {number} count @param {string} noun */
const counted = (count, noun) => `${count} ${noun}${count === 1 ? '' : 's'}`;

/**
 * The modulus and phase of the data, for up to six wave numbers. Missing entries are hatched.
 * @param {Measurement} data
 * @param {{ bare?: boolean }} [options]
 * @returns {Figure}
 */
export function measurementFigure(data, options = {}) {
  const { fields, lengthUnit } = parseMeasurement(data);
  const { bare } = parse(measurementOptions, options);
  const count = Math.min(fields.length, MOST_FIELDS);
  const shown = Array.from(
    { length: count },
    (_, k) => fields[Math.round((k * (fields.length - 1)) / Math.max(1, count - 1))],
  );
  const { rows, columns, detector } = fields[0];
  const [row, column] = detector ? ['pixel', 'view'] : ['receiver', 'source'];
  const selection = count < fields.length ? ` · ${count} of ${fields.length} wave numbers` : '';
  const caption = `${counted(rows, row)} and ${counted(columns, column)}${selection}`;
  return {
    ...(!bare && { title: 'Scattering data', caption }),
    columns: count > 2 ? 4 : 2,
    panels: shown.flatMap((field) => [
      farFieldPanel(field, 'modulus', { lengthUnit }),
      farFieldPanel(field, 'phase', { lengthUnit }),
    ]),
  };
}
