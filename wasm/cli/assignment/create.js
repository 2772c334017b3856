// `bornscope assignment create`: a folder for each student, and the private key.
import * as fs from 'node:fs';
import path from 'node:path';
import { inputError } from '../../core/errors.js';
import { summariseWarnings } from '../../core/warnings.js';
import { readClassList } from '../../course/class-list.js';
import { writeKey } from '../../course/key.js';
import { usualDifficulty } from '../../course/mystery.js';
import { publicCode, rootOf } from '../../course/secrets.js';
import { baselineName, readSpec } from '../../course/spec.js';
import { formatPercent, writeTable } from '../../index.js';
import { onInterrupt } from '../interrupt.js';
import { onFile, writeFiles } from '../io.js';
import { printSummary, showProgress } from '../report.js';
import { keyPath, load, loadKey, spreadsheet } from './files.js';
import { forEachStudent } from './workers.js';

/** @import { Entry, Key } from '../../course/key.js' */

const LEAST_SECRET_LENGTH = 16;

const SHORT_SECRET = {
  code: 'short-secret',
  message:
    'A student who guesses the secret can make the key. ' +
    `Use at least ${LEAST_SECRET_LENGTH} characters, such as five unrelated words.`,
};

/**
 * The key that is already in the folder. Its students may be at work, so it is only ever added to.
 * @param {string} folder
 * @param {string} fingerprint
 * @param {Key['spec']} spec
 */
async function earlierKey(folder, fingerprint, spec) {
  if (!fs.existsSync(keyPath(folder))) return undefined;
  const key = await loadKey(folder);
  if (key.fingerprint === fingerprint && baselineName(key.spec) === baselineName(spec)) return key;
  throw inputError(
    `${folder} holds an assignment with another secret or spec, whose key would be lost. ` +
      'Choose another folder, or delete this one if nothing in it has been handed out.',
  );
}

/** @param {Entry[]} students */
const roster = (students) =>
  writeTable([
    ['id', 'name', 'email', 'folder'],
    ...students.map(({ id, name, email, stem }) => [id, name, email, stem]),
  ]);

/**
 * The key goes first, so that no student's file ever exists without it.
 * @param {string} folder
 * @param {Key} key
 * @param {string} draft Holds the new files.
 */
function publish(folder, key, draft) {
  writeFiles([
    [keyPath(folder), writeKey(key)],
    [path.join(folder, 'private', 'roster.csv'), spreadsheet(roster(key.students))],
  ]);
  onFile('write', folder, () => {
    for (const stem of fs.readdirSync(draft)) {
      const target = path.join(folder, 'students', stem);
      fs.mkdirSync(target, { recursive: true });
      for (const name of fs.readdirSync(path.join(draft, stem))) {
        fs.renameSync(path.join(draft, stem, name), path.join(target, name));
      }
    }
  });
}

/**
 * @param {string} specFile
 * @param {{ students: string, secret: string, output: string, jobs?: number, json?: boolean }} flags
 */
export async function create(specFile, { students: listFile, secret, output, jobs, json }) {
  if (!secret.trim()) throw inputError('The secret is empty. Give some words that only you know.');
  const spec = await load(specFile, readSpec);
  const { students, warnings } = await load(listFile, readClassList);
  if (secret.length < LEAST_SECRET_LENGTH) warnings.push(SHORT_SECRET);

  const start = performance.now();
  const root = await rootOf(secret, spec);
  const fingerprint = await publicCode(root, 'assignment');
  const earlier = await earlierKey(output, fingerprint, spec);
  const difficulty =
    earlier?.difficulty ?? (await usualDifficulty(spec, root, { onProgress: showProgress }));
  const entries = new Map(earlier?.students.map((entry) => [entry.identity, entry]));

  const draft = onFile('write', output, () => {
    fs.mkdirSync(output, { recursive: true });
    fs.mkdirSync(path.dirname(keyPath(output)), { recursive: true, mode: 0o700 });
    return fs.mkdtempSync(path.join(path.dirname(keyPath(output)), '.draft-'));
  });
  const discard = () => fs.rmSync(draft, { recursive: true, force: true });
  const release = onInterrupt(discard);
  try {
    const assignment = { spec, root, difficulty, draft };
    const calls = students.map((each) => [assignment, each, entries.get(each.identity)]);
    for (const entry of await forEachStudent('prepare', calls, 'Making mysteries', jobs)) {
      entries.set(entry.identity, entry);
    }
    publish(output, { fingerprint, spec, difficulty, students: [...entries.values()] }, draft);
  } finally {
    discard();
    release();
  }

  const kept = entries.size - students.length;
  if (kept > 0) {
    const message = `${kept} in the key are not on this list. They keep their mysteries.`;
    warnings.push({ code: 'students-kept', message });
  }
  const errors = [...entries.values()].map(({ defaultError }) => defaultError);
  const summary = {
    students: entries.size,
    defaultError: { least: Math.min(...errors), usual: difficulty, most: Math.max(...errors) },
    key: keyPath(output),
    seconds: (performance.now() - start) / 1000,
    ...summariseWarnings(warnings),
  };
  const { least, most } = summary.defaultError;
  printSummary(summary, json, {
    students: summary.students,
    'default error': `${formatPercent(least)} to ${formatPercent(most)}`,
    'hand out': `${path.join(output, 'students')} (to each student their own folder)`,
    'keep private': summary.key,
  });
}
