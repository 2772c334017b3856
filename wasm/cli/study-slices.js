// A slice is every n-th case of a study, saved so that slices from many machines can be merged.
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { gunzipSync, gzipSync } from 'node:zlib';
import { InvalidArgumentError } from 'commander';
import * as v from 'valibot';
import { inputError } from '../core/errors.js';
import { image } from '../core/matrices.js';
import * as is from '../core/validation.js';
import { gatherWarnings } from '../core/warnings.js';
import { planStudy } from '../index.js';
import { onFile, readInput } from './io.js';

/** @import { StudyPlan, StudyResult } from '../index.js' */

/** @typedef {{ number: number, count: number }} Slice `number` runs from 1 to `count`. */

const VERSION = 1;
const MAX_BYTES = 500 * 2 ** 20;
/** Two numbers as JSON, at their longest. */
const BYTES_PER_PIXEL = 52;

const warningSchema = v.object({
  code: is.text,
  finding: is.text,
  // JSON stores a number that is not finite as null.
  numbers: v.record(is.text, v.fallback(v.number(), NaN)),
  remedies: v.array(v.object({ label: is.text, options: v.record(is.text, v.unknown()) })),
});

const sliceSchema = v.object({
  version: v.literal(VERSION, 'is not known. Merge with the version of Bornscope that made it.'),
  slice: v.object({ number: is.integer(1), count: is.integer(1) }),
  settings: v.record(is.text, v.unknown()),
  results: v.array(
    v.object({
      rows: v.array(v.record(is.text, v.nullable(v.union([v.number(), is.text])))),
      pictures: v.record(is.text, image),
      warnings: v.array(is.text),
      warningCodes: v.array(is.text),
      warningDetails: v.optional(v.array(warningSchema)),
      seconds: is.finite,
    }),
  ),
});

/** @param {string} text @returns {Slice} */
export function toSlice(text) {
  const [, number, count] = (/^(\d{1,6})\/(\d{1,6})$/.exec(text) ?? []).map(Number);
  if (number >= 1 && number <= count) return { number, count };
  throw new InvalidArgumentError('Give I/N with I from 1 to N, such as 3/16.');
}

/**
 * Dealing the cases out in turn gives each slice its share of the slow ones.
 * @param {StudyPlan} plan
 * @param {Slice} slice
 */
export const casesOf = ({ caseCount }, { number, count }) =>
  Array.from(
    { length: Math.max(0, Math.ceil((caseCount - number + 1) / count)) },
    (_, k) => number - 1 + k * count,
  );

/**
 * @param {StudyPlan} plan
 * @param {Slice} slice
 * @param {StudyResult[]} results Of `casesOf(plan, slice)`.
 * @returns {[name: string, content: Uint8Array]}
 */
export function sliceFile({ name, settings }, slice, results) {
  const pictures = results.flatMap((result) => Object.values(result.pictures));
  if (BYTES_PER_PIXEL * pictures.reduce((sum, { re }) => sum + re.length, 0) > MAX_BYTES) {
    throw inputError(
      'The pictures of this slice are too large for one file. Use more slices or a smaller --grid.',
    );
  }
  const text = JSON.stringify({ version: VERSION, slice, settings, results }, (_, value) =>
    value instanceof Float64Array ? Array.from(value) : value,
  );
  return [`${name}-slice-${slice.number}-of-${slice.count}.json.gz`, gzipSync(text, { level: 1 })];
}

/** @param {string} folder @param {string} name The study's. */
export function sliceFilesIn(folder, name) {
  const entries = existsSync(folder) ? onFile('read', folder, () => readdirSync(folder)) : [];
  const pattern = new RegExp(`^${name}-slice-\\d+-of-\\d+\\.json\\.gz$`);
  return entries.filter((entry) => pattern.test(entry)).map((entry) => path.join(folder, entry));
}

/** @param {string} file */
function readSlice(file) {
  const bytes = readInput(file, MAX_BYTES);
  let content;
  try {
    content = JSON.parse(gunzipSync(bytes, { maxOutputLength: MAX_BYTES }).toString());
  } catch {
    throw inputError(`${file} is damaged. Run that slice again.`);
  }
  return { file, ...is.parse(sliceSchema, content, file) };
}

/**
 * @param {string} name The study's.
 * @param {string[]} files All of its slices.
 * @returns {{ plan: StudyPlan, results: StudyResult[] }}
 */
export function mergeSlices(name, files) {
  const slices = files.map(readSlice);
  const [first] = slices;
  const plan = planStudy(name, first.settings);
  const missing = new Set(Array.from({ length: first.slice.count }, (_, k) => k + 1));
  /** @type {StudyResult[]} */
  const results = [];
  for (const { file, slice, settings, results: found } of slices) {
    if (slice.count !== first.slice.count || !isDeepStrictEqual(settings, first.settings)) {
      throw inputError(
        `${file} and ${first.file} come from different sweeps. Give each sweep a folder of its own.`,
      );
    }
    const indices = casesOf(plan, slice);
    if (indices.length !== found.length)
      throw inputError(`${file} lacks cases. Run that slice again.`);
    indices.forEach(
      (index, k) => (results[index] = { ...found[k], ...gatherWarnings([found[k]]) }),
    );
    missing.delete(slice.number);
  }
  if (missing.size > 0) {
    const numbers = [...missing].slice(0, 30).join(',') + (missing.size > 30 ? ' and more' : '');
    throw inputError(
      `Of the ${first.slice.count} slices of ${name}, these are missing: ${numbers}. Run them, then merge again.`,
    );
  }
  return { plan, results };
}
