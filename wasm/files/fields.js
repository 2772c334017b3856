// The fields in a file of matrices or of a long table, with their antennas and wave numbers.
import { call } from '../core/engine.js';
import { inputError } from '../core/errors.js';
import { asCandidates } from './candidates.js';
import { listAssumptions, settleConventions, toCanonical } from './conventions.js';
import { matrixLayout } from './matrix-layout.js';
import { readMedium, speedNeeded } from './medium.js';
import { mentionUnusedPositions, readPlaces, readPositions } from './positions.js';
import { isOwnFile, readOwnAngles, readRecord } from './record.js';
import { checkRecording, chooseRecording } from './recording.js';
import { pickSample } from './samples.js';
import { odtbrainOptions, readLineDetector, rowsArePixels } from './sinogram.js';
import { bestHeadings } from './table-columns.js';
import { isLongTable, tableLayout } from './table-layout.js';
import { settleKappa } from './wave-numbers.js';

/** @import { FarField } from '../core/types.js' */
/** @import { Finding } from '../core/warnings.js' */
/** @import { Sources } from './companions.js' */
/** @import { Contents } from './formats/detect.js' */
/** @import { NumericVariable } from './formats/variables.js' */
/** @import { Layout, Setting } from './layout.js' */
/** @import { Reading } from './measurement.js' */
/** @import { ReadingOptions } from './options.js' */

/**
 * One variable as entries: its sample, if it is a stack of them, as a matrix or a long table.
 * @param {Contents} contents
 * @param {NumericVariable} stack
 * @param {Setting} setting
 */
function arrange(contents, stack, setting) {
  const { variables, options, isOwn } = setting;
  const { grid } = contents;
  const { matrix, assumed } = pickSample({ ...contents, variables }, stack, options);
  if ((isOwn && matrix.name === 'contrast') || `${bestHeadings(matrix)}` === 'x,y,re,im') {
    throw inputError('This is a reconstruction. Open the far field that it was made from.');
  }
  const isTable = isOwn ? grid !== undefined : isLongTable(matrix);
  if (grid && !isTable && options.variable?.includes(',')) {
    throw inputError('The text is a matrix, and has no columns to choose from. Name no variable.');
  }
  const layout = (isTable ? tableLayout : matrixLayout)(matrix, setting);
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
  return { ...layout, matrix, isTable, assumed, warnings };
}

/**
 * How to bring the rows and columns of a ring or of any other antennas into Bornscope's order.
 * @param {Layout} layout
 * @param {Setting} setting
 */
function antennaGeometry(layout, { variables, options, positions, isOwn }) {
  const conventions = settleConventions(options, layout);
  const axes = [layout.angles?.rows, layout.angles?.columns];
  const [observation, incidence] = conventions.transpose ? axes.toReversed() : axes;
  const angles = isOwn
    ? readOwnAngles(variables)
    : {
        ...(observation?.angles && { observationAngles: observation.angles }),
        ...(incidence?.angles && { incidenceAngles: incidence.angles }),
      };
  /** @type {(index: number) => Partial<FarField>} */
  const placesOf = (index) => ({
    ...angles,
    ...readPlaces(variables, positions, options, { index, count: layout.count }),
  });
  return {
    conventions,
    placesOf,
    /** @type {(from: Layout, index: number, kappa: number) => Promise<FarField>} */
    load: (from, index, kappa) =>
      toCanonical({ ...from.load(index), kappa, ...placesOf(index) }, conventions),
    anglesFrom: layout.angles?.from,
    assumptions: listAssumptions(options, layout, placesOf(0)),
  };
}

/**
 * The same for a line detector, whose entries are held as [pixel, view].
 * @param {ReturnType<typeof arrange>} layout
 * @param {Setting} setting
 * @returns {ReturnType<typeof antennaGeometry>}
 */
function detectorGeometry({ matrix, isTable, rows, columns }, { variables, options, isOwn }) {
  const isByPixels = isOwn
    ? isTable
    : options.transpose || rowsArePixels(variables, matrix, { rows, columns });
  const sizes = isByPixels ? { rows, columns } : { rows: columns, columns: rows };
  const { places, anglesFrom, assumptions } = readLineDetector(variables, matrix, sizes, options);
  const { timeFactor, scale } = options;
  const conventions = settleConventions({ timeFactor, scale, transpose: !isByPixels }, {});
  return {
    conventions,
    placesOf: () => places,
    load: async (from, index, kappa) => ({
      ...(await toCanonical({ ...from.load(index), kappa }, conventions)),
      ...places,
    }),
    anglesFrom,
    assumptions: [...assumptions, ...listAssumptions(options, {}, places)],
  };
}

