// What the laboratory's state consists of, with the rules and defaults of each part.
import { parseScene } from 'bornscope';
import * as v from 'valibot';
import { isSame } from '../widgets/store.js';

/** @import { Measurement, Region, Scene } from 'bornscope' */

/** @param {number} least @param {number} most */
const between = (least, most) => v.pipe(v.number(), v.minValue(least), v.maxValue(most));
/** @param {number} least @param {number} most */
const whole = (least, most) => v.pipe(between(least, most), v.integer());

const coordinate = between(-1e12, 1e12);
const positive = between(1e-12, 1e12);

/** How the data are made and inverted. The names are those of the API's options. */
const EXPERIMENT = {
  kappa: v.optional(positive, 30),
  model: v.optional(v.picklist(['born', 'full']), 'born'),
  noise: v.optional(between(0, 2), 0),
  seed: v.optional(whole(0, 2 ** 31 - 1), 1),
  directions: v.optional(v.nullable(whole(1, 4096)), null),
  aperture: v.optional(between(1, 360), 360),
  solver: v.optional(v.picklist(['auto', 'multipole', 'vainikko', 'rings']), 'auto'),
  roi: v.optional(v.strictTuple([coordinate, coordinate, positive]), [0, 0, 1]),
  method: v.optional(v.picklist(['triangular', 'prolate', 'nufft']), 'triangular'),
  truncation: v.optional(v.nullable(whole(0, 256)), null),
  cutoff: v.optional(
    v.union([v.picklist(['auto', 'knee', 'morozov', 'none']), between(0, 1)]),
    'auto',
  ),
  real: v.optional(v.boolean(), false),
  reciprocity: v.optional(v.boolean(), true),
  orthogonalisation: v.optional(v.picklist(['householder', 'gram-schmidt']), 'householder'),
  penalty: v.optional(v.picklist(['none', 'tv']), 'none'),
  /** Whether Newton's method climbs to kappa through lower wave numbers. */
  climb: v.optional(v.boolean(), true),
};

/** What links, lessons and embedded pages call the view of Newton's method. */
export const NEWTON_VIEW = 'refine';

/** The views under the figure, with their labels. */
export const VIEWS = {
  waves: 'Waves',
  data: 'Data',
  diagonals: 'Diagonals',
  spectrum: 'Singular values',
  profile: 'Profile',
  methods: 'Methods',
  [NEWTON_VIEW]: 'Newton',
  studies: 'Studies',
};

/** What is shown of the experiment. */
const DISPLAY = {
  part: v.optional(v.picklist(['real', 'imaginary', 'modulus', 'error']), 'real'),
  dataPart: v.optional(v.picklist(['real', 'imaginary', 'modulus', 'phase']), 'real'),
  view: v.optional(
    v.nullable(v.picklist(/** @type {(keyof typeof VIEWS)[]} */ (Object.keys(VIEWS)))),
    null,
  ),
  study: v.optional(v.pipe(v.string(), v.maxLength(40)), 'truncation'),
  /** What was typed in place of that study's defaults, as [name, text] pairs. */
  studySettings: v.optional(v.array(v.strictTuple([v.string(), v.string()])), []),
  /** The name of the lesson that is open. */
  lesson: v.optional(v.nullable(v.pipe(v.string(), v.maxLength(200))), null),
  wave: v.optional(v.picklist(['total', 'incident', 'scattered']), 'total'),
  /** Of the incident wave, in degrees. */
  direction: v.optional(between(0, 360), 0),
  /** The angular frequency j. */
  frequency: v.optional(whole(-2000, 2000), 0),
  /** The ends of the profile's line, in radii of the ROI from its centre. */
  line: v.optional(
    v.strictTuple([between(-1, 1), between(-1, 1), between(-1, 1), between(-1, 1)]),
    [-0.8, 0.57, 0.95, -0.09],
  ),
};

const SETTINGS = v.strictObject({ ...EXPERIMENT, ...DISPLAY });

/** @typedef {v.InferOutput<typeof SETTINGS>} Settings */

/**
 * @typedef {object} OpenedFile Data that take the place of the simulation.
 * @property {string} name
 * @property {Measurement} data
 * @property {unknown} [mystery] What a submission needs to know, if the file is an assignment.
 */

/**
 * @typedef {Settings & { scene: Scene, file: OpenedFile | null, compare: boolean, draft: boolean }} State
 *   `compare` takes the scene for the truth behind a file. `draft` holds during a drag.
 */

/** Links leave out these values, so changing one takes a new version of the link format. */
export const DEFAULT_SETTINGS = v.parse(SETTINGS, {});

/** @type {State} */
export const INITIAL_STATE = {
  ...DEFAULT_SETTINGS,
  scene: parseScene('three-discs'),
  file: null,
  compare: false,
  draft: false,
};

/** The parts of the state that the result depends on, and that undo restores. */
export const EXPERIMENT_KEYS = /** @type {(keyof State)[]} */ ([
  ...Object.keys(EXPERIMENT),
  'scene',
  'file',
  'compare',
]);

/**
 * Checks settings that come from outside: a link, a file or a lesson.
 * @param {Record<string, unknown>} input
 * @returns {Settings} With the defaults for those that are not given.
 */
export function parseSettings(input) {
  const result = v.safeParse(SETTINGS, input);
  if (result.success) return result.output;
  const name = String(result.issues[0].path?.[0].key);
  throw new Error(
    Object.hasOwn(DEFAULT_SETTINGS, name)
      ? `The setting "${name}" cannot be ${JSON.stringify(input[name]).slice(0, 40)}.`
      : `There is no setting "${name.slice(0, 40)}".`,
  );
}

/** @param {State} state @returns {Scene | undefined} The contrast to judge the picture by. */
export const truthOf = ({ file, compare, scene }) =>
  !file || (compare && !file.mystery) ? scene : undefined;

/** The truth for a relative error, which an empty scene cannot have. @param {State} state */
export const scoringTruthOf = (state) =>
  state.scene.shapes.length > 0 ? truthOf(state) : undefined;

/** @param {State} state @returns {Partial<Settings>} Those that differ from their defaults. */
export const changedSettings = (state) =>
  Object.fromEntries(
    Object.entries(state).filter(
      ([name, value]) => name in DEFAULT_SETTINGS && !isSame(value, Object(DEFAULT_SETTINGS)[name]),
    ),
  );

export const METHODS = /** @type {const} */ ([
  ['triangular', 'Triangular'],
  ['prolate', 'Prolate'],
  ['nufft', 'NUFFT'],
]);

/** @param {Region} [region] @returns {Settings['roi']} The unit disc by default. */
export const roiOf = (region) =>
  region ? [...region.center, region.radius] : DEFAULT_SETTINGS.roi;

/** @param {Region} region @returns {Settings['roi']} Rounded to three digits of the radius. */
export function roundedRoi({ center: [x, y], radius }) {
  const step = 10 ** (Math.floor(Math.log10(radius)) - 2);
  /** @param {number} length */
  const round = (length) => Number((Math.round(length / step) * step).toPrecision(12));
  return [round(x), round(y), round(radius)];
}
