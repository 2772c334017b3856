// The geometry of a line detector, from a file's variables or the options.
import { inputError } from '../core/errors.js';
import { inSiUnits, LENGTHS } from '../core/units.js';
import { refusal } from '../core/warnings.js';
import { angleVectorsIn } from './angle-vectors.js';
import { findAxis, unitOf } from './angles.js';
import { numericOnly, plainName, sidesOf } from './candidates.js';
import { countOf, numericVariable, quote } from './formats/variables.js';
import { asList } from './options.js';
import { readOwnViews } from './record.js';

/** @import { Advice, FarField } from '../core/types.js' */
/** @import { NumericVariable, Variable } from './formats/variables.js' */
/** @import { Setting } from './layout.js' */
/** @import { ReadingOptions } from './options.js' */

const EVEN_VIEWS =
  'The views go evenly round the whole circle. If they cover only half, the picture is doubled.';
const PIXEL_ORDER =
  "The pixels run to the wave's left, and the axis of rotation faces their middle. If they run to " +
  'its right, the picture is turned by 180° and blurred.';

/** @param {Variable[]} variables @param {string} name */
const find = (variables, name) =>
  numericOnly(variables).find((each) => plainName(each.name) === name && !each.isComplex);

/**
 * The options that ODTbrain's "info" file comes to, if that is among the variables. Its lengths
 * are in vacuum wavelengths, and in its view 0 the wave travels along y.
 * @param {Variable[]} variables
 * @param {ReadingOptions} given A wavelength among them sets another unit of length.
 * @returns {ReadingOptions | undefined}
 */
export function odtbrainOptions(variables, { wavelength = 1 }) {
  const stated = ['nm', 'ld', 'res'].map((name) => find(variables, name));
  if (!stated.every((each) => each && countOf(each.shape) === 1)) return undefined;
  const [mediumIndex, distance, pixelsPerWavelength] = stated.map((each) =>
    Number(each?.load().re[0]),
  );
  if (!(mediumIndex > 0 && pixelsPerWavelength > 0 && Number.isFinite(distance))) {
    throw inputError('ODTbrain\'s "nm" and "res" must be positive, and "lD" finite. Mend them.');
  }
  const [unit] = inSiUnits(wavelength, LENGTHS);
  return {
    field: 'sinogram',
    wavelength,
    mediumIndex,
    detectorDistance: distance * unit,
    pixelSize: -unit / pixelsPerWavelength,
    firstAngle: 90,
  };
}

/**
 * Whether a sinogram's rows are pixels, as in MATLAB's radon, rather than views.
 * @param {Variable[]} variables
 * @param {NumericVariable} matrix
 * @param {{ rows: number, columns: number }} sizes
 */
export function rowsArePixels(variables, matrix, { rows, columns }) {
  const pixels = countOf(find(variables, 'detectorx')?.shape ?? [0]);
  const views = angleVectorsIn(variables, matrix).map(({ shape }) => countOf(shape));
  return (
    rows !== columns &&
    (pixels === rows || columns === 1 || (views.includes(columns) && !views.includes(rows)))
  );
}

/**
 * In radians. None for the even angles from 0.
 * @param {NumericVariable} matrix
 * @param {number} views
 * @param {Setting} setting
 */
function readViews(matrix, views, { variables, options, isOwn }) {
  const { firstAngle, clockwise, incidence, repeatedEnd } = options;
  const isEven = isOwn && !readOwnViews(variables, views);
  const vectors = isEven ? [] : angleVectorsIn(variables, matrix);
  const [stated, rival] = vectors.filter(({ shape }) => countOf(shape) === views);
  if (rival || (!stated && vectors.some(({ shape }) => countOf(shape) > 1))) {
    const listed = vectors
      .map(({ name, shape }) => `${quote(name)} (${countOf(shape)})`)
      .join(', ');
    throw inputError(
      `The sinogram has ${views} views, and needs one list of their angles, but there are: ${listed}.`,
    );
  }
  const degrees = (asList(firstAngle)?.at(-1) ?? 0) + (incidence === 'source' ? 180 : 0);
  if (!stated && !degrees && !clockwise && !repeatedEnd) return {};
  const subject = `The angles in ${quote(stated?.name ?? '')}`;
  const angles = stated?.load().re ?? Float64Array.from({ length: views }, (_, view) => view);
  const turn = stated
    ? findAxis(angles, isOwn ? 'radians' : unitOf(stated.name), subject).turn
    : views - Number(repeatedEnd ?? 0);
  const step = ((clockwise ? -2 : 2) * Math.PI) / turn;
  return {
    from: stated?.name,
    angles: angles.map((angle) => (degrees * Math.PI) / 180 + step * angle),
  };
}

