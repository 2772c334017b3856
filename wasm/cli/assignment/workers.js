// The work for one student, which runs on every core.
import { rmSync } from 'node:fs';
import path from 'node:path';
import { feedbackFigure } from '../../course/feedback.js';
import { handout } from '../../course/handout.js';
import { drawMystery } from '../../course/mystery.js';
import { fileStem } from '../../course/names.js';
import { publicCode } from '../../course/secrets.js';
import { figurePng, scoreContrast } from '../../index.js';
import { onFile, writeFile, writeFiles } from '../io.js';
import { mapInWorkers } from '../pool.js';
import { showProgress } from '../report.js';
import { readSubmission, reasonOf } from './submissions.js';

/** @import { Student } from '../../course/class-list.js' */
/** @import { Entry } from '../../course/key.js' */
/** @import { Root } from '../../course/secrets.js' */
/** @import { Spec } from '../../course/spec.js' */

/**
 * @typedef {object} Mark
 * @property {'graded' | 'broken' | 'missing'} status
 * @property {string} [file]
 * @property {number} [relativeError]
 * @property {string} [code] That of the mystery from which the file says it was made.
 * @property {string[]} notes
 */

/**
 * @param {'prepare' | 'mark'} name
 * @param {unknown[][]} calls
 * @param {string} stage
 * @param {number | undefined} jobs
 */
export const forEachStudent = (name, calls, stage, jobs) =>
  mapInWorkers(new URL(import.meta.url), name, calls, {
    jobs,
    onDone: (_, count) => showProgress({ stage, fraction: count / calls.length }),
  });

/**
 * Writes a student's files into the draft folder.
 * @param {{ spec: Spec, root: Root, difficulty: number, draft: string }} assignment
 * @param {Student} student
 * @param {Entry | undefined} earlier What the key already says of them.
 * @returns {Promise<Entry>}
 */
export async function prepare({ spec, root, difficulty, draft }, student, earlier) {
  const code = await publicCode(root, 'student', student.identity);
  const stem = earlier?.stem ?? fileStem(student, code);
  const { scene, noiseSeeds, defaultError } =
    earlier ?? (await drawMystery(spec, root, difficulty, student.identity));
  const entry = { ...student, code, stem, scene, noiseSeeds, defaultError };
  const files = await handout(spec, entry);
  writeFiles(files.map(([name, content]) => [path.join(draft, stem, name), content]));
  return entry;
}

/**
 * Scores the first of `files` that holds a contrast. Taking the best would reward guessing.
 * @param {string} folder
 * @param {string[]} files
 * @param {Entry} entry
 */
async function scoreFirst(folder, files, entry) {
  const faults = [];
  for (const file of files) {
    try {
      const { contrast, code } = await readSubmission(folder, file);
      return { faults, found: { file, code, scored: await scoreContrast(contrast, entry.scene) } };
    } catch (error) {
      faults.push(`${path.basename(file)}: ${reasonOf(error)}`);
    }
  }
  return { faults };
}

/**
 * Scores a student's submission, and writes their picture.
 * @param {{ spec: Spec, submissions: string, feedback: string }} grading
 * @param {Entry} entry
 * @param {string[]} files Theirs, the likeliest first.
 * @returns {Promise<Mark>}
 */
export async function mark({ spec, submissions, feedback }, entry, files) {
  const picture = path.join(feedback, `${entry.stem}.png`);
  const { faults, found } = await scoreFirst(submissions, files, entry);
  if (!found) {
    // One from an earlier run would show an answer that no longer counts.
    onFile('remove', picture, () => rmSync(picture, { force: true }));
    return files.length > 0
      ? { status: 'broken', file: files[0], notes: faults.slice(0, 3) }
      : { status: 'missing', notes: ['No file bears their name, id or code.'] };
  }
  const { file, code, scored } = found;
  writeFile(picture, await figurePng(await feedbackFigure(spec, entry, scored), { draft: true }));
  const { relativeError, warnings } = scored.summary;
  const choice = files.length > 1 ? [`This is one of ${files.length} files.`] : [];
  const notes = [...warnings, ...choice, ...faults.slice(0, 3)];
  return { status: 'graded', file, code, relativeError, notes };
}
