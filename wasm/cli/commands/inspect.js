import { RECONSTRUCT } from '../../core/options.js';
import { warned } from '../../core/warnings.js';
import { describeMeasurement, formatNumber, inspect } from '../../index.js';
import { addFlags, JSON_FLAG } from '../options.js';
import { addReadingOptions, loadMeasurement } from '../reading.js';
import { aligned, printable, printSummary, withFlags } from '../report.js';

/** @param {string} heading @param {string[]} lines */
function printSection(heading, lines) {
  if (lines.length > 0) console.log(printable(`\n${[heading, ...lines].join('\n  ')}`));
}

/** @param {string[]} files @param {Record<string, any>} flags */
async function run(files, flags) {
  const { data, rest } = await loadMeasurement(files, flags);
  const { json, ...options } = rest;
  const inspection = await inspect(data, options);
  const summary = {
    ...data.summary,
    lengthUnit: data.lengthUnit,
    fields: inspection.fields.map((field) => ({
      ...field,
      warnings: field.warningDetails.map(withFlags),
    })),
    seconds: inspection.summary.seconds,
    assumptions: data.summary.assumptionDetails.map(withFlags),
    ...warned([...data.summary.warningDetails, ...inspection.summary.warningDetails]),
  };
  const { file: facts, fields } = describeMeasurement(data, inspection);
  printSummary(
    summary,
    json,
    Object.fromEntries([...facts, ...(fields.length === 1 ? fields[0].rows : [])]),
  );
  if (json) return;
  for (const { kappa, rows } of fields.length > 1 ? fields : []) {
    printSection(`At kappa = ${formatNumber(kappa, 6)}`, aligned(rows));
  }
  printSection('Assumed, since the data need not show it', summary.assumptions);
}

/** @param {import('commander').Command} program */
export function register(program) {
  const command = program
    .command('inspect')
    .description('show what a data file holds, and whether its conventions look right')
    .argument(
      '<files...>',
      'the data, and files that belong to them: .mat, .npz, .npy, HDF5 or text',
    )
    .option(...JSON_FLAG);
  const help = 'Checks the data against this region of interest.';
  addFlags(command, { roi: { ...RECONSTRUCT.roi, help, automatic: "the data's own" } });
  addReadingOptions(command).action(run);
}
