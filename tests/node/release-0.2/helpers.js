// These tests hold the package to what release 0.2.0 added, and are not edited when it changes.
// Like those of 0.1.0, whose helpers they use, they know nothing of its layout.
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT, bornscope, inScratch as inEarlierScratch } from '../release/helpers.js';

export { COMMAND, ROOT, assertHolds, bornscope, succeed } from '../release/helpers.js';

export const STORED = path.join(ROOT, 'tests/fixtures/release-0.2');

export const stored = (name) => readFileSync(path.join(STORED, name));

/** Calls `use` with a folder that holds the stored files of both releases, and then removes it. */
export const inScratch = (use) =>
  inEarlierScratch((folder) => {
    cpSync(STORED, folder, { recursive: true });
    return use(folder);
  });

export const summaryOf = (line) =>
  inScratch(async (cwd) => JSON.parse(await bornscope(`${line} --json`, cwd)));

export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

const PROSE = ['seconds', 'description', 'warnings', 'warningCodes', 'warningDetails'];

/** Data in brief: a long array as its length, norm and a weighted sum; prose and times as types. */
export function digest(value, key) {
  if (PROSE.includes(key)) return typeof value;
  if (key === 'pixels') return digest(Float64Array.from(value.flat(2)));
  if (ArrayBuffer.isView(value)) {
    const sum = (term) => value.reduce((total, entry, k) => total + term(entry, k), 0);
    const norm = Math.sqrt(sum((entry) => entry ** 2));
    return { length: value.length, norm, mix: norm + sum((entry, k) => entry * Math.sin(k + 1)) };
  }
  if (Array.isArray(value)) return value.map((entry) => digest(entry));
  return value && typeof value === 'object' ? mapValues(value, digest) : value;
}

/** The members and their types, where the values are free to change. */
export function form(value) {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return 'array';
  return value && typeof value === 'object' ? mapValues(value, form) : typeof value;
}

/** For a method that is free to improve. Another way to stop or to choose may cost it a tenth. */
export function assertNoWorse(error, released) {
  assert.ok(error > 0 && error <= 1.1 * released, `The error is ${error}, but was ${released}`);
}
