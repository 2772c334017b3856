// The methods, and every option of reconstructing and simulating. Validation, the types, the
// command's flags and the manual's tables all follow from these entries, and the engine gets each
// option under its name. After a change here, write the manual's tables anew with
//   UPDATE_MANUAL=1 node --test tests/node/core/options.test.js
import * as v from 'valibot';
import { MAX_DIRECTIONS, MAX_STEPS, MAX_TRUNCATION } from './limits.js';
import * as is from './validation.js';

/** @import { Scene } from './types.js' */

/** `task` is what wasm/bindings exposes for the method, and `stage` names it in progress reports. */
export const METHODS = {
  triangular: { stage: 'Reconstructing' },
  prolate: { stage: 'Reconstructing' },
  nufft: { stage: 'Reconstructing' },
  newton: { stage: 'Fitting' },
  auto: { stage: 'Reconstructing' },
};

/** @typedef {keyof typeof METHODS} Method */

/**
 * @typedef {object} Option
 * @property {v.GenericSchema} type
 * @property {string} help
 * @property {string} [placeholder] Stands for the value after the flag. A switch has none.
 * @property {string[]} [choices] The words that it takes, if `type` takes other values too.
 * @property {true} [required]
 * @property {string | number | boolean} [default]
 * @property {string} [automatic] In words, a default that depends on the data.
 * @property {Method[]} [methods] The methods that use it, if not all do.
 * @property {(value: unknown) => Method[]} [methodsFor] The same, if that depends on the value.
 * @property {{ option: string, value: string, code?: string }} [needs] It has no effect unless
 *   another option has this value. `code` is that of the warning, if not 'unused-option'.
 */

/** @typedef {Record<string, Option>} Table */

export const relativeCutoff = is.number(
  'from 0 to 1, as it is relative to the largest singular value',
  (value) => value >= 0 && value <= 1,
);
const cutoffRule = is.choice(['auto', 'knee', 'morozov', 'none']);

/** @satisfies {Table} */
export const RECONSTRUCT = {
  method: {
    type: is.choice(/** @type {Method[]} */ (Object.keys(METHODS))),
    default: 'triangular',
    placeholder: 'name',
    help: 'How to reconstruct. With auto, the data decide, for the best picture that can be had.',
  },
  kappa: {
    type: v.lazy((value) => (Array.isArray(value) ? v.array(is.positive) : is.positive)),
    automatic: 'all',
    placeholder: 'k,...',
    help: "Picks among the data's wave numbers. A direct method uses the highest.",
  },
  roi: {
    type: is.autoOr(is.region),
    automatic: "the data's own, or 0,0,1; the method auto adapts it",
    placeholder: 'x,y,r',
    help: 'The region of interest, a disc. With auto it is estimated from a complete far field.',
  },
  real: { type: is.flag, default: false, help: 'The contrast is known to be real.' },
  grid: {
    type: is.integer(2, 2048),
    default: 256,
    placeholder: 'pixels',
    help: 'Pixels along a side of the picture, up to 2048.',
  },
  truth: {
    type: /** @type {v.GenericSchema<Scene | string>} */ (v.unknown()),
    placeholder: 'scene',
    help: 'The true scene. It adds the relative error to the summary, and changes nothing else.',
  },
  noise: {
    type: is.autoOr(is.share),
    default: 'auto',
    methods: ['triangular', 'newton', 'auto'],
    placeholder: 'level',
    help: 'The noise in the data, such as 20% or 0.2. With auto it is estimated.',
  },
  linearisation: {
    type: is.choice(['born', 'deflection']),
    default: 'born',
    methods: ['triangular', 'prolate', 'nufft'],
    placeholder: 'name',
    help: 'With deflection, full data are corrected for the phase that waves gather in the scatterer.',
  },
  truncation: {
    type: is.integer(0, MAX_TRUNCATION),
    automatic: '⌈κR⌉',
    methods: ['triangular'],
    placeholder: 'N',
    help: "The highest order that is used: the paper's N.",
  },
  cutoff: {
    type: v.lazy((value) => (typeof value === 'number' ? relativeCutoff : cutoffRule)),
    choices: [...cutoffRule.options],
    default: 'auto',
    methods: ['triangular', 'prolate'],
    methodsFor: (value) => (typeof value === 'number' ? ['triangular', 'prolate'] : ['triangular']),
    placeholder: 'rule',
    help: 'A rule, or a share of the largest singular value. The prolate method takes only a share.',
  },
  discrepancy: {
    type: is.number('zero or a positive number', (value) => value >= 0),
    automatic: 'from the noise',
    methods: ['triangular'],
    needs: { option: 'cutoff', value: 'morozov' },
    placeholder: 'norm',
    help: 'The residual at which the cut-off morozov aims.',
  },
  orthogonalisation: {
    type: is.choice(['householder', 'gram-schmidt']),
    default: 'householder',
    methods: ['triangular'],
    placeholder: 'name',
    help: 'How the radial bases are made orthonormal.',
  },
  reciprocity: {
    type: is.flag,
    default: true,
    methods: ['triangular'],
    help: 'The data are averaged by reciprocity, unless this is turned off.',
  },
  penalty: {
    type: is.choice(['none', 'tv']),
    default: 'none',
    methods: ['newton', 'auto'],
    placeholder: 'name',
    help: 'Total variation, tv, favours piecewise constant contrasts.',
  },
  bounds: {
    type: is.pair,
    methods: ['newton', 'auto'],
    placeholder: 'least,most',
    help: 'Bounds on the real part of the contrast.',
  },
  steps: {
    type: is.integer(1, MAX_STEPS),
    default: 30,
    methods: ['newton', 'auto'],
    placeholder: 'count',
    help: 'The most steps at each wave number.',
  },
};

