// The Institut Fresnel's recordings as a measurement.
import { call } from '../core/engine.js';
import { inputError } from '../core/errors.js';
import { isCanonical, toCanonical } from './conventions.js';
import { readFresnel } from './formats/fresnel.js';
import { holeError } from './layout.js';
import { asList } from './options.js';
import { pick } from './wave-numbers.js';

/** @import { Grid } from './formats/delimited.js' */
/** @import { Reading } from './measurement.js' */
/** @import { ReadingOptions } from './options.js' */

const SPEED_OF_LIGHT = 299792458;
/** In metres. It holds every published target. */
const ROI_RADIUS = 0.08;
/** @type {import('./options.js').Conventions} */
const CONVENTIONS = { timeFactor: 'plus', incidence: 'source' };
const ASSUMED_TM = 'The polarisation is TM. Without a header, the file does not say.';

/** @param {number} gigahertz */
const toKappa = (gigahertz) => (2 * Math.PI * gigahertz * 1e9) / SPEED_OF_LIGHT;

/** @param {number[]} frequencies @param {ReadingOptions} options */
function pickFrequencies(frequencies, options) {
  const [frequency, kappa] = [asList(options.frequency), asList(options.kappa)];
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
  if (!isCanonical(options)) {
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
    fields.push(
      await call('calibrate', {
        total: await toCanonical({ ...total, ...geometry }, CONVENTIONS),
        incident: await toCanonical({ ...incident, ...geometry }, CONVENTIONS),
      }),
    );
  }
  const format = `Institut Fresnel ${year}`;
  const isNamedTe = !statesPolarisation && /TE(?![A-Za-z])/.test(options.name ?? '');
  const message =
    "The file has no header, and its name suggests TE polarisation. Only TM data obey the acoustic equation: use the same target's TM file.";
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
    warnings: isNamedTe ? [{ code: 'likely-te', message }] : [],
  };
}
