// The truth that a reconstruction is judged by. Its flags are a scene's, with "truth" before them.
import { inputError } from '../core/errors.js';
import { flagOf } from '../core/flags.js';
import { PIXELS } from '../core/pixel-options.js';
import { BornscopeError } from '../index.js';
import { partFlags } from './flag-groups.js';
import { addFlags } from './options.js';
import { loadScene } from './scenes.js';

/** @import { Advice, Region } from '../index.js' */

/** @param {string} name */
const prefixed = (name) =>
  name in PIXELS ? `truth${name[0].toUpperCase()}${name.slice(1)}` : name;

/** @template Value @param {Record<string, Value>} options */
const withPrefixes = (options) =>
  Object.fromEntries(Object.entries(options).map(([name, value]) => [prefixed(name), value]));

const TRUTH = withPrefixes({
  ...PIXELS,
  sample: { ...PIXELS.sample, automatic: 'that of --sample' },
});

/** @param {import('commander').Command} command */
export const addTruthFlags = (command) =>
  addFlags(command.optionsGroup('A truth that is an array of pixels:'), TRUTH).optionsGroup(
    'Options:',
  );

/**
 * @template {Partial<Advice> & { path?: string }} Details
 * @param {Details} details Of a warning or an error.
 * @returns {Details} The same, about the truth's flags.
 */
const aboutTruth = (details) => ({
  ...details,
  ...(details.path && { path: prefixed(details.path) }),
  ...(details.option && { option: prefixed(details.option) }),
  ...(details.remedies && {
    remedies: details.remedies.map(({ label, options }) => ({
      label,
      options: withPrefixes(options),
    })),
  }),
});

/**
 * Parts the truth's flags from the others.
 * @param {Record<string, any>} flags
 * @returns {[load: ((roi?: Region) => ReturnType<typeof loadScene>) | undefined, others: Record<string, any>]}
 *   `load` lays an array without axes on the region's square.
 */
export function takeTruthFlags({ truth, ...flags }) {
  const [, others] = partFlags(flags, TRUTH);
  const given = Object.keys(PIXELS).filter((name) => prefixed(name) in flags);
  if (truth === undefined) {
    if (given.length === 0) return [undefined, others];
    throw inputError(
      `${flagOf(prefixed(given[0]))} describes a truth. Name its file with --truth.`,
    );
  }
  const reading = Object.fromEntries(given.map((name) => [name, flags[prefixed(name)]]));
  /** One truth may serve any sample of the data. @param {Advice} warning */
  const matters = ({ option }) => option !== 'sample' || 'sample' in reading || !flags.sample;

  /** @param {Region} [roi] */
  async function load(roi) {
    try {
      const { scene, warningDetails } = await loadScene(truth, {
        sample: flags.sample,
        ...reading,
        roi,
      });
      return { scene, warningDetails: warningDetails.filter(matters).map(aboutTruth) };
    } catch (error) {
      if (!(error instanceof BornscopeError)) throw error;
      throw new BornscopeError(error.kind, error.message, aboutTruth(error.details));
    }
  }
  return [load, others];
}
