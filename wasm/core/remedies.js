// What to change, for each code of a warning or an error that a change of options can mend.
import { MAX_STEPS } from './limits.js';
import { SPEED_OF_LIGHT } from './units.js';

/** @import { Remedy } from './types.js' */

/**
 * What a warning or an error was found under.
 * @typedef {object} Circumstances
 * @property {Record<string, any>} [options] Those of the call, with the defaults filled in.
 * @property {Record<string, any>} [reading] Those with which the data were read from a file.
 */

/**
 * @callback Remedies
 * @param {{ numbers: Record<string, number> } & Record<string, any>} finding
 * @param {Required<Circumstances>} circumstances
 * @returns {(Remedy | false)[]} False stands for one that does not fit the case.
 */

/** More would bury the message; `details.candidates` lists them all. */
const MOST_VARIABLES_OFFERED = 4;

/** @type {(label: string, options: Remedy['options']) => Remedies} */
const always = (label, options) => () => [{ label, options: { ...options } }];

/** @type {Remedies} */
const fitRegion = ({ numbers: { x, y, radius } }) => [
  radius > 0 && { label: 'Fit the region', options: { roi: [x, y, radius] } },
];

/**
 * The engine sees the data after the normalisation in force is undone, so the factor that it finds
 * comes on top of that one. No option undoes a factor twice.
 * @type {(label: string, found: string) => Remedies}
 */
const undoFactor =
  (label, found) =>
  (_, { reading: { normalisation: inForce = 'paper' } }) => {
    if (inForce === 'paper') return [{ label, options: { normalisation: found } }];
    const areDistinct = !inForce.includes(found) && !found.includes(inForce);
    return [areDistinct && { label, options: { normalisation: 'colton-kress-weighted' } }];
  };

/** @type {Remedies} */
const dropOrUse = ({ option, initial = null, takesEffect }) => [
  { label: 'Drop it', options: { [option]: initial } },
  { label: 'Let it take effect', options: takesEffect },
];

/**
 * `lossless` is 1 or 0 where the data show whether energy is conserved.
 * @type {Remedies}
 */
const afterStall = ({ numbers }, { options: { real, bounds } }) => {
  const { stalled, noiseIsUnderstated, atBound, lossless } = numbers;
  if (!stalled) return [];
  if (noiseIsUnderstated) return [{ label: 'Estimate the noise', options: { noise: 'auto' } }];
  if (atBound && bounds) return [{ label: 'Drop the bounds', options: { bounds: null } }];
  if (real && lossless === 0) return [{ label: 'Allow absorption', options: { real: false } }];
  return [{ label: 'Search from other starts', options: { method: 'auto' } }];
};

/** The method 'auto' has weighed these already. @type {(remedies: Remedies) => Remedies} */
const unlessAutomatic = (remedies) => (finding, circumstances) =>
  circumstances.options.method === 'auto' ? [] : remedies(finding, circumstances);

/** @type {Remedy} */
const ESTIMATE_REGION = { label: 'Estimate the region from the data', options: { roi: 'auto' } };

/** @type {Remedy} */
const WITHOUT_SELF_PAIRS = {
  label: "Each column lacks its source's own receiver",
  options: { selfPairs: false },
};

/** The angles are the commonest, and the user's to change. @type {Remedy} */
const TURNING_ARC = {
  label: 'Give the turning arc, for example',
  options: { aperture: [60, 300] },
};

/** A raw field needs distances, which only the user has. @type {Remedies} */
const findScale = (_, { reading: { field, incident } }) => [
  !incident && { label: "Find the source's strength", options: { scale: 'auto' } },
  (field ?? 'far') === 'far' && {
    label: 'Read as a raw field, and then give the distances',
    options: { field: 'scattered' },
  },
];

