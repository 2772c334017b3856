// From the options of a simulation to the antennas that the engine is asked for.
import { call } from '../core/engine.js';
import { inputError } from '../core/errors.js';
import { checkEntries, MAX_DIRECTIONS } from '../core/limits.js';

/** @typedef {Omit<import('./simulate.js').SimulateOptions, 'kappa'>} AntennaOptions */

/** Enough for the widest angles, with some to spare. */
const PIXELS_PER_WAVELENGTH = 3;

/** In radii of the unit disc, to either side, before the waves spread towards the detector. */
const DETECTOR_REACH = 3;

/** Each option that lists antennas, and those that it leaves no room for. */
const EXCLUDES = {
  sourcePositions: ['incidenceAngles', 'sourceDistance'],
  receiverPositions: ['observationAngles', 'receiverDistance'],
  detectorDistance: [
    'observationAngles',
    'receiverPositions',
    'receiverDistance',
    'aperture',
    'sourcePositions',
    'sourceDistance',
    'incidences',
    'selfPairs',
  ],
};

/** @param {Record<string, unknown>} options */
function refuseConflicts(options) {
  for (const [option, others] of Object.entries(EXCLUDES)) {
    const other = others.find(
      (name) => ![undefined, true].includes(/** @type {any} */ (options[name])),
    );
    if (options[option] === undefined || !other) continue;
    throw inputError(`The options "${option}" and "${other}" contradict each other. Drop one.`);
  }
  if (options.pixelSize !== undefined && options.detectorDistance === undefined) {
    throw inputError('Only a line detector has pixels. Give its distance too.');
  }
}

/** @param {number | number[] | undefined} degrees */
const inRadians = (degrees) =>
  degrees === undefined
    ? undefined
    : Float64Array.from([degrees].flat(), (angle) => (angle * Math.PI) / 180);

/**
 * @param {number} distance
 * @param {number} kappa The highest.
 * @param {AntennaOptions} options
 */
async function lineDetector(distance, kappa, { receivers, pixelSize }) {
  const size = pixelSize ?? (2 * Math.PI) / kappa / PIXELS_PER_WAVELENGTH;
  const pixels = receivers ?? 2 * Math.ceil((DETECTOR_REACH + Math.abs(distance)) / size);
  if (pixels > MAX_DIRECTIONS) {
    throw inputError(
      `The detector would have ${pixels} pixels, but the limit is ${MAX_DIRECTIONS}. Make them wider, or give their number as that of the receivers.`,
    );
  }
  const x = Float64Array.from({ length: pixels }, (_, k) => (k - (pixels - 1) / 2) * size);
  const detector = { x, distance };
  // A blank view makes the engine check the detector's limits, at the highest wave number.
  const blank = new Float64Array(pixels);
  const field = { kappa, rows: pixels, columns: 1, re: blank, im: blank, detector };
  await call('shadowRegion', { field });
  return detector;
}

/**
 * Also refuses too high a wave number, or too many entries, before any work is done.
 * @param {object} scene As the engine takes it.
 * @param {number[]} kappas Ascending.
 * @param {AntennaOptions} options
 * @returns The data's size, and the members of the engine's request that differ from the options.
 */
export async function planAntennas(scene, kappas, options) {
  refuseConflicts(options);
  const kappa = kappas[kappas.length - 1];
  /** @type {number} */
  const resolving = await call('defaultDirections', { scene, kappa });
  const incidenceAngles = inRadians(options.incidenceAngles);
  const observationAngles = inRadians(options.observationAngles);
  const { detectorDistance: distance, sourcePositions, receiverPositions } = options;
  const detector =
    distance === undefined ? undefined : await lineDetector(distance, kappa, options);

  const listed = (sourcePositions ?? incidenceAngles)?.length;
  const directions = options.directions ?? listed ?? resolving;
  const receivers =
    options.receivers ??
    (detector?.x ?? receiverPositions ?? observationAngles)?.length ??
    (listed === undefined ? directions : resolving);
  checkEntries(kappas.length * receivers * directions, 'The measurement');
  // A sinogram is made from the whole far field.
  const request = {
    directions,
    receivers: detector ? resolving : receivers,
    incidenceAngles,
    observationAngles,
    detector,
  };
  return { directions, receivers, detector, request };
}
