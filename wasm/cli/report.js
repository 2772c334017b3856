// What commands print: results on standard output, progress and warnings on standard error.
import { inWords } from '../core/warnings.js';
import { AS_FLAGS, flagOf } from '../core/flags.js';

/** @import { Advice, BornscopeError, Progress, Warned } from '../index.js' */

const { stderr } = process;
/** Short runs stay silent, and logs get a line only now and then. */
const MILLISECONDS_BETWEEN_UPDATES = stderr.isTTY ? 200 : 2000;

let lastUpdate = performance.now();
let isShowingProgress = false;

/**
 * Text from a user's file must not steer the terminal.
 * @param {string} text
 */
export const printable = (text) => text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');

export function clearProgress() {
  if (isShowingProgress) stderr.write('\r\x1b[K');
  isShowingProgress = false;
}

/**
 * Pass this as `onProgress`.
 * @param {Progress} progress
 */
export function showProgress({ stage, fraction }) {
  if (performance.now() - lastUpdate < MILLISECONDS_BETWEEN_UPDATES) return;
  lastUpdate = performance.now();
  clearProgress();
  stderr.write(`${printable(stage)}: ${Math.floor(100 * fraction)}%${stderr.isTTY ? '' : '\n'}`);
  isShowingProgress = stderr.isTTY;
}

/** @param {Advice} advice */
export const withFlags = (advice) => inWords(advice, AS_FLAGS);

/** The API's message speaks of options, but here the user typed flags. @param {BornscopeError} error */
export function errorWithFlags({ message, details }) {
  const file = details.file ? `${details.file}: ` : '';
  if (details.remedies) return file + withFlags(/** @type {Advice} */ (details));
  const [option] = String(details.path).split(/\W/);
  return details.fault ? `${flagOf(option)} ${details.fault}` : message;
}

/** @param {[label: string, value: unknown][]} rows @returns {string[]} With the values in line. */
export function aligned(rows) {
  const width = Math.max(...rows.map(([label]) => label.length));
  return rows.map(([label, value]) => `${label.padEnd(width)}  ${value}`);
}

/**
 * Prints the warnings, then either the summary as JSON or an aligned table for people.
 * @param {Warned & { seconds: number }} summary
 * @param {boolean | undefined} asJson
 * @param {Record<string, string | number | undefined>} table Undefined values are left out.
 */
export function printSummary(summary, asJson, table) {
  clearProgress();
  const warnings = summary.warningDetails.map(withFlags);
  for (const warning of warnings) console.error(`warning: ${printable(warning)}`);
  if (asJson) {
    console.log(JSON.stringify({ ...summary, warnings }));
    return;
  }
  const rows = Object.entries({ ...table, time: `${summary.seconds.toFixed(3)} s` }).filter(
    ([, value]) => value !== undefined,
  );
  console.log(printable(aligned(rows).join('\n')));
}
