// Files that are the user's to edit once we have written them.
import { lstatSync } from 'node:fs';
import { onFile, writeFiles } from './io.js';
import { printable } from './report.js';

/**
 * Writes those of the files that do not exist yet, and says which.
 * @param {[file: string, content: Uint8Array | string][]} files
 */
export function writeNewFiles(files) {
  const fresh = files.filter(
    ([file]) => !onFile('write', file, () => lstatSync(file, { throwIfNoEntry: false })),
  );
  writeFiles(fresh);
  for (const entry of files) {
    console.log(printable(`${fresh.includes(entry) ? 'wrote' : 'kept '}  ${entry[0]}`));
  }
}
