// What the dialog can ask about a file, in the words of those who measure.
import { optionTable } from 'bornscope';

/**
 * @typedef {object} Question
 * @property {string} title
 * @property {string[]} options Those that answer it.
 * @property {string} [hint]
 * @property {(kind: string) => boolean} [fits] By the kind of field, or 'fresnel'. Unless it says
 *   otherwise, a question fits all files but the Institut Fresnel's, whose set-up is known.
 */

const always = () => true;

/** @param {string} kind */
const hasAntennas = (kind) => kind !== 'sinogram' && kind !== 'fresnel';

/** @type {Question[]} */
const KNOWN = [
  { title: 'Which numbers are the data?', options: ['variable'] },
  { title: 'Which sample of the stack?', options: ['sample'], fits: () => false },
  {
    title: 'How long are the waves?',
    options: ['kappa', 'wavelength', 'frequency', 'speed', 'mediumIndex'],
    hint: 'Give κ, or the wavelength, or frequency and speed. Units are welcome: 532nm, 200kHz. A bare frequency is in GHz.',
  },
  { title: 'What was recorded?', options: ['field', 'incident'] },
  {
    title: 'Where do the antennas stand?',
    options: [
      'sourceDistance',
      'receiverDistance',
      'incidence',
      'sourcePositions',
      'receiverPositions',
    ],
    hint: 'For a ring, give its radius, such as 3 or 76cm. For any other layout, name a variable or add a file with x and y.',
    fits: hasAntennas,
  },
  {
    title: 'Where is the line detector?',
    options: ['pixelSize', 'detectorDistance'],
    hint: "The spacing is negative if the pixels run to the wave's right. The distance is 0 if the axis is in focus.",
    fits: (kind) => kind === 'sinogram',
  },
  {
    title: 'Which pairs were measured?',
    options: ['aperture', 'selfPairs', 'rectangular', 'allowMissing'],
    fits: hasAntennas,
  },
  { title: 'How strong is the source?', options: ['scale', 'normalisation'] },
  {
    title: 'How are angles and time counted?',
    options: ['timeFactor', 'firstAngle', 'transpose', 'clockwise', 'repeatedEnd'],
    hint: 'The data cannot reveal a picture that is turned or mirrored. Check the preview against what you know.',
  },
  {
    title: 'Where is the object?',
    options: ['roi'],
    hint: 'A disc that holds all of it. The tighter, the better the picture.',
    fits: always,
  },
  { title: 'What do you know of the object?', options: ['real', 'bounds'], fits: always },
];

const others = Object.keys(optionTable.reading).filter(
  (name) => !KNOWN.some(({ options }) => options.includes(name)),
);

/** An option of the reader that has no question yet is offered all the same. @type {Question[]} */
export const QUESTIONS = [
  ...KNOWN,
  ...(others.length > 0 ? [{ title: 'Anything else?', options: others }] : []),
];

/** Of each group, only one can be given. */
export const ALTERNATIVES = [
  ['kappa', 'wavelength', 'frequency'],
  ['sourceDistance', 'sourcePositions'],
  ['receiverDistance', 'receiverPositions'],
  ['incident', 'scale'],
];

/**
 * `empty` is what no answer means, and `auto` the button that asks for an estimate. An option
 * that is not worded here goes by its name.
 * @type {Record<string, { label: string, empty?: string, auto?: string,
 *   choices?: Record<string, string> }>}
 */
export const WORDING = {
  variable: { label: 'Variable' },
  sample: { label: 'Sample', empty: 'counted from 1' },
  kappa: { label: 'Wave number κ' },
  wavelength: { label: 'Wavelength' },
  frequency: { label: 'Frequency' },
  speed: { label: 'Speed (m/s)' },
  mediumIndex: { label: "The medium's index" },
  field: {
    label: 'The values are',
    empty: 'What the file says, or a far field',
    choices: {
      far: 'A far field pattern',
      scattered: 'The scattered field at the receivers',
      total: 'The total field at the receivers',
      sinogram: 'A sinogram from a line detector',
    },
  },
  incident: {
    label: 'Field without the object',
    empty: 'a variable or a file, if it was measured',
  },
  sourceDistance: { label: 'Radius of the sources', empty: 'plane waves' },
  receiverDistance: { label: 'Radius of the receivers', empty: 'far away' },
  sourcePositions: { label: 'Positions of the sources', empty: 'a variable or a file' },
  receiverPositions: { label: 'Positions of the receivers', empty: 'a variable or a file' },
  incidence: {
    label: "A source's angle says",
    choices: { direction: 'Where its wave travels', source: 'Where it stands' },
  },
  pixelSize: { label: 'Spacing of the pixels' },
  detectorDistance: { label: 'Distance from the axis' },
  aperture: { label: 'Arc that turns with the source (°)', empty: 'such as 60, 300' },
  selfPairs: { label: 'Each source has an entry for its own place' },
  rectangular: { label: 'Unequal counts, each round the whole circle' },
  allowMissing: { label: 'Gaps were not measured' },
  scale: { label: 'Factor in the values', empty: '1, or such as 2+3i', auto: 'Find it' },
  normalisation: {
    label: "A far field's normalisation",
    choices: {
      paper: "The paper's",
      weighted: "The paper's, times π/L",
      'colton-kress': "Colton and Kress's",
      'colton-kress-weighted': "Colton and Kress's, times π/L",
    },
  },
  timeFactor: { label: 'Time factor', choices: { minus: 'exp(−iωt)', plus: 'exp(+iωt)' } },
  firstAngle: { label: 'First angle (°)', empty: '0, or for receivers, sources' },
  transpose: { label: 'Rows are sources, columns receivers' },
  clockwise: { label: 'Angles run clockwise' },
  repeatedEnd: { label: 'Last row and column repeat the first' },
  roi: { label: 'Region: x, y, radius', auto: 'Estimate it' },
  real: { label: 'It does not absorb: q is real' },
  bounds: { label: 'Least and most of Re q', empty: 'such as 0, 3' },
};

/** @param {string} name An option's. */
export const labelOf = (name) => WORDING[name]?.label ?? name;

/** For findings that name no option. @type {Record<string, string[]>} */
const CONCERNS = {
  'file-unused': ['incident', 'receiverPositions'],
  'too-few-directions': ['roi'],
  'roi-needed': ['roi'],
};

/** The options whose questions a warning or a refusal raises. @param {{ code?: string, option?: string }} advice */
export const optionsConcerned = ({ code = '', option }) =>
  option ? [option] : (CONCERNS[code] ?? []);
