// The values of an array of pixels, made into a contrast that a scene may have.
import { call } from '../core/engine.js';
import { BornscopeError, inputError } from '../core/errors.js';
import { formatNumber, formatPercent, median } from '../core/numbers.js';
import { inWords } from '../core/warnings.js';

/** @import { Quantity } from '../compute/scenes/quantity.js' */
/** @import { ComplexMatrix } from '../core/types.js' */
/** @import { Finding } from '../core/warnings.js' */

/** @typedef {(finding: Finding) => void} Warn */

/** A contrast vanishes round its object. An index, a permittivity or a speed stays above this. */
const LEAST_BACKGROUND = 0.9;

/** An imaginary part below this share of the contrast is rounding, in single precision too. */
const ROUNDING = 1e-6;

/**
 * The ripples of a reconstruction make Im q negative by no more than this share of the contrast,
 * and about as often positive. Another time factor makes it negative alone.
 */
const RIPPLES = { share: 0.3, imbalance: 3 };

/** Where our own reconstruction falls to −1 or below, the scene has this. */
const LOWEST_CONTRAST = -0.99;

/** @param {ComplexMatrix} matrix @param {'re' | 'im'} part */
function rimOf({ rows, columns, ...parts }, part) {
  const isOnRim = (/** @type {number} */ at) =>
    at < columns || at >= (rows - 1) * columns || (at + 1) % columns <= 1;
  return Array.from(parts[part].filter((_, at) => isOnRim(at)));
}

/** @param {number[]} rim */
function unclearQuantity(rim) {
  const advice = {
    finding:
      `The array is about ${formatNumber(median(rim), 4)} all round its rim, where a contrast ` +
      'would be 0. Say what it holds.',
    remedies: [
      { label: 'The refractive index', options: { holds: 'index' } },
      { label: 'The permittivity', options: { holds: 'permittivity' } },
      { label: 'The wave speed', options: { holds: 'speed' } },
      { label: 'The contrast after all', options: { holds: 'contrast' } },
    ],
    option: 'holds',
  };
  return new BornscopeError('input', inWords(advice), { code: 'unclear-quantity', ...advice });
}

/**
 * @param {ComplexMatrix} matrix
 * @param {{ holds?: Quantity, background?: number }} options
 * @param {Warn} warn
 * @returns {Promise<ComplexMatrix>}
 */
export async function asContrast(matrix, { holds, background }, warn) {
  const rim = rimOf(matrix, 're');
  if (holds === undefined && rim.every((value) => value >= LEAST_BACKGROUND)) {
    throw unclearQuantity(rim);
  }
  if (holds === undefined || holds === 'contrast') {
    if (background !== undefined) {
      const message = 'The array is read as a contrast, so its background is 0.';
      warn({
        code: 'unused-option',
        message,
        option: 'background',
        takesEffect: { holds: 'index' },
      });
    }
    return matrix;
  }
  const usual = median(rim);
  if (background === undefined && !(usual > 0)) {
    throw inputError(
      `The array is ${formatNumber(usual)} at its rim, which no ${holds} is. Is it a contrast?`,
    );
  }
  const isEven = rim.every((value) => value === usual) && !rimOf(matrix, 'im').some(Boolean);
  if (background === undefined && !isEven) {
    warn({
      code: 'background-assumed',
      message: `The array's rim is not one real value. Its median, ${formatNumber(usual, 6)}, is taken for the background.`,
      option: 'background',
    });
  }
  return call('toContrast', { matrix, quantity: holds, background: background ?? usual });
}

/** @param {Float64Array} values */
const normOf = (values) => Math.sqrt(values.reduce((sum, value) => sum + value ** 2, 0));

/**
 * A scene needs Re q > −1 and Im q ≥ 0, which a reconstruction's ripples overstep.
 * @param {ComplexMatrix} contrast
 * @param {boolean} isOwn It is known to be a reconstruction.
 * @param {Warn} warn
 * @returns {ComplexMatrix}
 */
export function madePhysical({ rows, columns, re, im }, isOwn, warn) {
  const tooLow = re.filter((value) => value <= -1).length;
  if (tooLow > 0 && !isOwn) {
    const at = re.findIndex((value) => value <= -1);
    throw inputError(
      `The contrast has Re q = ${formatNumber(re[at])} in row ${Math.floor(at / columns) + 1}, ` +
        `column ${(at % columns) + 1} (counting from 1), but Re q must exceed -1. Raise the value.`,
    );
  }
  if (tooLow > 0) {
    const message = `Re q is -1 or less at ${tooLow} of the pixels, and is raised to ${LOWEST_CONTRAST} there.`;
    warn({ code: 'pixels-clipped', message });
  }

  const size = Math.hypot(normOf(re), normOf(im));
  const isRounding = normOf(im) <= ROUNDING * size;
  const absorbing = im.map((value) => (isRounding ? 0 : Math.max(0, value)));
  const gain = normOf(im.map((value) => Math.min(0, value)));
  if (gain > ROUNDING * size) {
    const areRipples =
      gain <= Math.min(RIPPLES.share * size, RIPPLES.imbalance * normOf(absorbing));
    if (!isOwn && !areRipples) {
      throw inputError(
        'The contrast has a negative imaginary part, which would amplify waves under the time ' +
          'factor exp(-i omega t). If it stands for absorption, conjugate the array.',
      );
    }
    warn({
      code: 'pixels-clipped',
      message:
        'Im q is negative in places, which would amplify waves. It is set to 0 there, which ' +
        `changes the contrast by ${formatPercent(gain / size, 2)}.`,
    });
  }
  return {
    rows,
    columns,
    re: re.map((value) => (value > -1 ? value : LOWEST_CONTRAST)),
    im: absorbing,
  };
}
