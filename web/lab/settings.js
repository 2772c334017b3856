// What the laboratory's state consists of, with the rules and defaults of each part.
import { optionTable, parseScene } from 'bornscope';
import * as v from 'valibot';
import { isSame } from '../widgets/store.js';

/** @import { Measurement, ReconstructOptions, Region, Scene, SimulateOptions } from 'bornscope' */

/** @typedef {Required<ReconstructOptions & SimulateOptions>} ApiOptions */

/** Where both calls have an option of one name, the page's setting is that of `simulate`. */
export const OPTIONS = { ...optionTable.reconstruct, ...optionTable.simulate };

export const INVERSION_KEYS = Object.keys(OPTIONS).filter(
  (name) => !(name in optionTable.simulate),
);

/** What the page takes of each number, in its boxes and in links alike. */
export const LIMITS = {
  coordinate: { min: -1e12, max: 1e12 },
  positive: { min: 1e-12, max: 1e12 },
  seed: { min: 0, max: 2 ** 31 - 1, whole: true },
  directions: { min: 1, max: 4096, whole: true },
  aperture: { min: 1, max: 360 },
  truncation: { min: 0, max: 256, whole: true },
  share: { min: 0, max: 1 },
};

/** @param {{ min: number, max: number, whole?: boolean }} limits */
const within = ({ min, max, whole }) =>
  v.pipe(
    v.number(),
    v.minValue(min),
    v.maxValue(max),
    v.check((value) => !whole || Number.isInteger(value)),
  );

/**
 * @template {keyof ApiOptions} Name
 * @param {Name} name
 * @returns {v.GenericSchema<ApiOptions[Name] & string>}
 */
const choiceOf = (name) => /** @type {any} */ (v.picklist(OPTIONS[name].choices ?? []));

const [coordinate, positive] = [within(LIMITS.coordinate), within(LIMITS.positive)];
const signedShare = within({ min: -1, max: 1 });

/**
 * How the data are made and inverted, under the names of the API's options. Links leave out these
 * defaults, so they stay as they are even if the API's change.
 */
const EXPERIMENT = {
  kappa: v.optional(positive, 30),
  model: v.optional(choiceOf('model'), 'born'),
  noise: v.optional(within({ min: 0, max: 2 }), 0),
  seed: v.optional(within(LIMITS.seed), 1),
  directions: v.optional(v.nullable(within(LIMITS.directions)), null),
  /** The width of the API's `aperture`, which is centred on the forward direction. */
  aperture: v.optional(within(LIMITS.aperture), 360),
  solver: v.optional(choiceOf('solver'), 'auto'),
  tolerance: v.optional(v.number(), 0.01),
  roi: v.optional(v.strictTuple([coordinate, coordinate, positive]), [0, 0, 1]),
  grid: v.optional(v.number(), 256),
  method: v.optional(choiceOf('method'), 'triangular'),
  linearisation: v.optional(choiceOf('linearisation'), 'born'),
  truncation: v.optional(v.nullable(within(LIMITS.truncation)), null),
  cutoff: v.optional(v.union([choiceOf('cutoff'), within(LIMITS.share)]), 'auto'),
  real: v.optional(v.boolean(), false),
  reciprocity: v.optional(v.boolean(), true),
  orthogonalisation: v.optional(choiceOf('orthogonalisation'), 'householder'),
  penalty: v.optional(choiceOf('penalty'), 'none'),
  bounds: v.optional(v.nullable(v.array(v.number())), null),
  steps: v.optional(v.number(), 30),
  /** Whether a fit climbs to kappa through lower wave numbers. If null, only NEWTON_VIEW's does. */
  climb: v.optional(v.nullable(v.boolean()), null),
};

/** What links, lessons and embedded pages call the view of the steps from Born to Newton. */
export const NEWTON_VIEW = 'refine';

/** The closer looks, with their labels. */
export const VIEWS = {
  waves: 'Waves',
  data: 'Data',
  diagonals: 'Diagonals',
  spectrum: 'Singular values',
  profile: 'Profile',
  methods: 'Methods',
  [NEWTON_VIEW]: 'Born to Newton',
  studies: 'Studies',
};

/** What is shown of the experiment. */
const DISPLAY = {
  part: v.optional(v.picklist(['real', 'imaginary', 'modulus', 'error']), 'real'),
  /** What stands for the real part of the contrast. */
  quantity: v.optional(v.picklist(optionTable.figure.quantity.choices ?? []), 'contrast'),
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
  /** Of that lesson, counted from 1. */
  step: v.optional(v.nullable(within({ min: 1, max: 1000, whole: true })), null),
  /** The packed secret of the game that is being played. */
  game: v.optional(v.nullable(v.string()), null),
  /** Whether the wave is drawn over the object. */
  showWaves: v.optional(v.boolean(), true),
  wave: v.optional(v.picklist(['total', 'incident', 'scattered']), 'total'),
  /** Of the incident wave, in degrees. */
  direction: v.optional(within({ min: 0, max: 360 }), 0),
  /** The angular frequency j. */
  frequency: v.optional(within({ min: -2000, max: 2000, whole: true }), 0),
  /** The ends of the profile's line, in radii of the ROI from its centre. */
  line: v.optional(
    v.strictTuple([signedShare, signedShare, signedShare, signedShare]),
    [-0.8, 0.57, 0.95, -0.09],
  ),
};

/** The API judges such a value. "Share" writes it into a shell command, so text is a single word. */
const plainValue = v.union([
  v.boolean(),
  v.number(),
  v.array(v.number()),
  v.pipe(v.string(), v.regex(/^\w[\w.%+-]*$/)),
]);

/** Every other option of the API is a setting too, and is left to the API while it is null. */
const FURTHER = Object.keys(OPTIONS).filter(
  (name) => !(name in EXPERIMENT || name in DISPLAY || name === 'truth'),
);

const SETTINGS = v.strictObject({
  ...Object.fromEntries(FURTHER.map((name) => [name, v.nullish(plainValue, null)])),
  ...EXPERIMENT,
  ...DISPLAY,
});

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

export const DEFAULT_SETTINGS = v.parse(SETTINGS, {});

/** What links, sessions and lessons build on. @type {State} */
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
  ...FURTHER,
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
