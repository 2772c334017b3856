// `npm run bench [-- NAME...]` prints the tables of docs/benchmarks.md, or those of the named files
// of rows/. Each of them exports a `title` and `run()`, which gives `{ rows, targets }`.
import { readdirSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';
import { markdown } from './tables.js';

const folder = new URL('rows/', import.meta.url);
const known = readdirSync(folder).map((file) => file.replace(/\.js$/, ''));
const names = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = names.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Use any of: ${known.join(', ')}.`);
  process.exit(2);
}

const load = loadavg()[0].toFixed(1);
console.log(
  `${cpus()[0]?.model.trim()}, Node ${process.versions.node}, load ${load} at the start.`,
);
const targets = [];
for (const name of names) {
  const { title, run } = await import(new URL(`${name}.js`, folder).href);
  console.error(`Measuring ${name}...`);
  const result = await run();
  console.log(`\n## ${title}\n\n${markdown(result.rows)}`);
  targets.push(...result.targets);
}
console.log(`\n## Targets\n\n${markdown(targets)}`);
