// From a file's bytes to a measurement: the one reader of page, API and command.
import { inWords, summariseWarnings } from '../core/warnings.js';
import { readTogether } from './companions.js';
import { readFields } from './fields.js';
import { isFresnel } from './formats/fresnel.js';
import { fresnelMeasurement } from './fresnel.js';
import { readNamed } from './input.js';
import { parseReadingOptions } from './options.js';
import { bestHeadings, meaningOf } from './table-columns.js';

/** @import { Contents } from './formats/detect.js' */
/** @import { Advice, Measurement, Warned } from '../core/types.js' */
/** @import { Finding } from '../core/warnings.js' */
/** @import { Conventions, ReadingOptions } from './options.js' */

/**
 * @typedef {object} ReadingFacts What was read, and how.
 * @property {string} format
 * @property {string} [variable]
 * @property {'scattered' | 'total' | 'sinogram'} [field] What the values were, unless a far field.
 * @property {string} [incident] The variable with the incident field.
 * @property {{ name: string, shape: number[], isComplex: boolean }[]} [candidates] All matrices.
 * @property {string} kappaFrom A variable's name, 'frequency', or a flag such as '--kappa'.
 * @property {string} [anglesFrom] Where the file states its angles, if it does.
 * @property {true} [hasAngleVectors] If that is in vectors beside a matrix, which `firstAngle` and
 *   `clockwise` would overrule.
 * @property {{ kappa: number[], frequency?: number[] }} available What there is to pick from.
 * @property {Conventions} [conventions] As they were applied.
 * @property {ReadingOptions} options As they were given.
 * @property {string[]} assumptions Conventions that the data cannot confirm.
 * @property {Advice[]} assumptionDetails The same as data.
 */

/**
 * @typedef {object} Reading
 * @property {Measurement} data
 * @property {Omit<ReadingFacts, 'options' | 'assumptions' | 'assumptionDetails'>} facts
 * @property {Advice[]} assumptions
 * @property {Finding[]} warnings
 */

const METAL = /\b(metal+(ic)?|copper|brass|steel|alumini?um|PEC|perfect(ly)? conduct\w+)\b/i;

/**
 * A long table may have seven columns, like an Institut Fresnel file. Its headings tell it apart;
 * if it too holds two fields, then together with options that describe another laboratory.
 * @param {Contents} contents
 * @param {ReadingOptions} options
 */
function hasTableHeadings({ variables: [table] }, { field, receiverDistance, receiverPositions }) {
  const meanings = table.type === 'numeric' ? bestHeadings(table).map(meaningOf) : [];
  const fields = meanings.filter((each) => each === 're').length;
  return fields === 1 || (fields > 1 && Boolean(field ?? receiverDistance ?? receiverPositions));
}

/** @param {Contents} contents @returns {Finding[]} */
function mentionMetal({ grid }) {
  const [word] = grid?.notes.flatMap((note) => METAL.exec(note.slice(0, 1000)) ?? []) ?? [];
  const message =
    `The header speaks of metal ("${word}"). Waves do not enter metal, so it has no contrast q, and ` +
    'Bornscope cannot model it. Expect its outline at best, with values that mean nothing.';
  return word ? [{ code: 'metal', message }] : [];
}

/**
 * Reads a file of any supported format, which is told from its content. An error that an option
 * would mend names it in `details.option`, and may offer `details.remedies`.
 * @param {Uint8Array | ArrayBuffer} content
 * @param {ReadingOptions} [options]
 * @returns {Promise<Measurement & { summary: ReadingFacts & Warned & { seconds: number } }>}
 */
export async function readMeasurement(content, options = {}) {
  const { companions, ...checked } = parseReadingOptions(options);
  const start = performance.now();
  const { data, facts, assumptions, warnings } = await readNamed(
    content,
    checked.name,
    async (bytes) => {
      const contents = await readTogether(bytes, { name: checked.name, companions });
      const reading = await (contents.grid &&
      isFresnel(contents.grid) &&
      !hasTableHeadings(contents, checked)
        ? fresnelMeasurement(contents.grid, checked)
        : readFields(contents, checked));
      reading.warnings.push(...contents.findUnread(), ...mentionMetal(contents));
      return reading;
    },
  );
  const summary = {
    ...facts,
    options: checked,
    assumptions: assumptions.map((assumption) => inWords(assumption)),
    assumptionDetails: assumptions,
    seconds: (performance.now() - start) / 1000,
    ...summariseWarnings(warnings, { reading: checked }),
  };
  return { ...data, summary };
}