/**
 * From a raw field to scattering data.
 * @param {FarField} field
 * @param {FarField | undefined} incident
 * @param {boolean} isTotal
 * @returns {Promise<{ field: FarField, warnings: Finding[] }>}
 */
export async function calibrate(field, incident, isTotal) {
  const calibrated = await call('calibrate', { field, incident, isTotal });
  if (field.detector) calibrated.field.detector = field.detector;
  return calibrated;
}

/**
 * @param {Contents & Sources} contents
 * @param {ReadingOptions} given
 * @returns {Promise<Reading>}
 */
export async function readFields(contents, given) {
  const { format, grid } = contents;
  const isOwn = isOwnFile(contents.variables);
  const odtbrain = odtbrainOptions(contents.variables, given);
  const asked = { ...odtbrain, ...given };
  const medium = readMedium(contents.variables, asked);
  const variables = [...contents.variables, ...medium.derived];
  const positions = readPositions(contents, asked);
  const placing = [positions.observation?.variable, positions.incidence?.variable];
  const { kind, matrix, incident, candidates } = chooseRecording(contents, asked, placing);
  const options = { ...asked, field: kind, incident: incident?.name };

  const setting = { variables, options, positions, medium, kind, isOwn };
  const layout = arrange(contents, matrix, setting);
  const isPerSample = `${incident?.shape}` === `${matrix.shape}`;
  const unsampled = { ...setting, options: { ...options, sample: undefined } };
  const background = incident && arrange(contents, incident, isPerSample ? setting : unsampled);
  if (medium.loneFrequency && !layout.kappa && !medium.given)
    throw speedNeeded(medium.loneFrequency);
  const { picks, from, available, warnings } = settleKappa(
    layout.count,
    layout.kappa,
    medium,
    isOwn,
  );
  const geometry = (kind === 'sinogram' ? detectorGeometry : antennaGeometry)(layout, setting);
  checkRecording(kind, geometry.placesOf(0), options, incident !== undefined);

  const isRaw = kind === 'sinogram' || (kind !== 'far' && !isOwn);
  const fields = [];
  for (const { index, kappa } of picks.toSorted((a, b) => a.kappa - b.kappa)) {
    const field = await geometry.load(layout, index, kappa);
    const without = background && (await geometry.load(background, index, kappa));
    const data = isRaw
      ? await calibrate(field, without, kind === 'total')
      : { field, warnings: [] };
    fields.push(data.field);
    warnings.push(
      ...data.warnings.filter(({ code }) => !warnings.some((each) => each.code === code)),
    );
  }

  const [{ kappa }] = fields;
  const { conventions } = geometry;
  const variable = grid ? undefined : matrix.name;
  const sample = layout.assumed.length > 0 ? { sample: options.sample } : {};
  const provenance = { file: options.name, format, variable, ...sample, conventions };
  const shadow = kind === 'sinogram' && (await call('shadowRegion', { field: fields.at(-1) }));
  return {
    data: {
      fields,
      ...medium.describe(kappa, from === 'frequency'),
      ...(odtbrain && !given.wavelength && { lengthUnit: 'λ' }),
      ...(shadow && !isOwn && { roi: shadow }),
      ...(isOwn ? readRecord(variables) : { provenance }),
      ...(options.scale === 'auto' && { scaleIsUnknown: true }),
    },
    facts: {
      format: grid ? `text, ${layout.isTable ? 'long table' : 'matrix'}` : format,
      variable,
      ...(kind !== 'far' && { field: kind }),
      ...(incident && { incident: incident.name }),
      candidates: grid ? undefined : asCandidates(candidates),
      kappaFrom: from,
      anglesFrom: geometry.anglesFrom,
      ...(layout.angles && !layout.isTable && { hasAngleVectors: true }),
      available: { kappa: available },
      conventions,
    },
    assumptions: isOwn ? [] : [...layout.assumed, ...geometry.assumptions],
    warnings: [...warnings, ...layout.warnings, ...mentionUnusedPositions(variables, fields[0])],
  };
}
