import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { copyLibrary, packageRoot } from '../library-copy.js';
import { writeNewFiles } from '../new-files.js';
import { printable } from '../report.js';

/** @param {string} folder @param {{ solutions?: boolean }} flags */
async function copyExercises(folder, { solutions }) {
  const source = path.join(packageRoot, 'exercises');
  const names = readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(mjs|md)$/.test(name) && (solutions || !name.startsWith('solutions')))
    .sort();
  writeNewFiles(
    names.map((name) => [path.join(folder, name), readFileSync(path.join(source, name))]),
  );
  await copyLibrary(folder);
  console.log(
    printable(`\nRead ${path.join(folder, 'README.md')}, and in that folder run: node check.mjs`),
  );
}

/** @param {import('commander').Command} program */
export function register(program) {
  program
    .command('exercises')
    .description('copy three programming exercises into a folder, where Node alone runs them')
    .argument('<folder>', 'made if it is missing; files that exist are kept')
    .option('--solutions', 'also copy the model solutions')
    .action(copyExercises);
}
