// Finds the students' files in a folder, and reads them as data. None is ever run.
import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { BornscopeError, inputError } from '../../core/errors.js';
import { ownerFinder } from '../../course/owners.js';
import { readContrast } from '../../index.js';
import { onFile, readInput } from '../io.js';

/** @import { Entry } from '../../course/key.js' */

const MOST_BYTES = 150 * 2 ** 20;

/** The names of files that may hold an array, the likeliest first. */
const ARRAY_NAMES = [/\.(npz|mat|npy|h5|hdf5)$/i, /\.(csv|tsv|json)$/i, /(\.(txt|dat)|^[^.]*)$/i];

/** What archivers and file managers leave behind. */
const LITTER = /^(\.|~\$|__MACOSX$|__pycache__$|node_modules$|Thumbs\.db$|desktop\.ini$)/;

/** @param {string} file */
function rankOf(file) {
  const rank = ARRAY_NAMES.findIndex((pattern) => pattern.test(path.basename(file)));
  return rank < 0 ? ARRAY_NAMES.length : rank;
}

/** @param {string} file */
const mayHoldArray = (file) => rankOf(file) < ARRAY_NAMES.length;

/** @param {string} file */
const withoutExtension = (file) => file.replace(/\.[a-z]\w{0,8}$/i, '');

const naturally = new Intl.Collator('en', { numeric: true }).compare;

/** Platforms number or date each attempt, so the last name is the newest. */
const likeliestFirst = (/** @type {string} */ a, /** @type {string} */ b) =>
  rankOf(a) - rankOf(b) || naturally(withoutExtension(b), withoutExtension(a)) || naturally(b, a);

/**
 * Links are not followed: one in a student's archive could point anywhere.
 * @param {string} folder
 * @param {string[]} skipped Absolute paths.
 * @param {string} [inside]
 * @returns {string[]} Relative to `folder`, with forward slashes.
 */
function listFiles(folder, skipped, inside = '') {
  const here = path.join(folder, inside);
  return onFile('read', here, () => readdirSync(here, { withFileTypes: true }))
    .filter(({ name }) => !LITTER.test(name) && !skipped.includes(path.resolve(here, name)))
    .flatMap((entry) => {
      const file = path.posix.join(inside, entry.name);
      return entry.isDirectory() ? listFiles(folder, skipped, file) : entry.isFile() ? [file] : [];
    });
}

/** @param {unknown} error A student can mend the file, but cannot change our options. */
export function reasonOf(error) {
  if (error instanceof BornscopeError && error.details.option === 'variable') {
    return `${error.details.finding} Name the answer "contrast".`;
  }
  return error instanceof Error ? error.message : String(error);
}

/** @param {string} folder @param {string} file */
export async function readSubmission(folder, file) {
  if (/\.(zip|7z|rar|tar|t?gz)$/i.test(file)) throw inputError('This is an archive. Unpack it.');
  if (!mayHoldArray(file)) {
    throw inputError('This is no array, and code is never run. Hand in .npz, .mat, .npy or .csv.');
  }
  const bytes = readInput(path.join(folder, file), MOST_BYTES);
  const contrast = await readContrast(bytes, { allowMissing: true });
  const code = contrast.provenance?.assignment;
  return { contrast, code: typeof code === 'string' ? code : undefined };
}

/**
 * @param {string} folder
 * @param {Entry[]} students
 * @param {string[]} outputs Ours, which may lie in the folder.
 * @returns {Promise<{ filesOf: Map<Entry, string[]>, strays: { file: string, owners: Entry[] }[] }>}
 *   `strays` fit nobody, or several students.
 */
export async function sortSubmissions(folder, students, outputs) {
  if (!onFile('read', folder, () => statSync(folder).isDirectory())) {
    throw inputError(`${folder} is not a folder. Unpack the submissions into one, and name that.`);
  }
  const findOwners = ownerFinder(students);
  /** @type {Map<Entry, string[]>} */
  const filesOf = new Map(students.map((student) => [student, []]));
  const strays = [];
  const skipped = outputs.map((output) => path.resolve(output));
  for (const file of listFiles(folder, skipped).sort(likeliestFirst)) {
    const parts = withoutExtension(file).split('/');
    let owners = findOwners(parts);
    if (owners.length !== 1) {
      const stored = await readSubmission(folder, file).catch(() => undefined);
      owners = findOwners(parts, stored?.code);
    }
    const own = owners.length === 1 && filesOf.get(owners[0]);
    if (!own) strays.push({ file, owners });
    // A report or a script matters only as the reason why there is nothing to score.
    else if (mayHoldArray(file) || !own.some(mayHoldArray)) own.push(file);
  }
  return { filesOf, strays };
}