/** @type {Record<string, Remedies>} */
export const REMEDIES = {
  // Options
  'unused-option': dropOrUse,
  'solver-unused': dropOrUse,

  // Simulating
  'few-directions': ({ numbers: { needed } }, { options }) => {
    const short = ['directions', 'receivers'].filter((name) => options[name] < needed);
    const change = Object.fromEntries(short.map((name) => [name, needed]));
    return [short.length > 0 && { label: `Use ${needed} directions`, options: change }];
  },
  'multipole-unfit': always('Choose the solver automatically', { solver: 'auto' }),

  // Reconstructing
  'roi-cuts-scatterer': fitRegion,
  'roi-misses-scatterer': fitRegion,
  'roi-too-large': () => [ESTIMATE_REGION],
  'roi-holds-antennas': () => [ESTIMATE_REGION],
  'too-few-directions': ({ numbers: { refused } }) =>
    refused
      ? [{ label: "Try Newton's method", options: { method: 'newton' } }, ESTIMATE_REGION]
      : [],
  'strong-scattering': unlessAutomatic(() => [
    { label: 'Correct for deflection', options: { linearisation: 'deflection' } },
    { label: "Try Newton's method", options: { method: 'newton' } },
  ]),
  'rays-bend': unlessAutomatic(
    always("Try Newton's method", { method: 'newton', linearisation: 'born' }),
  ),
  'estimated-coefficients': unlessAutomatic((_, { reading }) => [
    reading.isBorn
      ? { label: 'Let a fit check the picture and its region', options: { method: 'auto' } }
      : {
          label: "Fit just the entries that exist, by Newton's method",
          options: { method: 'newton' },
        },
  ]),
  unstable: always('Cut off automatically', { cutoff: 'auto' }),
  'truncation-small': ({ numbers: { needed } }) => [
    { label: `Use N = ${needed}`, options: { truncation: needed } },
  ],
  'truncation-large': ({ numbers: { most } }) => [
    { label: `Use N = ${most}`, options: { truncation: most } },
  ],
  'born-data': (_, { options }) => [
    options.method === 'newton' && {
      label: 'Use the triangular method',
      options: { method: 'triangular' },
    },
    options.linearisation === 'deflection' && {
      label: 'Leave the data uncorrected',
      options: { linearisation: 'born' },
    },
  ],
  'wrong-minimum': afterStall,
  'little-explained': afterStall,
  unexplained: afterStall,
  unconverged: (_, { options: { steps } }) => [
    steps < MAX_STEPS && {
      label: 'Double the steps',
      options: { steps: Math.min(2 * steps, MAX_STEPS) },
    },
  ],

  // Hints that a file follows other conventions than it was read with
  'likely-repeated-end': always('Drop the repeated end', { repeatedEnd: true }),
  'likely-time-factor': ({ numbers: { mayBeNegated } }, { reading }) => [
    {
      label: 'Switch the time factor',
      options: { timeFactor: reading.timeFactor === 'plus' ? 'minus' : 'plus' },
    },
    Boolean(mayBeNegated) &&
      typeof (reading.scale ?? 1) === 'number' && {
        label: 'Switch the sign',
        options: { scale: -(reading.scale ?? 1) },
      },
  ],
  'likely-source-incidence': (_, { reading }) => [
    {
      label: 'Turn the incidence',
      options: { incidence: reading.incidence === 'source' ? 'direction' : 'source' },
    },
  ],
  'likely-angle-offset': ({ numbers: { degrees } }, { reading }) => {
    // The option would discard the vectors' order and spacing, so it is they that need mending.
    if (reading.hasAngleVectors) return [];
    const [observation, incidence = observation] = [reading.firstAngle ?? 0].flat();
    const firstAngle = [observation, Number((incidence + degrees).toPrecision(12))];
    return [{ label: `Turn the incidence by ${degrees}°`, options: { firstAngle } }];
  },
  'likely-scale': findScale,
  'odd-scale': findScale,
  'likely-turning-arc': () => [TURNING_ARC],
  'likely-paper': (_, { reading: { normalisation = 'paper' } }) => [
    normalisation !== 'paper' && {
      label: "Use the paper's normalisation",
      options: { normalisation: 'paper' },
    },
  ],
  'likely-weighted': undoFactor('Remove the weight π/L', 'weighted'),
  'likely-colton-kress': undoFactor('Read as Colton and Kress', 'colton-kress'),
  'likely-colton-kress-weighted': undoFactor(
    'Read as Colton and Kress with π/L',
    'colton-kress-weighted',
  ),

  // Reading a file
  'missing-entries': always('Use the entries that exist', { allowMissing: true }),
  'not-square': ({ isOneShort }) => [
    { label: 'Accept different counts', options: { rectangular: true } },
    isOneShort === true && WITHOUT_SELF_PAIRS,
    TURNING_ARC,
  ],
  'likely-no-self-pairs': () => [WITHOUT_SELF_PAIRS],
  'total-and-incident': ({ total, incident }) => [
    { label: 'Read them so', options: { field: 'total', variable: total, incident } },
  ],
  'field-needed': () =>
    ['total', 'scattered'].map((field) => ({ label: `The ${field} field`, options: { field } })),
  'field-overruled': always('Go by the name', { field: null }),
  'option-unfit': ({ option }) => [{ label: 'Drop it', options: { [option]: null } }],
  'positions-unused': ({ option, variable }) => [
    { label: 'Use these positions', options: { [option]: variable } },
  ],
  'speed-needed': () => [
    { label: 'Radio waves or light in air', options: { speed: SPEED_OF_LIGHT } },
    { label: 'Sound in water', options: { speed: 1480 } },
    { label: 'Sound in air', options: { speed: 343 } },
  ],
  'unclear-angles': always('Ignore these angles', { firstAngle: 0 }),
  'single-direction-repeated': always('Keep the last row and column', { repeatedEnd: false }),
  'kappa-overruled': ({ givenAs }) => [
    { label: "Use the file's wave number", options: { [givenAs]: null } },
  ],
  'lossy-background': ({ realParts }) => [
    Boolean(realParts) && { label: 'Ignore the loss', options: { kappa: realParts } },
  ],
  'absent-from-file': ({ option }) => [
    { label: 'Read all that there are', options: { [option]: null } },
  ],
  'unclear-variable': ({ candidates }) =>
    candidates.slice(0, MOST_VARIABLES_OFFERED).map((/** @type {any} */ { name }) => ({
      label: `Read ${JSON.stringify(name.slice(0, 80))}`,
      options: { variable: name },
    })),
};
