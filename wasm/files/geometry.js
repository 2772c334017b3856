// How a file's rows and columns come into Bornscope's order, and which antennas they belong to.
import { listAssumptions, settleConventions, toCanonical } from './conventions.js';
import { readPlaces } from './radii.js';
import { readOwnAngles } from './record.js';
import { readLineDetector, requireEveryPixel, rowsArePixels } from './sinogram.js';

/** @import { Advice, FarField } from '../core/types.js' */
/** @import { NumericVariable } from './formats/variables.js' */
/** @import { Layout, Setting } from './layout.js' */

/**
 * @typedef {object} Geometry
 * @property {import('./conventions.js').SettledConventions} conventions
 * @property {Partial<FarField>} places Those of the first field.
 * @property {(from: Layout, index: number, kappa: number) => Promise<FarField>} load
 * @property {string} [anglesFrom]
 * @property {Advice[]} assumptions
 */

/**
 * @param {Layout} layout
 * @param {Setting} setting
 * @returns {Geometry}
 */
export function antennaGeometry(layout, setting) {
  const { variables, options, positions, isOwn } = setting;
  const conventions = settleConventions(options, layout);
  const axes = [layout.angles?.rows, layout.angles?.columns];
  const [observation, incidence] = conventions.transpose ? axes.toReversed() : axes;
  const angles = isOwn
    ? readOwnAngles(variables)
    : {
        ...(observation?.angles && { observationAngles: observation.angles }),
        ...(incidence?.angles && { incidenceAngles: incidence.angles }),
      };
  const placesOf = (/** @type {number} */ index) => ({
    ...angles,
    ...readPlaces(setting, index, layout.count),
  });
  // Positions that follow from angles are as doubtful as these.
  const ring = {
    ...(positions.incidence?.isFromAngles && { sourcePositions: undefined, sourceDistance: 1 }),
    ...(positions.observation?.isFromAngles && { receiverPositions: undefined }),
  };
  return {
    conventions,
    places: placesOf(0),
    load: (from, index, kappa) =>
      toCanonical({ ...from.load(index), kappa, ...placesOf(index) }, conventions),
    anglesFrom: layout.angles?.from,
    assumptions: listAssumptions(options, layout, { ...placesOf(0), ...ring }),
  };
}

/**
 * A line detector's entries are held as [pixel, view].
 * @param {Layout & { matrix: NumericVariable, isTable: boolean }} layout
 * @param {Setting} setting
 * @returns {Geometry}
 */
export function detectorGeometry({ matrix, isTable, rows, columns }, setting) {
  const { variables, options, isOwn } = setting;
  const isByPixels = isOwn
    ? isTable
    : options.transpose || rowsArePixels(variables, matrix, { rows, columns });
  const sizes = isByPixels ? { rows, columns } : { rows: columns, columns: rows };
  const { places, anglesFrom, assumptions } = readLineDetector(matrix, sizes, setting);
  const { timeFactor, scale } = options;
  const conventions = settleConventions({ timeFactor, scale, transpose: !isByPixels }, {});
  return {
    conventions,
    places,
    async load(from, index, kappa) {
      const field = await toCanonical({ ...from.load(index), kappa }, conventions);
      requireEveryPixel(field);
      return { ...field, ...places };
    },
    anglesFrom,
    assumptions: [...assumptions, ...listAssumptions(options, {}, places)],
  };
}
