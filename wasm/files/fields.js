// The fields in a file of matrices or of a long table, with their antennas and wave numbers.
import { call } from '../core/engine.js';
import { inputError } from '../core/errors.js';
import { checkEntries } from '../core/limits.js';
import { indexOfKappa, listNumbers } from '../core/numbers.js';
import { asCandidates, sidesOf } from './candidates.js';
import { calibrate } from './conventions.js';
import { antennaGeometry, detectorGeometry } from './geometry.js';
import { matrixLayout } from './matrix-layout.js';
import { readMedium, speedNeeded } from './medium.js';
import { mentionUnits, mentionUnusedPositions, readPositions } from './positions.js';
import { positionsFromRadii } from './radii.js';
import { isOwnFile, readRecord } from './record.js';
import { checkRecording, chooseRecording } from './recording.js';
import { pickSample } from './samples.js';
import { forEveryView, odtbrainOptions } from './sinogram.js';
import { bestHeadings } from './table-columns.js';
import { isLongTable, tableLayout } from './table-layout.js';
import { unfoldTables } from './table-variables.js';
import { settleKappa } from './wave-numbers.js';

/** @import { Finding } from '../core/warnings.js' */
/** @import { Sources } from './companions.js' */
/** @import { Contents } from './formats/detect.js' */
/** @import { NumericVariable } from './formats/variables.js' */
/** @import { Geometry } from './geometry.js' */
/** @import { Layout, Setting } from './layout.js' */
/** @import { Reading } from './measurement.js' */
/** @import { ReadingOptions } from './options.js' */

/**
 * One variable as entries: its sample, if it is a stack of them, as a matrix or a long table.
 * @param {NumericVariable} stack
 * @param {Setting} setting
 * @param {Contents['grid']} grid
 */
function arrange(stack, setting, grid) {
  const { options, isOwn } = setting;
  const { matrix, variables, assumed } = pickSample(stack, setting);
  if ((isOwn && matrix.name === 'contrast') || `${bestHeadings(matrix)}` === 'x,y,re,im') {
    throw inputError('This is a reconstruction. Open the far field that it was made from.');
  }
  const isTable = isOwn ? grid !== undefined : isLongTable(matrix);
  if (grid && !isTable && options.variable?.includes(',')) {
    throw inputError('The text is a matrix, and has no columns to choose from. Name no variable.');
  }
  const layout = (isTable ? tableLayout : matrixLayout)(matrix, { ...setting, variables });
  const warnings = [...(layout.warnings ?? [])];
  if (!isTable && grid?.margins) {
    const message = `${grid.margins} are passed over. If they stand for entries that were not measured, write NaN in them.`;
    warnings.push({ code: 'empty-lines', message });
  }
  if (!isTable && !matrix.isComplex) {
    const message =
      'The matrix is real, which a far field hardly ever is. If the imaginary part is in ' +
      'another file, open both together; if in another variable, name both as RE,IM.';
    warnings.push({ code: 'real-matrix', message, option: 'variable' });
  }
  return { ...layout, stack, matrix, isTable, assumed, warnings };
}

/**
 * One incident field may serve all samples. Throws unless it fits the field with the object.
 * @param {NumericVariable} stored
 * @param {ReturnType<typeof arrange>} layout That of the field with the object.
 * @param {Setting} setting
 */
function arrangeIncident(stored, layout, setting) {
  const { stack } = layout;
  const incident = setting.kind === 'sinogram' ? forEveryView(stored, layout.matrix) : stored;
  const options = { ...setting.options };
  if (sidesOf(incident).length < sidesOf(stack).length) delete options.sample;
  // Within one table, the variable names the other field's columns.
  if (incident.lines === stack.lines) delete options.variable;
  const misfit = (/** @type {string} */ own, /** @type {string} */ other) =>
    inputError(`The field ${own}, but the incident field ${other}. Save them alike.`);
  const shapes = [stack, layout.matrix, incident].map((each) => sidesOf(each).join(' x '));
  if (!layout.isTable && shapes.indexOf(shapes[2]) === 2)
    throw misfit(`is ${shapes[0]}`, shapes[2]);

  const other = arrange(incident, { ...setting, options }, undefined);
  const [size, otherSize] = [layout, other].map(({ count, rows, columns }) =>
    [count, rows, columns].join(' x '),
  );
  if (size !== otherSize) throw misfit(`has ${size} entries`, otherSize);
  const [kappas, others] = [layout, other].map(({ kappa }) => kappa?.values ?? []);
  const differs = (/** @type {number} */ kappa, /** @type {number} */ k) =>
    indexOfKappa(kappa, [kappas[k]]) < 0;
  if (kappas.length === others.length && others.some(differs) && !layout.kappa?.doubt) {
    throw misfit(`is at kappa = ${listNumbers(kappas)}`, `at ${listNumbers(others)}`);
  }
  const [angles, otherAngles] = [layout, other].map(({ angles: axes }) =>
    [axes?.rows, axes?.columns].map((axis) => `${axis?.angles ?? axis?.first.toFixed(3)}`).join(),
  );
  if (other.isTable && angles !== otherAngles) throw misfit('has its angles', 'others');
  return other;
}

