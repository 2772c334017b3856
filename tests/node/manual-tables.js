// Tables of the manual that are made from the code. With UPDATE_MANUAL=1 they are written anew.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import { ROOT } from './helpers.js';

/** The table stands after the comment `<!-- marker -->`. The first row holds its headings. */
export async function assertManualTable(page, marker, [headings, ...rows]) {
  const file = path.join(ROOT, 'docs', page);
  const table = [headings, headings.map(() => '-'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |\n`)
    .join('');
  const formatted = await format(table, { ...(await resolveConfig(file)), parser: 'markdown' });
  const place = new RegExp(`(?<=<!-- ${marker} -->\n\n)(\\|.*\n)+`);
  const read = () => readFileSync(file, 'utf8');
  if (process.env.UPDATE_MANUAL) {
    writeFileSync(
      file,
      read().replace(place, () => formatted),
    );
  }
  assert.equal(place.exec(read())?.[0], formatted, 'Run this file with UPDATE_MANUAL=1.');
}
