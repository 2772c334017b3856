// What a file's values are: a far field, a raw field or a sinogram, and with which incident field.
import { refusal } from '../core/warnings.js';
import { chooseMatrix, numericOnly, plainName, sidesOf } from './candidates.js';
import { quote } from './formats/variables.js';
import { isChanged } from './options.js';
import { INCIDENT, isOwnFile, textIn, VARIABLE_OF } from './record.js';
import { fieldOf } from './table-columns.js';

/** @import { Contents } from './formats/detect.js' */
/** @import { NumericVariable, Variable } from './formats/variables.js' */
/** @import { FarField } from '../core/types.js' */
/** @import { Finding } from '../core/warnings.js' */
/** @import { Setting } from './layout.js' */
/** @import { ReadingOptions } from './options.js' */

/** @typedef {NonNullable<ReadingOptions['field']>} Kind */

const KINDS = /** @type {Kind[]} */ (Object.keys(VARIABLE_OF));

const CALIBRATED = 'data that Bornscope has calibrated and written';

/** @type {(option: string, subject: string) => Finding} */
const unfit = (option, subject) => ({
  code: 'option-unfit',
  message: `The option "${option}" has no meaning for ${subject}.`,
  option,
});

/** @param {string} name Also 'RE,IM'. @param {string} usual */
const isCalled = (name, usual) =>
  plainName(name.split(',')[0]).replace(/re(al)?$/, '') === plainName(usual);

/**
 * @param {Contents & { files: Map<string, Variable[]> }} contents
 * @param {ReadingOptions} options
 */
function findIncident({ variables, files }, { incident, field }) {
  const named = variables.find(({ name }) => isCalled(name, INCIDENT));
  const isFar = field ? field === 'far' : variables.some(({ name }) => name === VARIABLE_OF.far);
  if (incident === undefined && (!named || isFar)) return undefined;
  const file = files.get(incident ?? '');
  const requested = file ? undefined : incident;
  const usual = named?.name.replace(/_?re(al)?$/i, '') ?? INCIDENT;
  const pool =
    incident === undefined ? variables.filter(({ name }) => name.startsWith(usual)) : variables;
  return chooseMatrix(file ?? pool, { requested, usual, preferComplex: true }).matrix;
}

/**
 * Where two matrices are named like a total and an incident field, that is offered first.
 * @param {Variable[]} variables
 * @param {ReadingOptions} options
 */
function refuseUnnamedPair(variables, { variable, incident, field }) {
  if (variable !== undefined || incident !== undefined) return;
  const matrices = numericOnly(variables).filter(
    (each) => each.isComplex && sidesOf(each).length > 1,
  );
  const [total, without] = ['total', 'incident'].map((kind) =>
    matrices.find(({ name }) => fieldOf(name) === kind),
  );
  if (!total || !without || matrices.length > 2 || field === 'far') return;
  if (isCalled(without.name, INCIDENT)) return;
  throw refusal({
    code: 'total-and-incident',
    message: `There are several matrices: ${quote(total.name)} and ${quote(without.name)} seem to be the fields with and without the object.`,
    option: 'incident',
    total: total.name,
    incident: without.name,
  });
}

/**
 * @param {Contents & { files: Map<string, Variable[]> }} contents
 * @param {ReadingOptions} options
 * @param {string[]} geometry Variables that are known to hold no field.
 * @returns {{ kind: Kind, matrix: NumericVariable, incident?: NumericVariable,
 *   candidates: NumericVariable[], warnings: Finding[] }}
 */
export function chooseRecording(contents, options, geometry) {
  const { variables, grid } = contents;
  refuseUnnamedPair(variables, options);
  const incident = findIncident(contents, options);
  const taken = [...(incident?.name.split(',') ?? []), ...geometry];
  const rest = variables.filter(({ name }) => !taken.includes(name));
  const present = KINDS.find((kind) => rest.some(({ name }) => name === VARIABLE_OF[kind]));
  const { matrix, candidates } = chooseMatrix(rest, {
    // In text, a pair of names picks columns.
    requested: grid && options.variable?.includes(',') ? undefined : options.variable,
    usual: grid ? 'table' : VARIABLE_OF[options.field ?? present ?? 'far'],
    preferComplex: true,
  });
  // Our own CSV says in its comment which variable the table stands for.
  const name = textIn(variables, 'table_of') ?? matrix.name;
  const named = KINDS.find((kind) => isCalled(name, VARIABLE_OF[kind]));
  // What Bornscope wrote as a far field is calibrated already, whatever the distances.
  const isSettled = isOwnFile(variables) && (named === 'far' || (grid && !named));
  if (isSettled && incident) throw refusal(unfit('incident', CALIBRATED));
  const kind = isSettled ? 'far' : (options.field ?? named ?? (incident ? undefined : 'far'));
  if (!kind || (kind === 'far' && incident)) {
    const message =
      'With an incident field, say whether the values are the total or the scattered field.';
    throw refusal({ code: 'field-needed', message, option: 'field' });
  }
  /** @type {Finding[]} */
  const warnings = [];
  if (options.field && options.field !== kind) warnings.push(unfit('field', CALIBRATED));
  else if (named && named !== 'far' && named !== kind) {
    const message = `The variable ${quote(name)} is read as "${kind}", though its name says otherwise.`;
    warnings.push({ code: 'field-overruled', message, option: 'field' });
  }
  return { kind, matrix, incident, candidates, warnings };
}

/**
 * Throws unless the options that were given make sense for this kind of field.
 * @param {Setting} setting
 * @param {Partial<FarField>} places
 * @returns {Finding[]} Those that are true, but needless.
 */
export function checkRecording({ kind, options, positions }, places) {
  const hasIncident = options.incident !== undefined;
  const [hasReceivers, hasSources] = [positions.observation, positions.incidence].map(
    (side) => side && !side.isFromAngles,
  );
  const isRaw = kind === 'scattered' || kind === 'total';
  if (isRaw && !places.receiverDistance && !places.receiverPositions) {
    const message = `A ${kind} field is measured at a finite distance. Say where the receivers stand.`;
    throw refusal({ code: 'receivers-needed', message, option: 'receiverDistance' });
  }
  if (kind === 'far' && places.receiverPositions) {
    const message = 'Receivers with positions record a raw field. Say which one the values are.';
    throw refusal({ code: 'field-needed', message, option: 'field' });
  }
  if (options.scale === 'auto' && !hasIncident && (kind === 'total' || kind === 'sinogram')) {
    const message =
      'A total field of unknown scale cannot be parted from its incident field. Give that field, or the factor.';
    throw refusal({ code: 'incident-needed', message, option: 'incident' });
  }
  const forRings = ['sourceDistance', 'receiverDistance', 'sourcePositions', 'receiverPositions'];
  const meaningless = {
    'a sinogram': kind === 'sinogram' && [...forRings, 'aperture', 'selfPairs', 'normalisation'],
    'anything but a sinogram': kind !== 'sinogram' && ['pixelSize', 'detectorDistance'],
    'a raw field': isRaw && ['normalisation'],
    'a field that its incident field calibrates': hasIncident && ['scale'],
    'receivers with positions': places.receiverPositions && ['aperture'],
    'antennas with positions': hasReceivers &&
      hasSources && ['firstAngle', 'clockwise', 'repeatedEnd'],
  };
  for (const [subject, names] of Object.entries(meaningless)) {
    const option = (names || []).find((name) => isChanged(options, name));
    if (option) throw refusal(unfit(option, subject));
  }
  const isNeedless = hasSources && isChanged(options, 'incidence');
  return isNeedless ? [unfit('incidence', 'sources with positions')] : [];
}
