// The background: its wave numbers from frequency and speed or from wavelengths, and the unit of length.
import { inputError } from '../core/errors.js';
import { MAX_WAVE_NUMBERS } from '../core/limits.js';
import { indexOfKappa } from '../core/numbers.js';
import { FREQUENCIES, hasUnit, inSiUnits, LENGTHS, SPEEDS } from '../core/units.js';
import { refusal } from '../core/warnings.js';
import { numericOnly, parentOf, plainName, sidesOf } from './candidates.js';
import { countOf, numericVariable, quote } from './formats/variables.js';
import { asList } from './options.js';

/** @import { NumericVariable, Variable } from './formats/variables.js' */
/** @import { Measurement } from '../core/types.js' */
/** @import { Units } from '../core/units.js' */
/** @import { ReadingOptions } from './options.js' */

// The group, where a name has one, is its unit. A bare "lambda" is as often a penalty's weight.
const FREQUENCY = /^(?:frequency|frequencies|freqs?|f[0c]?)([kmgt]?hz)?$/;
const SPEED = /^(?:speed|soundspeed|speedofsound|wavespeed|velocity|c(?:0|b|bg)?)$/;
const WAVELENGTH = /^(?:wavelengths?|lambda0|lam0)([cmun]?m)?$/;
const INDEX = /^(?:mediumindex|backgroundindex|nmedium)$/;

const LENGTH_OPTIONS = /** @type {const} */ ([
  'wavelength',
  'sourceDistance',
  'receiverDistance',
  'pixelSize',
  'detectorDistance',
]);

/**
 * The real numbers and vectors with such a name, in SI units if the name has a unit.
 * @param {Variable[]} variables
 * @param {RegExp} pattern
 * @param {Units} [units]
 */
const statedAs = (variables, pattern, units = {}) =>
  numericOnly(variables).flatMap((each) => {
    const [isNamed, unit] = pattern.exec(plainName(each.name)) ?? [];
    const isSmall = sidesOf(each).length <= 1 && countOf(each.shape) <= MAX_WAVE_NUMBERS;
    if (!isNamed || !isSmall || each.isComplex || each.shape.includes(0)) return [];
    const values = Array.from(each.load().re, (value) => value * (units[unit] ?? 1));
    return values.every((value) => value > 0) ? [{ name: each.name, values, unit }] : [];
  });

/** The number that all variables with such a name agree on. @param {Variable[]} variables @param {RegExp} pattern */
function agreedNumber(variables, pattern) {
  const found = statedAs(variables, pattern).filter(({ values }) => values.length === 1);
  const distinct = new Set(found.map(({ values }) => values[0]));
  return distinct.size === 1 ? { name: found[0].name, value: found[0].values[0] } : undefined;
}

/** @param {string} name @param {number[]} values @returns {NumericVariable} */
const asWaveNumbers = (name, values) => ({
  ...numericVariable(name, [values.length], false, () => ({ re: Float64Array.from(values) })),
  isDerivedKappa: true,
});

/** @param {string} subject */
export const speedNeeded = (subject) =>
  refusal({
    code: 'speed-needed',
    message: `${subject} gives no wave number without the speed of the waves in the background.`,
    option: 'speed',
  });

/**
 * @typedef {object} Medium
 * @property {number[]} [given] The wave numbers that the options come to.
 * @property {string} [givenAs] The option that gave them.
 * @property {NumericVariable[]} derived The wave numbers that the file's other variables come to.
 * @property {string} [loneFrequency] A variable that would give one, if the speed were known.
 * @property {(hertz: number) => number} [kappaOf] If the speed is known.
 * @property {(kappa: number) => Pick<Measurement, 'lengthUnit' | 'background'>} describe
 */

/**
 * @param {Variable[]} variables
 * @param {ReadingOptions} options
 * @returns {Medium}
 */
export function readMedium(variables, options) {
  const [givenAs, second] = /** @type {const} */ (['kappa', 'frequency', 'wavelength']).filter(
    (name) => options[name] !== undefined,
  );
  if (second) throw inputError(`Give the ${givenAs} or the ${second}, not both.`);
  const statedSpeed = options.speed === undefined ? agreedNumber(variables, SPEED) : undefined;
  const speed =
    options.speed === undefined ? statedSpeed?.value : inSiUnits(options.speed, SPEEDS)[0];
  const index = options.mediumIndex ?? agreedNumber(variables, INDEX)?.value;
  const kappaOf = speed
    ? (/** @type {number} */ hertz) => (2 * Math.PI * hertz) / speed
    : undefined;
  const ofWavelength = (/** @type {number} */ length) => (2 * Math.PI * (index ?? 1)) / length;

  let given = asList(options.kappa);
  if (options.wavelength !== undefined) {
    given = inSiUnits(options.wavelength, LENGTHS).map(ofWavelength);
  } else if (options.frequency !== undefined) {
    if (!kappaOf) throw speedNeeded('A frequency');
    given = inSiUnits(options.frequency, FREQUENCIES, FREQUENCIES.ghz).map(kappaOf);
  }

  const frequencies = statedAs(variables, FREQUENCY, FREQUENCIES);
  const speedName = statedSpeed?.name.slice(parentOf(statedSpeed.name).length) ?? 'the speed';
  const derived = [
    ...frequencies.flatMap(({ name, values }) =>
      kappaOf ? [{ name: `${name} and ${speedName}`, values: values.map(kappaOf), unit: 'm' }] : [],
    ),
    ...statedAs(variables, WAVELENGTH, LENGTHS).map((each) => ({
      ...each,
      values: each.values.map(ofWavelength),
    })),
  ];
  const lone = frequencies.find(({ name }) => plainName(name).startsWith('freq'));
  return {
    given,
    givenAs,
    derived: derived.map(({ name, values }) => asWaveNumbers(name, values)),
    loneFrequency: lone && !kappaOf ? quote(lone.name) : undefined,
    kappaOf,
    describe(kappa) {
      const isMetric =
        givenAs === 'frequency' ||
        LENGTH_OPTIONS.some((name) => hasUnit(options[name])) ||
        derived.some(({ unit, values }) => unit && indexOfKappa(kappa, values) >= 0);
      // A lone "c" may be anything.
      const isSpeedSure = isMetric || !statedSpeed || plainName(statedSpeed.name).includes('speed');
      const background = { ...(speed && isSpeedSure && { speed }), ...(index && { index }) };
      return {
        ...(isMetric && { lengthUnit: 'm' }),
        ...(Object.keys(background).length > 0 && { background }),
      };
    },
  };
}
