// The change of options that answers each refusal or hint of the reader, in the page's words.

/** @import { Inspection, ReadingOptions } from './examination.js' */

/** @typedef {{ label: string, change: (options: ReadingOptions) => ReadingOptions }} Mend */

/** @param {string} label @param {ReadingOptions} options @returns {Mend} */
const setting = (label, options) => ({ label, change: () => options });

/** By a warning's code, or by the option that an error names. @type {Record<string, Mend>} */
const MENDS = {
  rectangular: setting('Accept different counts', { rectangular: true }),
  allowMissing: setting('Use the entries that exist', { allowMissing: true }),
  firstAngle: setting('Ignore these angles', { firstAngle: [0, 0] }),
  'likely-repeated-end': setting('Drop the repeated end', { repeatedEnd: true }),
  'likely-paper': setting("Use the paper's normalisation", { normalisation: 'paper' }),
  'likely-weighted': setting('Remove the weight π/L', { normalisation: 'weighted' }),
  'likely-colton-kress': setting('Read as Colton and Kress', { normalisation: 'colton-kress' }),
  'likely-colton-kress-weighted': setting('Read as Colton and Kress with π/L', {
    normalisation: 'colton-kress-weighted',
  }),
  'likely-time-factor': {
    label: 'Switch the time factor',
    change: ({ timeFactor }) => ({ timeFactor: timeFactor === 'plus' ? 'minus' : 'plus' }),
  },
  'likely-source-incidence': {
    label: 'Turn the incidence',
    change: ({ incidence }) => ({ incidence: incidence === 'source' ? 'direction' : 'source' }),
  },
};

/** @param {string} code @param {string} message @returns {Mend | undefined} */
export function mendFor(code, message) {
  if (code !== 'likely-angle-offset') return MENDS[code];
  const turn = Number(/--first-angle 0,(-?\d+(\.\d+)?)/.exec(message)?.[1]);
  return {
    label: `Turn the incidence by ${turn}°`,
    change({ firstAngle = 0 }) {
      const [observation, incidence = observation] = [firstAngle].flat();
      return { firstAngle: [observation, incidence + turn] };
    },
  };
}

/** A message without its sentences about flags, where a button does their work. @param {string} message */
export const withoutFlags = (message) =>
  message
    .split(/(?<=\.) (?=[A-Z])/)
    .filter((sentence, i) => i === 0 || !/ --[a-z]/.test(sentence))
    .join(' ');

/** @param {Inspection} inspection */
export const suspectsConvention = ({ summary }) =>
  summary.warningCodes.some((code) => code.startsWith('likely-'));
