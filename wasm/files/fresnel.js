// The Institut Fresnel's recordings as a measurement.
import { inputError } from '../core/errors.js';
import { READING } from '../core/reading-options.js';
import { FREQUENCIES, inSiUnits, SPEED_OF_LIGHT } from '../core/units.js';
import { calibrate, toCanonical } from './conventions.js';
import { readFresnel } from './formats/fresnel.js';
import { holeError } from './layout.js';
import { asList, isChanged } from './options.js';
import { pick } from './wave-numbers.js';

/** @import { Finding } from '../core/warnings.js' */
/** @import { Grid } from './formats/delimited.js' */
/** @import { Reading } from './measurement.js' */
/** @import { ReadingOptions } from './options.js' */

/** In metres. It holds every published target. */
const ROI_RADIUS = 0.08;
/** @type {import('./options.js').Conventions} */
const CONVENTIONS = { timeFactor: 'plus', incidence: 'source' };
const OPTIONS_THAT_APPLY = [
  'kappa',
  'frequency',
  'allowMissing',
  'rectangular',
  'variable',
  'sample',
];
const ASSUMED_TM = 'The polarisation is TM. Without a header, the file does not say.';

/** @param {number} gigahertz */
const toKappa = (gigahertz) => (2 * Math.PI * gigahertz * 1e9) / SPEED_OF_LIGHT;

/** @param {number[]} frequencies @param {ReadingOptions} options */
function pickFrequencies(frequencies, options) {
  const kappa = asList(options.kappa);
  const frequency =
    options.frequency &&
    inSiUnits(options.frequency, FREQUENCIES, FREQUENCIES.ghz).map(
      (hertz) => hertz / FREQUENCIES.ghz,
    );
  if (frequency && kappa) throw inputError('Pick by frequency or by wave number, not both.');
  if (frequency) return pick(frequency, frequencies, 'frequency').sort((a, b) => a - b);
  if (kappa) return pick(kappa, frequencies.map(toKappa), 'kappa').sort((a, b) => a - b);
  return [...frequencies.keys()];
}

/**
 * @param {Grid} grid
 * @param {ReadingOptions} options
 * @returns {Promise<Reading>}
 */
export async function fresnelMeasurement(grid, options) {
  const { year, sourceDistance, receiverDistance, frequencies, statesPolarisation, load } =
    readFresnel(grid);
  const isUnfit = (/** @type {string} */ name) =>
    !OPTIONS_THAT_APPLY.includes(name) && isChanged(options, name);
  if (Object.keys(READING).some(isUnfit)) {
    throw inputError("The conventions of the Institut Fresnel's files are known. Give none.");
  }
  const indices = pickFrequencies(frequencies, options);
  const fields = [];
  for (const index of indices) {
    const { total, incident, measured, firstGap } = load(index);
    if (firstGap && !options.allowMissing) {
      throw holeError(
        `The file may be cut off: it has no line for view ${firstGap.view}, receiver ${firstGap.receiver} at ${frequencies[index]} GHz`,
      );
    }
    const geometry = {
      kappa: toKappa(frequencies[index]),
      measured,
      sourceDistance,
      receiverDistance,
    };
    const [withObject, without] = await Promise.all(
      [total, incident].map((entries) => toCanonical({ ...entries, ...geometry }, CONVENTIONS)),
    );
    fields.push((await calibrate(withObject, without, true)).field);
  }
  const format = `Institut Fresnel ${year}`;
  /** @type {Finding[]} */
  const warnings = [];
  if (!statesPolarisation && /TE(?![A-Za-z])/.test(options.name ?? '')) {
    const message =
      "The file has no header, and its name suggests TE polarisation. Only TM data obey the acoustic equation: use the same target's TM file.";
    warnings.push({ code: 'likely-te', message });
  }
  return {
    data: {
      fields,
      lengthUnit: 'm',
      roi: { center: [0, 0], radius: ROI_RADIUS },
      provenance: {
        file: options.name,
        format,
        frequency: indices.map((index) => frequencies[index]),
      },
    },
    facts: {
      format,
      kappaFrom: 'frequency',
      available: { kappa: frequencies.map(toKappa), frequency: frequencies },
    },
    assumptions: statesPolarisation ? [] : [{ finding: ASSUMED_TM, remedies: [] }],
    warnings,
  };
}
