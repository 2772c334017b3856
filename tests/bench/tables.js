// Figures as the tables show them.

export const rounded = (value, digits = 3) =>
  Number(value.toPrecision(digits)).toLocaleString('en-US', { maximumFractionDigits: 6 });

export const time = (seconds) =>
  seconds < 1 ? `${rounded(1000 * seconds)} ms` : `${rounded(seconds)} s`;

export const megabytes = (bytes) => (bytes > 0 ? `${Math.ceil(bytes / 2 ** 20)} MB` : '');

export const error = (value) => value.toExponential(1);

export const percent = (share) => `${Math.round(100 * share)}%`;

export const resolution = (figures) =>
  ['rings', 'order', 'cells']
    .filter((name) => name in figures)
    .map((name) => (name === 'order' ? `order ${figures.order}` : `${figures[name]} ${name}`))
    .join(', ');

/** In place of a target's figure that another table shows. */
export const TABULATED = 'in its table';

/** A row of the table of targets. */
export const target = (name, figure, wanted, isMet) => ({
  Target: name,
  Measured: figure,
  Wanted: wanted,
  Met: isMet ? 'yes' : '**no**',
});

/** A Markdown table with the rows' keys as its headings. */
export function markdown(rows) {
  const headings = [...new Set(rows.flatMap(Object.keys))];
  const lines = [headings, ...rows.map((row) => headings.map((key) => String(row[key] ?? '')))];
  const widths = headings.map((_, k) => Math.max(3, ...lines.map((line) => line[k].length)));
  const rule = widths.map((width) => '-'.repeat(width));
  return lines
    .toSpliced(1, 0, rule)
    .map((line) => `| ${line.map((cell, k) => cell.padEnd(widths[k])).join(' | ')} |`)
    .join('\n');
}