/**
 * @param {{ index: number, kappa: number }[]} picks
 * @param {Geometry} geometry
 * @param {Layout[]} layouts With the object and, perhaps, without it.
 * @param {Setting} setting
 */
async function loadFields(picks, geometry, [layout, background], { kind, isOwn }) {
  const isRaw = kind !== 'far' && !(isOwn && kind === 'scattered' && !background);
  const fields = [];
  /** @type {Map<string, Finding>} */
  const warnings = new Map();
  for (const { index, kappa } of picks.toSorted((a, b) => a.kappa - b.kappa)) {
    const field = await geometry.load(layout, index, kappa);
    // A turning arc has more rows here than in the file.
    checkEntries(picks.length * field.rows * field.columns, 'The measurement');
    const without = background && (await geometry.load(background, index, kappa));
    const data = isRaw ? await calibrate(field, without, kind === 'total') : undefined;
    fields.push(data?.field ?? field);
    for (const each of data?.warnings ?? [])
      warnings.set(each.code, warnings.get(each.code) ?? each);
  }
  return { fields, warnings: [...warnings.values()] };
}

/**
 * @param {Contents & Sources} stored
 * @param {ReadingOptions} given
 * @returns {Promise<Reading>}
 */
export async function readFields(stored, given) {
  const { format, grid } = stored;
  const isOwn = isOwnFile(stored.variables);
  const contents = isOwn ? { ...stored, warnings: [] } : unfoldTables(stored, given);
  const odtbrain = odtbrainOptions(contents.variables, given);
  const asked = { ...odtbrain, ...given };
  const medium = readMedium(contents.variables, asked);
  const variables = [...contents.variables, ...medium.derived];
  const placed = readPositions(contents, asked);
  const placing = Object.values(placed).map(({ name }) => name);
  const recording = chooseRecording(contents, asked, placing);
  const { kind, matrix, incident } = recording;
  const options = { ...asked, field: kind, incident: incident?.name };
  const known = { format, variables, options, positions: placed, medium, kind, isOwn };
  const setting = { ...known, positions: { ...placed, ...positionsFromRadii(matrix, known) } };

  const layout = arrange(matrix, setting, grid);
  const layouts = incident ? [layout, arrangeIncident(incident, layout, setting)] : [layout];
  if (medium.loneFrequency && !layout.kappa && !medium.given) {
    throw speedNeeded(medium.loneFrequency);
  }
  const waves = settleKappa(layout.count, layout.kappa, medium, isOwn);
  const geometry = (kind === 'sinogram' ? detectorGeometry : antennaGeometry)(layout, setting);
  const needless = checkRecording(setting, geometry.places);
  const { fields, warnings } = await loadFields(waves.picks, geometry, layouts, setting);

  const { conventions } = geometry;
  const variable = grid ? undefined : matrix.name;
  const sample = layout.assumed.length > 0 ? { sample: options.sample } : {};
  const provenance = { file: options.name, format, variable, ...sample, conventions };
  const { scaleIsUnknown, ...record } = isOwn
    ? readRecord(variables)
    : { provenance, scaleIsUnknown: false };
  const hasShadow = kind === 'sinogram' && !isOwn;
  const data = {
    fields,
    ...medium.describe(fields[0].kappa),
    ...(odtbrain && !given.wavelength && { lengthUnit: 'λ' }),
    ...(hasShadow && { roi: await call('shadowRegion', { field: fields.at(-1) }) }),
    ...record,
    ...((options.scale === undefined ? scaleIsUnknown : options.scale === 'auto') && {
      scaleIsUnknown: true,
    }),
  };
  return {
    data,
    facts: {
      format: grid ? `text, ${layout.isTable ? 'long table' : 'matrix'}` : format,
      variable,
      ...(kind !== 'far' && { field: kind }),
      ...(incident && { incident: incident.name }),
      candidates: grid ? undefined : asCandidates(recording.candidates),
      kappaFrom: waves.from,
      anglesFrom: geometry.anglesFrom,
      ...(layout.angles && !layout.isTable && { hasAngleVectors: true }),
      available: { kappa: waves.available },
      conventions,
    },
    assumptions: isOwn ? [] : [...layout.assumed, ...geometry.assumptions],
    warnings: [
      ...[waves, layout, recording].flatMap((step) => step.warnings),
      // A column's unit matters only where the wave numbers come from it.
      ...(medium.derived.length > 0 ? contents.warnings : []),
      ...needless,
      ...warnings,
      ...mentionUnits(placed, data.lengthUnit),
      ...mentionUnusedPositions(variables, fields[0]),
    ],
  };
}
