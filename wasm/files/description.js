// What was read and what inspecting it found, in words: for the command and the page alike.
import * as v from 'valibot';
import { parseMeasurement } from '../core/matrices.js';
import { formatComplex, formatNumber, formatPercent } from '../core/numbers.js';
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
function describeGeometry(field, unit) {
  const { rows, columns, measured, detector } = field;
  const length = (/** @type {number} */ value) => `${formatNumber(value, 4)}${unit}`;
  if (detector) {
    const width = Math.abs(detector.x[rows - 1] - detector.x[0]);
    return {
      size: `${rows} pixels × ${columns} views`,
      detector: `${length(width)} long, ${length(detector.distance)} behind the axis`,
    };
  }
  /** @type {(positions?: number[][], angles?: Float64Array, distance?: number) => string} */
  const where = (positions, angles, distance) => {
    const radii = positions?.map(([x, y]) => Math.hypot(x, y));
    const range = radii && new Set([Math.min(...radii), Math.max(...radii)].map(length));
    if (range) return `at their positions, ${[...range].join(' to ')} from the origin`;
    return [angles && 'at the angles as given', distance && `at a distance of ${length(distance)}`]
      .filter(Boolean)
      .join(', ');
  };
  const count = measured?.reduce((sum, each) => sum + each, 0);
  return {
    size: `${rows} observation × ${columns} incidence directions`,
    measured: count !== undefined && `${count} of ${rows * columns} entries`,
    sources: where(field.sourcePositions, field.incidenceAngles, field.sourceDistance),
    receivers: where(field.receiverPositions, field.observationAngles, field.receiverDistance),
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
    scale: facts.scale && `too large by ${formatComplex(facts.scale)}`,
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
  const { fields, lengthUnit, background } = parseMeasurement(data);
  is.parse(inspectionSchema, inspection, 'The inspection');
  const unit = lengthUnit ? ` ${lengthUnit}` : '';
  const { format, variable, field, incident, kappaFrom, anglesFrom, available } =
    data.summary ?? {};
  const frequencies = fields.map(
    ({ kappa }) => available?.frequency?.[available.kappa.indexOf(kappa)],
  );
  const origin = kappaFrom?.startsWith('--')
    ? ` (${kappaFrom === '--kappa' ? 'given' : `from the given ${kappaFrom.slice(2)}`})`
    : kappaFrom && !/^(kappa|frequency)$/.test(kappaFrom)
      ? ` (from ${kappaFrom})`
      : '';
  return {
    file: rowsOf({
      format,
      variable,
      values: field && (field === 'sinogram' ? 'a sinogram' : `the raw ${field} field`),
      'incident field': incident,
      speed: background?.speed !== undefined && `${formatNumber(background.speed, 6)} m/s`,
      'medium index': background?.index !== undefined && formatNumber(background.index, 6),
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
