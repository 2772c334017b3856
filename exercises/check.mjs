// node check.mjs [1] [2] [3] [--from FOLDER]    Checks the exercises in this folder, or in another.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import process from 'node:process';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Fault } from './support/checking.mjs';

const EXERCISES = [
  { stem: '1-coefficients', name: 'coefficients' },
  { stem: '2-substitution', name: 'substitute' },
  { stem: '3-cutoff', name: 'componentsToKeep' },
];

/** @param {any} error @param {string} file The student's. */
function explain(error, file) {
  if (error instanceof Fault) return error.message;
  const shown = path.basename(file);
  if (String(error?.message).startsWith('To do')) return `Not begun. The task is in ${shown}.`;
  // A failed import does not say where the syntax is wrong, but Node's own check does.
  const syntax = error instanceof SyntaxError && spawnSync(process.execPath, ['--check', file]);
  if (syntax && syntax.status) return String(syntax.stderr).split(/\n\s+at /)[0];
  const line = String(error?.stack).split(`${shown}:`)[1]?.split(':')[0];
  return `${shown} stopped${line ? ` in line ${line}` : ''}: ${error}`;
}

/** @param {(typeof EXERCISES)[number]} exercise @param {string} folder */
async function passes({ stem, name }, folder) {
  const file = path.resolve(folder, `${stem}.mjs`);
  console.log(`${stem}.mjs`);
  try {
    const answer = (await import(pathToFileURL(file).href))[name];
    if (typeof answer !== 'function')
      throw new Fault(`Keep "export function ${name}" in the file.`);
    const { check } = await import(`./support/${stem}.check.mjs`);
    await check(answer, path.relative('.', path.resolve(folder, `${stem}.png`)));
    return true;
  } catch (error) {
    console.log(`  no  ${explain(error, file).replaceAll('\n', '\n      ')}`);
    return false;
  }
}

const words = process.argv.slice(2);
const [, folder = fileURLToPath(new URL('.', import.meta.url))] = words.includes('--from')
  ? words.splice(words.indexOf('--from'), 2)
  : [];
const named = words.map((word) => EXERCISES[parseInt(path.basename(word)) - 1]);
if (!named.every(Boolean)) {
  console.error('Usage: node check.mjs [1] [2] [3] [--from FOLDER]');
  process.exit(2);
}

const chosen = named.length > 0 ? named : EXERCISES;
let passed = 0;
for (const exercise of chosen) passed += Number(await passes(exercise, folder));
console.log(`\n${passed} of ${chosen.length} passed.`);
process.exitCode = passed === chosen.length ? 0 : 1;
