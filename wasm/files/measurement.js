// From a file's bytes to a measurement: the one reader of page, API and command.
import { inputError } from '../core/errors.js';
import { inWords, refusal, summariseWarnings } from '../core/warnings.js';
import { asCandidates, chooseMatrix } from './candidates.js';
import { listAssumptions, settleConventions, toCanonical } from './conventions.js';
import { readContents } from './formats/detect.js';
import { isFresnel } from './formats/fresnel.js';
import { fresnelMeasurement } from './fresnel.js';
import { readNamed } from './input.js';
import { matrixLayout } from './matrix-layout.js';
import { asList, parseReadingOptions } from './options.js';
import { isOwnFile, readDistances, readRecord } from './record.js';
import { pickSample } from './samples.js';
import { bestHeadings, meaningOf } from './table-columns.js';
import { isLongTable, tableLayout } from './table-layout.js';
import { settleKappa } from './wave-numbers.js';

/** @import { Contents } from './formats/detect.js' */
/** @import { NumericVariable } from './formats/variables.js' */
/** @import { Advice, Measurement, Warned } from '../core/types.js' */
/** @import { Finding } from '../core/warnings.js' */
/** @import { Conventions, ReadingOptions } from './options.js' */

/**
 * @typedef {object} ReadingFacts What was read, and how.
 * @property {string} format
 * @property {string} [variable]
 * @property {{ name: string, shape: number[], isComplex: boolean }[]} [candidates] All matrices.
 * @property {string} kappaFrom A variable's name, '--kappa' or 'frequency'.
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

/** @param {NumericVariable} matrix @param {boolean} isOwn */
function refuseReconstruction(matrix, isOwn) {
  const isPicture =
    (isOwn && matrix.name === 'contrast') || `${bestHeadings(matrix)}` === 'x,y,re,im';
  if (isPicture)
    throw inputError('This is a reconstruction. Open the far field that it was made from.');
}

/**
 * @param {Contents} contents
 * @param {ReadingOptions} options
 * @returns {Promise<Reading>}
 */
async function farFieldMeasurement(contents, options) {
  const { format, variables, grid } = contents;
  if (options.frequency !== undefined) {
    const message = 'Only Institut Fresnel files have frequencies. Give the wave number.';
    throw refusal({ code: 'no-frequencies', message, option: 'kappa' });
  }
  const isOwn = isOwnFile(variables);
  const wanted = {
    // In text, a pair of names picks columns.
    requested: grid && options.variable?.includes(',') ? undefined : options.variable,
    usual: grid ? 'table' : 'far_field',
    preferComplex: true,
  };
  const { matrix: stack, candidates } = chooseMatrix(variables, wanted);
  const { matrix, assumed } = pickSample(contents, stack, options);
  refuseReconstruction(matrix, isOwn);
  const isTable = isOwn ? grid !== undefined : isLongTable(matrix);
  if (grid && !isTable && options.variable !== wanted.requested) {
    throw inputError('The text is a matrix, and has no columns to choose from. Name no variable.');
  }
  const layout = (isTable ? tableLayout : matrixLayout)(variables, matrix, options, isOwn);
  const { picks, from, available, warnings } = settleKappa(
    layout.count,
    layout.kappa,
    asList(options.kappa),
    isOwn,
  );
  const conventions = settleConventions(options, layout);

  const fields = [];
  for (const { index, kappa } of picks.toSorted((a, b) => a.kappa - b.kappa)) {
    const distances = readDistances(variables, index, layout.count);
    fields.push(await toCanonical({ ...layout.load(index), kappa, ...distances }, conventions));
  }
  const variable = grid ? undefined : matrix.name;
  warnings.push(...(layout.warnings ?? []));
  if (!isTable && grid?.margins) {
    const message = `${grid.margins} are passed over. If they stand for entries that were not measured, write NaN in them.`;
    warnings.push({ code: 'empty-lines', message });
  }
  if (!isTable && !matrix.isComplex) {
    const message =
      'The matrix is real, which a far field hardly ever is. If the imaginary part is in ' +
      'another variable, name both as RE,IM.';
    warnings.push({ code: 'real-matrix', message, option: 'variable' });
  }
  const provenance = {
    file: options.name,
    format,
    variable,
    ...(assumed.length > 0 && { sample: options.sample }),
    conventions,
  };
  return {
    data: { fields, ...(isOwn ? readRecord(variables) : { provenance }) },
    facts: {
      format: grid ? `text, ${isTable ? 'long table' : 'matrix'}` : format,
      variable,
      candidates: grid ? undefined : asCandidates(candidates),
      kappaFrom: from,
      anglesFrom: layout.angles?.from,
      ...(layout.angles && !isTable && { hasAngleVectors: true }),
      available: { kappa: available },
      conventions,
    },
    assumptions: isOwn ? [] : [...assumed, ...listAssumptions(options, layout)],
    warnings,
  };
}

/**
 * A long table may have seven columns, like an Institut Fresnel file. Its headings tell it apart.
 * @param {Contents} contents
 */
const hasTableHeadings = ({ variables: [table] }) =>
  table.type === 'numeric' &&
  bestHeadings(table)
    .map(meaningOf)
    .filter((each) => each === 're').length === 1;

/**
 * Reads a file of any supported format, which is told from its content. An error that an option
 * would mend names it in `details.option`, and may offer `details.remedies`.
 * @param {Uint8Array | ArrayBuffer} content
 * @param {ReadingOptions} [options]
 * @returns {Promise<Measurement & { summary: ReadingFacts & Warned & { seconds: number } }>}
 */
export async function readMeasurement(content, options = {}) {
  const checked = parseReadingOptions(options);
  const start = performance.now();
  const { data, facts, assumptions, warnings } = await readNamed(
    content,
    checked.name,
    async (bytes) => {
      const contents = await readContents(bytes);
      return contents.grid && isFresnel(contents.grid) && !hasTableHeadings(contents)
        ? fresnelMeasurement(contents.grid, checked)
        : farFieldMeasurement(contents, checked);
    },
  );
  const summary = {
    ...facts,
    options: checked,
    assumptions: assumptions.map((assumption) => inWords(assumption)),
    assumptionDetails: assumptions,
    seconds: (performance.now() - start) / 1000,
    ...summariseWarnings(warnings),
  };
  return { ...data, summary };
}