/** The option's length, else the file's. @param {Variable[]} variables @param {string} name @param {ReadingOptions['pixelSize']} given */
function lengthOf(variables, name, given) {
  if (given !== undefined) return inSiUnits(given, LENGTHS)[0];
  const stated = find(variables, name);
  const values = stated?.load().re;
  if (!stated || values?.every((value) => value === values[0])) return values?.at(0);
  throw inputError(
    `The variable ${quote(stated.name)} must be one number, the same for all views.`,
  );
}

/** @param {Variable[]} variables @param {number} pixels @param {ReadingOptions} options */
function readDetector(variables, pixels, { pixelSize, detectorDistance }) {
  const size = lengthOf(variables, 'pixelsize', pixelSize) ?? 0;
  const stated = pixelSize === undefined ? find(variables, 'detectorx')?.load().re : undefined;
  if (!stated && !size) {
    const message =
      'A sinogram needs the spacing of its pixels, or their positions as "detector_x".';
    throw refusal({ code: 'pixel-size-needed', message, option: 'pixelSize' });
  }
  if (stated && stated.length !== pixels) {
    throw inputError(
      `The sinogram has ${pixels} pixels, but "detector_x" has ${stated.length} positions. Give one for each.`,
    );
  }
  const distance = lengthOf(variables, 'detectordistance', detectorDistance);
  if (distance === undefined) {
    const message =
      'A sinogram needs the distance from the axis of rotation to the detector. It is 0 if that is in focus.';
    throw refusal({ code: 'detector-distance-needed', message, option: 'detectorDistance' });
  }
  const x =
    stated ?? Float64Array.from({ length: pixels }, (_, k) => (k - (pixels - 1) / 2) * size);
  return { detector: { x, distance }, isStated: stated !== undefined || size < 0 };
}

/**
 * The members of a field that say where its pixels and views are.
 * @param {NumericVariable} matrix
 * @param {{ rows: number, columns: number }} sizes Pixels and views.
 * @param {Setting} setting
 * @returns {{ places: Partial<FarField>, anglesFrom?: string, assumptions: Advice[] }}
 */
export function readLineDetector(matrix, { rows, columns }, setting) {
  const { angles, from } = readViews(matrix, columns, setting);
  const { detector, isStated } = readDetector(setting.variables, rows, setting.options);
  return {
    places: { detector, ...(angles && { incidenceAngles: angles }) },
    anglesFrom: from,
    assumptions: [
      ...(from ? [] : [{ finding: EVEN_VIEWS, remedies: [] }]),
      ...(isStated ? [] : [{ finding: PIXEL_ORDER, remedies: [], option: 'pixelSize' }]),
    ],
  };
}

/** @param {FarField} field As [pixel, view]. */
export function requireEveryPixel({ measured, columns }) {
  const at = measured?.indexOf(0) ?? -1;
  if (at < 0) return;
  throw inputError(
    `The sinogram has no number for pixel ${Math.floor(at / columns) + 1} of view ${(at % columns) + 1}, and needs every one. ` +
      'Fill it in, or leave out that view.',
  );
}

/**
 * One line without the object may serve all views. Anything else stays as it is.
 * @param {NumericVariable} incident
 * @param {NumericVariable} sinogram
 */
export function forEveryView(incident, sinogram) {
  const [line, sides] = [incident, sinogram].map(sidesOf);
  if (line.length !== 1 || sides.length !== 2 || !sides.includes(line[0])) return incident;
  const isRow = line[0] === sides[1];
  const spread = (/** @type {Float64Array} */ values) =>
    new Float64Array(countOf(sides)).map(
      (_, at) => values[isRow ? at % sides[1] : Math.floor(at / sides[1])],
    );
  return numericVariable(incident.name, sides, incident.isComplex, () => {
    const { re, im } = incident.load();
    return { re: spread(re), im: im && spread(im) };
  });
}