/** @type {v.GenericSchema<number[]>} */
export const arc = v.custom(
  (value) => is.isNumbers(value, 2) && Object(value).every((angle = 0) => Math.abs(angle) <= 720),
  is.mustBe('two angles in degrees, such as [60, 300]'),
);

const angles = is.oneOrMore(is.finite, `up to ${MAX_DIRECTIONS} angles in degrees`, MAX_DIRECTIONS);

/** @satisfies {Table} */
export const SIMULATE = {
  kappa: {
    type: v.pipe(
      RECONSTRUCT.kappa.type,
      v.transform((value) => [value].flat().sort((a, b) => a - b)),
      v.nonEmpty('is empty. Give at least one wave number.'),
      v.check((list) => new Set(list).size === list.length, 'names a wave number twice.'),
    ),
    required: true,
    placeholder: 'k,...',
    help: 'One wave number or several.',
  },
  model: {
    type: is.choice(['born', 'full']),
    default: 'born',
    placeholder: 'name',
    help: "Born's approximation, or full multiple scattering.",
  },
  solver: {
    type: is.choice(['auto', 'multipole', 'vainikko', 'rings']),
    default: 'auto',
    needs: { option: 'model', value: 'full', code: 'solver-unused' },
    placeholder: 'name',
    help: 'What computes full data.',
  },
  tolerance: {
    type: is.number('a number from 1e-14 to 0.5', (value) => value >= 1e-14 && value <= 0.5),
    default: 1e-2,
    placeholder: 'error',
    help: 'The relative Frobenius error that the data may have, from 1e-14 to 0.5.',
  },
  noise: {
    type: is.share,
    default: 0,
    placeholder: 'level',
    help: 'The noise to add, such as 20% or 0.2.',
  },
  seed: {
    type: is.integer(0, 2 ** 32 - 1),
    default: 1,
    placeholder: 'n',
    help: 'A seed gives the same noise on every platform.',
  },
  directions: {
    type: is.integer(1, MAX_DIRECTIONS),
    automatic: '250, or what resolves the scene',
    placeholder: 'n',
    help: 'The number of directions of incidence and of observation.',
  },
  receivers: {
    type: is.integer(1, MAX_DIRECTIONS),
    automatic: 'as many as directions',
    placeholder: 'n',
    help: 'The number of observations.',
  },
  aperture: {
    type: arc,
    automatic: 'all',
    placeholder: 'from,to',
    help: "The observation angles that exist, in degrees anticlockwise from the source's position.",
  },
  incidences: {
    type: arc,
    automatic: 'all',
    placeholder: 'from,to',
    help: 'The directions of incidence that exist, in degrees.',
  },
  sourceDistance: {
    type: is.positive,
    placeholder: 'length',
    help: 'Point sources at this distance from the origin, in place of plane waves.',
  },
  receiverDistance: {
    type: is.positive,
    placeholder: 'length',
    help: 'Receivers at this distance from the origin, in place of the far field.',
  },
  incidenceAngles: {
    type: angles,
    automatic: 'even',
    placeholder: 'degrees,...',
    help: 'The direction in which each incident wave travels.',
  },
  observationAngles: {
    type: angles,
    automatic: 'even',
    placeholder: 'degrees,...',
    help: 'The direction of each receiver.',
  },
  sourcePositions: {
    type: is.points,
    placeholder: 'x,y,...',
    help: 'Line sources at these points. The command also takes a file of two columns.',
  },
  receiverPositions: {
    type: is.points,
    placeholder: 'x,y,...',
    help: 'Receivers of the raw scattered field at these points, or at those in a file.',
  },
  selfPairs: {
    type: is.flag,
    default: true,
    help: "A receiver in the source's place has an entry, unless this is turned off.",
  },
  detectorDistance: {
    type: is.finite,
    placeholder: 'length',
    help: 'A line detector this far behind the origin, which turns with the wave: a sinogram.',
  },
  pixelSize: {
    type: is.positive,
    automatic: 'a third of the shortest wavelength',
    placeholder: 'length',
    help: "The spacing of the line detector's pixels, whose number is that of the receivers.",
  },
};
