// What commands print: results on standard output, progress and warnings on standard error.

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
 * @param {import('../core/types.js').Progress} progress
 */
export function showProgress({ stage, fraction }) {
  if (performance.now() - lastUpdate < MILLISECONDS_BETWEEN_UPDATES) return;
  lastUpdate = performance.now();
  clearProgress();
  stderr.write(`${printable(stage)}: ${Math.floor(100 * fraction)}%${stderr.isTTY ? '' : '\n'}`);
  isShowingProgress = stderr.isTTY;
}

/**
 * Prints the warnings, then either the summary as JSON or an aligned table for people.
 * @param {{ seconds: number, warnings: string[] }} summary
 * @param {boolean | undefined} asJson
 * @param {Record<string, string | number | undefined>} table Undefined values are left out.
 */
export function printSummary(summary, asJson, table) {
  clearProgress();
  for (const warning of summary.warnings) console.error(`warning: ${printable(warning)}`);
  if (asJson) {
    console.log(JSON.stringify(summary));
    return;
  }
  const rows = Object.entries({ ...table, time: `${summary.seconds.toFixed(3)} s` }).filter(
    ([, value]) => value !== undefined,
  );
  const width = Math.max(...rows.map(([label]) => label.length));
  for (const [label, value] of rows) console.log(printable(`${label.padEnd(width)}  ${value}`));
}
