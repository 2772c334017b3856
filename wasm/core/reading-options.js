// Every option of reading a data file, declared as in options.js.
import * as v from 'valibot';
import { MAX_DIRECTIONS } from './limits.js';
import { arc } from './options.js';
import { FREQUENCIES, LENGTHS, quantity, SPEEDS } from './units.js';
import * as is from './validation.js';

/** @import { Table } from './options.js' */

const positives = is.oneOrMore(is.positive, 'a positive number, or a list of them');
const distances = quantity(
  LENGTHS,
  'a positive length, such as 3 or 76cm, or one for each antenna',
  { most: MAX_DIRECTIONS },
);

/**
 * The reader tells whether text is a complex number.
 * @type {v.GenericSchema<number | number[] | string>}
 */
const factor = v.custom(
  (value) => typeof value === 'string' || Number.isFinite(value) || is.isNumbers(value, 2),
  is.mustBe('auto, or a number such as 2+3i'),
);

/**
 * How a file differs from the paper. The defaults mean not at all.
 * @satisfies {Table}
 */
export const CONVENTIONS = {
  normalisation: {
    type: is.choice(['paper', 'weighted', 'colton-kress', 'colton-kress-weighted']),
    default: 'paper',
    placeholder: 'name',
    help: "The factor that the file's values carry.",
  },
  timeFactor: {
    type: is.choice(['minus', 'plus']),
    default: 'minus',
    placeholder: 'sign',
    help: 'The sign in exp(∓iωt). With plus, everything in the file is conjugated.',
  },
  transpose: { type: is.flag, default: false, help: 'Rows are incidence, columns observation.' },
  firstAngle: {
    type: is.oneOrMore(
      is.finite,
      'an angle in degrees, or one for observation and one for incidence',
      2,
    ),
    automatic: "the file's, or 0",
    placeholder: 'degrees',
    help: 'The angle of the first row and column, or one for observation and one for incidence.',
  },
  clockwise: { type: is.flag, default: false, help: 'The angles fall from the first one on.' },
  incidence: {
    type: is.choice(['direction', 'source']),
    default: 'direction',
    placeholder: 'meaning',
    help: "Whether the angle of incidence is the direction of travel or the source's position.",
  },
  repeatedEnd: {
    type: is.flag,
    default: false,
    help: 'The last row and column repeat the first, as the angles include both 0 and 2π.',
  },
};

/**
 * Without the call of `freeze`, tsc leaves the conventions out of the shipped declarations.
 * @satisfies {Table}
 */
export const READING = Object.freeze({
  kappa: {
    type: positives,
    automatic: "the file's",
    placeholder: 'k,...',
    help: "Supplies the wave numbers, or picks among the file's.",
  },
  variable: {
    type: is.text,
    placeholder: 'name',
    help: 'The matrix to read: F, data.F, or its two parts as RE,IM.',
  },
  sample: {
    type: is.integer(1),
    placeholder: 'N',
    help: 'Picks one of a stack of samples, counted from 1.',
  },
  frequency: {
    type: quantity(FREQUENCIES, 'frequencies such as 200kHz, or bare in GHz', { most: Infinity }),
    automatic: "the file's",
    placeholder: 'f,...',
    help: "Supplies the frequencies, such as 200kHz, or picks among the file's. Bare, they are GHz.",
  },
  speed: {
    type: quantity(SPEEDS, 'a positive speed in m/s'),
    automatic: "the file's",
    placeholder: 'm/s',
    help: "The waves' speed in the background. With a frequency, lengths are in metres.",
  },
  wavelength: {
    type: quantity(LENGTHS, 'positive lengths, such as 0.5 or 532nm', { most: Infinity }),
    automatic: "the file's",
    placeholder: 'length,...',
    help: 'In place of the wave numbers. If any length has a unit, the bare ones are metres.',
  },
  mediumIndex: {
    type: is.positive,
    automatic: "the file's",
    placeholder: 'n',
    help: "The background's refractive index. With it, the wavelength is that in a vacuum.",
  },
  field: {
    type: is.choice(['far', 'scattered', 'total', 'sinogram']),
    automatic: "far, or as the variable's name says",
    placeholder: 'kind',
    help: 'What the values are.',
  },
  incident: {
    type: is.text,
    automatic: 'that of ideal sources',
    placeholder: 'name',
    help: 'The variable or file with the field without the object. It calibrates each source.',
  },
  scale: {
    type: factor,
    placeholder: 'factor',
    help: "The file's values are too large by this factor, such as 2+3i. With auto it is found.",
  },
  sourceDistance: {
    type: distances,
    automatic: "the file's, or plane waves",
    placeholder: 'length',
    help: 'Line sources stand at this distance from the origin, or each at its own in a list.',
  },
  receiverDistance: {
    type: distances,
    automatic: "the file's, or far away",
    placeholder: 'length',
    help: 'Receivers stand at this distance from the origin, or each at its own in a list.',
  },
  sourcePositions: {
    type: is.text,
    placeholder: 'name',
    help: "The variable or file with each source's x and y.",
  },
  receiverPositions: {
    type: is.text,
    placeholder: 'name',
    help: "The variable or file with each receiver's x and y.",
  },
  aperture: {
    type: arc,
    placeholder: 'from,to',
    help: "The receivers turn with the source, over these degrees from the source's position.",
  },
  selfPairs: {
    type: is.flag,
    default: true,
    help: "A receiver in the source's place has an entry, unless this is turned off.",
  },
  pixelSize: {
    type: quantity(LENGTHS, 'a length other than 0', { test: (value) => value !== 0 }),
    automatic: "the file's",
    placeholder: 'length',
    help: "The spacing of a line detector's pixels; negative if they run to the wave's right.",
  },
  detectorDistance: {
    type: quantity(LENGTHS, 'a length, such as 0 or 2um', { test: () => true }),
    automatic: "the file's",
    placeholder: 'length',
    help: 'How far behind the axis of rotation the line detector stands, or is focused.',
  },
  ...CONVENTIONS,
  rectangular: {
    type: is.flag,
    default: false,
    help: 'Observation and incidence each go round the whole circle, with different counts.',
  },
  allowMissing: {
    type: is.flag,
    default: false,
    help: 'NaN, empty cells and absent rows are entries that were not measured.',
  },
});
