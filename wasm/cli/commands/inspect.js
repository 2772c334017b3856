import { describeMeasurement, formatNumber, inspect } from '../../index.js';
import { JSON_FLAG, toNumbersOrWord } from '../options.js';
import { addReadingOptions, loadMeasurement } from '../reading.js';
import { printable, printSummary } from '../report.js';

/** @param {string} heading @param {string[]} lines */
function printSection(heading, lines) {
  if (lines.length > 0)
    console.log(printable(['', heading, ...lines].join('\n  ').replace('\n  ', '\n')));
}

/** @param {string} file @param {Record<string, any>} flags */
async function run(file, flags) {
  const { data, rest } = await loadMeasurement(file, flags);
  const { json, ...options } = rest;
  const inspection = await inspect(data, options);
  const summary = {
    ...data.summary,
    lengthUnit: data.lengthUnit,
    fields: inspection.fields,
    seconds: inspection.summary.seconds,
    warnings: [...data.summary.warnings, ...inspection.summary.warnings],
    warningCodes: [...data.summary.warningCodes, ...inspection.summary.warningCodes],
  };
  const { file: facts, fields } = describeMeasurement(data, inspection);
  printSummary(
    summary,
    json,
    Object.fromEntries([...facts, ...(fields.length === 1 ? fields[0].rows : [])]),
  );
  if (json) return;
  for (const { kappa, rows } of fields.length > 1 ? fields : []) {
    const width = Math.max(...rows.map(([label]) => label.length));
    printSection(
      `At kappa = ${formatNumber(kappa, 6)}`,
      rows.map(([label, text]) => `${label.padEnd(width)}  ${text}`),
    );
  }
  printSection('Assumed, since the data need not show it', summary.assumptions);
}

/** @param {import('commander').Command} program */
export function register(program) {
  const command = program
    .command('inspect')
    .description('show what a data file holds, and whether its conventions look right')
    .argument('<file>', 'a far field: .mat, .npz, .npy, HDF5 or text')
    .option('--roi <x,y,r>', 'check the data against this region of interest', toNumbersOrWord)
    .option(...JSON_FLAG);
  addReadingOptions(command).action(run);
}
