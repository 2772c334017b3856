// Warnings, and errors that have a remedy, as data and in words.
import { BornscopeError } from './errors.js';
import { RECONSTRUCT, SIMULATE } from './options.js';
import { READING } from './reading-options.js';
import { REMEDIES } from './remedies.js';

/** @import { Circumstances } from './remedies.js' */
/** @import { Advice, Remedy, Warned, WarningDetail } from './types.js' */

/**
 * What the engine or a reader has found. The message names no flag. `option` is the one that is
 * concerned, and further members are facts for its entry in remedies.js.
 * @typedef {{ code: string, message: string, numbers?: Record<string, number>, option?: string }
 *   & Record<string, unknown>} Finding
 */

/**
 * How the user writes options: in a call of the API, or as flags.
 * @typedef {{ name: (option: string) => string, change: (options: Remedy['options']) => string }} Spelling
 */

/** @param {string} name */
const isForReading = (name) => name in READING && !(name in RECONSTRUCT || name in SIMULATE);

/** @type {Spelling} */
const AS_OPTIONS = {
  name: (option) => `The option for this is "${option}"`,
  change(options) {
    const entries = Object.entries(options);
    const members = entries.map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
    const call = entries.some(([name]) => isForReading(name)) ? ' in readMeasurement' : '';
    return `{ ${members.join(', ')} }${call}`;
  },
};

/**
 * The finding, then each remedy, and the option concerned unless a remedy has named it.
 * @param {Advice} advice
 * @param {Spelling} [spelling]
 */
export function inWords({ finding, remedies, option }, spelling = AS_OPTIONS) {
  const sentences = remedies.map(({ label, options }) => `${label}: ${spelling.change(options)}.`);
  if (option && !remedies.some(({ options }) => option in options)) {
    sentences.push(`${spelling.name(option)}.`);
  }
  return [finding, ...sentences].join(' ');
}

/** A region is the same in either of its forms. @param {any} value */
const asText = (value) => JSON.stringify(value?.center ? [...value.center, value.radius] : value);

/**
 * @param {Remedy} remedy
 * @param {Required<Circumstances>} circumstances
 */
function isInForce(remedy, { options, reading }) {
  const inForce = { ...reading, ...options };
  return Object.entries(remedy.options).every(
    ([name, value]) => name in inForce && asText(inForce[name]) === asText(value),
  );
}

/**
 * @param {Finding} found
 * @param {Circumstances} [circumstances]
 * @returns {WarningDetail}
 */
function withRemedies(found, { options = {}, reading = {} } = {}) {
  const { code, message: finding, numbers = {}, option } = found;
  const offered = REMEDIES[code]?.({ ...found, numbers }, { options, reading }) ?? [];
  const remedies = offered
    .filter((remedy) => remedy !== false)
    .filter((remedy) => !isInForce(remedy, { options, reading }));
  return { code, finding, numbers, remedies, ...(option && { option }) };
}

/**
 * An input error whose `details` hold the finding's facts and its remedies.
 * @param {Finding} found
 * @param {Circumstances} [circumstances]
 */
export function refusal({ message, ...facts }, circumstances) {
  const advice = withRemedies({ message, ...facts }, circumstances);
  return new BornscopeError('input', inWords(advice), { ...facts, ...advice });
}

/**
 * The engine refuses without knowing the options. This throws its refusal again, with the remedies
 * that fit them.
 * @param {Circumstances} circumstances
 * @returns {(error: any) => never}
 */
export const adviseUnder = (circumstances) => (error) => {
  if (!(error instanceof BornscopeError && error.details.remedies)) throw error;
  const { code, finding, numbers } = /** @type {WarningDetail} */ (error.details);
  throw refusal({ code, message: finding, numbers }, circumstances);
};

/**
 * The members of a summary that hold these warnings.
 * @param {WarningDetail[]} details
 * @returns {Warned}
 */
export const warned = (details) => ({
  warnings: details.map((detail) => inWords(detail)),
  warningCodes: details.map(({ code }) => code),
  warningDetails: details,
});

/**
 * @param {Finding[]} findings
 * @param {Circumstances} [circumstances]
 */
export const summariseWarnings = (findings, circumstances) =>
  warned(findings.map((found) => withRemedies(found, circumstances)));

/**
 * One warning of each kind: the last. Results that version 0.1 stored have only codes and words.
 * @param {(Omit<Warned, 'warningDetails'> & Partial<Warned>)[]} summaries
 */
export function gatherWarnings(summaries) {
  const details = summaries.flatMap(
    ({ warnings, warningCodes, warningDetails }) =>
      warningDetails ??
      warningCodes.map((code, k) => ({ code, finding: warnings[k], numbers: {}, remedies: [] })),
  );
  return warned([...new Map(details.map((detail) => [detail.code, detail])).values()]);
}
