// `bornscope assignment grade`: a row and a picture for each student.
import { existsSync } from 'node:fs';
import { inputError } from '../../core/errors.js';
import { summariseWarnings } from '../../core/warnings.js';
import { labelOf } from '../../course/class-list.js';
import { formatPercent, readTable, writeTable } from '../../index.js';
import { onInterrupt } from '../interrupt.js';
import { outputFormat, removeDrafts, writeFile } from '../io.js';
import { printSummary } from '../report.js';
import { load, loadKey, spreadsheet } from './files.js';
import { sortSubmissions } from './submissions.js';
import { forEachStudent } from './workers.js';

/** @import { Entry } from '../../course/key.js' */
/** @import { Mark } from './workers.js' */

const COLUMNS = /** @type {const} */ ([
  'id',
  'name',
  'email',
  'status',
  'relative_error',
  'default_error',
  'error_ratio',
  'file',
  'notes',
  'code',
]);

/** @typedef {Partial<Record<(typeof COLUMNS)[number], string | number>>} Row */

/** @param {number} value */
const short = (value) => Number(value.toPrecision(4));

/** Of an even count, the mean of the middle two. @param {number[]} values */
function median(values) {
  if (values.length === 0) return undefined;
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(values.length - 1) >> 1] + sorted[values.length >> 1]) / 2;
}

/** @param {string} file @param {Entry[]} students */
async function refuseOtherGrades(file, students) {
  const [headings = [], ...rows] = existsSync(file)
    ? await load(file, readTable).catch(() => [])
    : [];
  if (!headings.includes('error_ratio')) return;
  const codes = rows.map((cells) => cells[headings.indexOf('code')]);
  if (students.some(({ code }) => codes.includes(code))) return;
  throw inputError(`${file} holds the grades of another assignment. Choose another name.`);
}

/**
 * @param {Entry} student
 * @param {Mark} mark
 * @param {Entry[]} students
 * @returns {Row}
 */
function studentRow(student, { status, file, relativeError, code: source, notes }, students) {
  const { id, name, email, code, defaultError } = student;
  const other = students.find((each) => each.code === source);
  const whose = other ? `the data of ${labelOf(other)}` : 'the data of another assignment';
  const mixUp = source && source !== code ? [`It was made from ${whose}.`] : [];
  return {
    id,
    name,
    email,
    status,
    default_error: short(defaultError),
    ...(relativeError !== undefined && {
      relative_error: short(relativeError),
      error_ratio: short(relativeError / defaultError),
    }),
    file,
    notes: [...mixUp, ...notes].join(' '),
    code,
  };
}

/** @param {{ file: string, owners: Entry[] }} stray @returns {Row} */
function strayRow({ file, owners }) {
  const fault = owners.length > 0 ? `It fits ${owners.length} students` : 'It fits no student';
  const notes = `${fault}. Put it in a folder that is named like its owner's in roster.csv.`;
  return { status: 'unmatched', file, notes };
}

/**
 * @param {string} keyFile
 * @param {string} submissions
 * @param {{ output: string, feedback?: string, jobs?: number, json?: boolean }} flags
 */
export async function grade(keyFile, submissions, flags) {
  const { output, feedback = output.replace(/\.csv$/i, '-feedback'), jobs, json } = flags;
  outputFormat(output, ['csv']);
  const { spec, students } = await loadKey(keyFile);
  await refuseOtherGrades(output, students);

  const start = performance.now();
  const { filesOf, strays } = await sortSubmissions(submissions, students, [output, feedback]);
  const calls = students.map((each) => [{ spec, submissions, feedback }, each, filesOf.get(each)]);
  const release = onInterrupt(() => removeDrafts(feedback));
  /** @type {Mark[]} */
  const marks = await forEachStudent('mark', calls, 'Grading', jobs).finally(release);
  const rows = [
    ...students.map((student, k) => studentRow(student, marks[k], students)),
    ...strays.map(strayRow),
  ];
  const table = [[...COLUMNS], ...rows.map((row) => COLUMNS.map((column) => row[column]))];
  writeFile(output, spreadsheet(writeTable(table)));

  const counts = Object.fromEntries(
    ['graded', 'broken', 'missing', 'unmatched'].map((status) => [
      status,
      rows.filter((row) => row.status === status).length,
    ]),
  );
  const medianError = median(marks.flatMap(({ relativeError }) => relativeError ?? []));
  const message = `Some files have no clear owner. See the last rows of ${output}.`;
  const summary = {
    ...counts,
    medianError,
    seconds: (performance.now() - start) / 1000,
    ...summariseWarnings(strays.length > 0 ? [{ code: 'unmatched-files', message }] : []),
  };
  printSummary(summary, json, {
    ...counts,
    'median error': medianError && formatPercent(medianError),
    grades: output,
    pictures: counts.graded > 0 ? feedback : undefined,
  });
}
