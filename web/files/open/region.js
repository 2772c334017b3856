// The region of interest for a file: as answered, as the file states it, or from the data.
import { BornscopeError, readLength, readNumber } from 'bornscope';
import { defaultTruncation } from '../../lab/requests.js';
import { DEFAULT_SETTINGS, LIMITS, roiOf, roundedRoi } from '../../lab/settings.js';
import { engine } from '../../lab/workers/pool.js';
import { antennasOf } from './set-up.js';

/** @import { Advice, FarField, Measurement, Region } from 'bornscope' */

/** @typedef {import('../../lab/settings.js').Settings['roi']} Roi */

const UNIT_DISC = DEFAULT_SETTINGS.roi;

/** @param {string} finding */
const regionError = (finding) => new BornscopeError('input', finding, { option: 'roi' });

/** @param {Measurement} data @returns {Promise<Region | undefined>} Nothing if they do not show it. */
const estimate = (data) =>
  engine
    .reconstruct({ ...data, scaleIsUnknown: false }, { roi: 'auto', truncation: 0, grid: 2 })
    .then(
      ({ summary }) => summary.roi,
      () => undefined,
    );

/**
 * @param {Measurement} data At one wave number.
 * @param {unknown} answer 'auto', or x, y and the radius, as numbers or as text with units.
 * @returns {Promise<Roi>}
 */
async function answeredRegion(data, answer) {
  if (answer === 'auto') {
    const region = await estimate(data);
    if (region) return roundedRoi(region);
    throw regionError('These data do not show where the object is. Give a disc around it.');
  }
  const isMetric = data.lengthUnit === 'm';
  const lengths = String(answer)
    .split(',')
    .map(isMetric ? readLength : readNumber)
    .map((length) => Number(length.toPrecision(12)));
  const [x, y, radius] = lengths.length === 1 ? [0, 0, ...lengths] : lengths;
  const areSound = [x, y, radius].every((each) => Math.abs(each) <= LIMITS.coordinate.max);
  if (lengths.length <= 3 && areSound && radius >= LIMITS.positive.min) return [x, y, radius];
  throw regionError(
    'Give the region as x, y and a positive radius, or as the radius alone, ' +
      (isMetric ? 'such as 8mm, 0, 5mm.' : 'in bare numbers such as 0.4, 0, 0.5.'),
  );
}

/** Why the unit disc cannot be the region, if it cannot. @param {Measurement} data */
function objectionTo({ lengthUnit, fields: [field] }) {
  if (lengthUnit === 'm') return 'Lengths are in metres';
  const { sources, receivers } = antennasOf(field);
  const isInside =
    [...sources, ...receivers].some(({ distance }) => distance <= 1) && !field.detector;
  if (isInside) return 'Antennas stand within the unit disc';
  const isTooLarge = field.kappa > Math.max(field.rows, field.columns);
  return isTooLarge ? 'The unit disc is too many wavelengths wide for so few antennas' : undefined;
}

/** @param {Region} support @param {FarField} field */
function suitsUnitDisc({ center, radius }, { kappa, rows, columns }) {
  const highestOrder = Math.min(rows, columns) / 2 - 1;
  const isResolved = highestOrder >= defaultTruncation({ kappa, roi: UNIT_DISC });
  // The estimated support is too large, so it is enough that most of it fits.
  return isResolved && Math.hypot(...center) + 0.8 * radius <= 1 && radius > 0.1;
}

/**
 * The region as far as it is settled before the data are inspected: in a unit disc that cannot be
 * right, that would take long and mean little.
 * @param {Measurement} data At one wave number.
 * @param {unknown} answer
 * @returns {Promise<{ roi?: Roi, doubt?: Advice }>} With a doubt and no region, only the user knows.
 */
export async function settleRegion(data, answer) {
  if (answer !== undefined) return { roi: await answeredRegion(data, answer) };
  if (data.roi) return { roi: roiOf(data.roi) };
  const objection = objectionTo(data);
  if (!objection) return {};
  const found = await estimate(data);
  const finding = found
    ? `${objection}, so the region is estimated from the data. Check that it holds the object.`
    : `${objection}, and the data do not show where the object is. Give a disc around it.`;
  return { roi: found && roundedRoi(found), doubt: { finding, option: 'roi', remedies: [] } };
}

/**
 * The unit disc, unless the data seem to come from elsewhere.
 * @param {FarField} field
 * @param {Region} [support]
 */
export const defaultRegion = (field, support) =>
  support && !suitsUnitDisc(support, field) ? roundedRoi(support) : UNIT_DISC;
