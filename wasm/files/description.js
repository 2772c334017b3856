// What was read and what inspecting it found, in words: for the command and the page alike.
import * as v from 'valibot';
import { parseMeasurement } from '../core/matrices.js';
import { formatNumber, formatPercent } from '../core/numbers.js';
import * as is from '../core/validation.js';

/** @import { FarField, Measurement } from '../core/types.js' */
/** @import { FieldFacts } from '../compute/inspect.js' */
/** @import { ReadingFacts } from './measurement.js' */

/** @typedef {[label: string, text: string][]} Rows */

const FROM_INSPECT = is.mustBe('what inspect returns');
const support = v.nullish(v.object({ center: is.pair, radius: is.finite }, FROM_INSPECT));
const inspectionSchema = v.nullish(
  v.object(
    { fields: v.array(v.object({ kappa: is.positive, support }, FROM_INSPECT), FROM_INSPECT) },
    FROM_INSPECT,
  ),
);

/** @type {Record<string, string>} */
const MODELS = {
  born: 'Born data, or weak scattering',
  full: 'full data without absorption',
  absorbing: 'data of an absorbing scatterer',
};

/** @param {Record<string, string | false | undefined>} texts @returns {Rows} */
const rowsOf = (texts) =>
  Object.entries(texts).flatMap(([label, text]) => (text ? [[label, text]] : []));

/** A share below this is rounding error, whose digits mean nothing. */
const LEAST_SHARE = 1e-5;

/** @param {number | undefined} share */
const percent = (share) =>
  share === undefined
    ? undefined
    : share < LEAST_SHARE
      ? `below ${formatPercent(LEAST_SHARE)}`
      : formatPercent(share);

/** @param {FarField} field @param {string} unit */
function describeGeometry({ rows, columns, measured, sourceDistance, receiverDistance }, unit) {
  const count = measured?.reduce((sum, each) => sum + each, 0);
  const at = (/** @type {number | undefined} */ distance) =>
    distance !== undefined && `at a distance of ${formatNumber(distance, 4)}${unit}`;
  return {
    size: `${rows} observation × ${columns} incidence directions`,
    measured: count !== undefined && `${count} of ${rows * columns} entries`,
    sources: at(sourceDistance),
    receivers: at(receiverDistance),
  };
}

/** @param {Partial<FieldFacts>} facts @param {string} unit */
function describeFindings(facts, unit) {
  const { support, directionsNeeded, directionsSuffice, strength, model = 'unknown' } = facts;
  // The centre is known no better than to a small part of the radius.
  const step = support ? 10 ** (Math.floor(Math.log10(support.radius)) - 2) : 0;
  const center = support?.center.map((value) => formatNumber(Math.round(value / step) * step, 6));
  const needed = directionsNeeded === undefined ? '' : ` (${directionsNeeded} needed)`;
  return rowsOf({
    noise: percent(facts.noise),
    'reciprocity defect': percent(facts.reciprocityDefect),
    scatterer:
      support && `within ${formatNumber(support.radius)}${unit} of (${center?.join(', ')})`,
    directions:
      directionsSuffice !== undefined && `${directionsSuffice ? 'enough' : 'too few'}${needed}`,
    strength: strength !== undefined && `${formatNumber(strength)} (weak is well below 1)`,
    'looks like': MODELS[model],
  });
}

/**
 * Labels and texts for people; programs should use the values themselves.
 * @param {Measurement & { summary?: Partial<ReadingFacts> }} data
 * @param {{ fields: (Partial<FieldFacts> & { kappa: number })[] }} [inspection] From `inspect`.
 * @returns {{ file: Rows, fields: { kappa: number, rows: Rows }[] }}
 */
export function describeMeasurement(data, inspection) {
  const { fields, lengthUnit } = parseMeasurement(data);
  is.parse(inspectionSchema, inspection, 'The inspection');
  const unit = lengthUnit ? ` ${lengthUnit}` : '';
  const { format, variable, kappaFrom, anglesFrom, available } = data.summary ?? {};
  const frequencies = fields.map(
    ({ kappa }) => available?.frequency?.[available.kappa.indexOf(kappa)],
  );
  const origin =
    kappaFrom === '--kappa'
      ? ' (given)'
      : kappaFrom && !/^(kappa|frequency)$/.test(kappaFrom)
        ? ` (from ${kappaFrom})`
        : '';
  return {
    file: rowsOf({
      format,
      variable,
      ...describeGeometry(fields[0], unit),
      angles: anglesFrom && `from ${anglesFrom}`,
      frequency: available?.frequency && `${frequencies.join(', ')} GHz`,
      kappa: `${fields.map(({ kappa }) => formatNumber(kappa, 6)).join(', ')}${lengthUnit ? ` per${unit}` : ''}${origin}`,
    }),
    fields: (inspection?.fields ?? []).map((facts) => ({
      kappa: facts.kappa,
      rows: describeFindings(facts, unit),
    })),
  };
}
