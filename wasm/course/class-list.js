// The students of a class list, as a spreadsheet or a learning platform saved it.
import { inputError } from '../core/errors.js';
import { median } from '../core/numbers.js';
import { isLegacyText } from '../files/formats/text.js';
import { quote } from '../files/formats/variables.js';
import { splitTable, tableText } from '../files/table.js';
import { findClassColumns } from './class-columns.js';

/**
 * @typedef {object} Student
 * @property {string} identity What their data depend on: their id, else e-mail, else name.
 * @property {string} id
 * @property {string} name
 * @property {string} email
 * @property {string[]} aliases Further ids, by which a platform may name their files.
 */

const MOST_STUDENTS = 10_000;
const MOST_CELL_LENGTH = 200;

/** Rows that spreadsheets and platforms add. */
const NOT_A_STUDENT = /^(points possible|total\s*(:.*|\d+)?)$/i;

/** A row that begins with "#": a student who is struck out, or Brightspace's mark on every id. */
const HASHED_ROW = /^#[\p{L}\p{N}].*[,;\t|].*/gmu;
const ID_MARK = /(?<=^|[,;\t|])#(?=[\p{L}\p{N}])/gmu;

const MOST_ROWS_QUOTED = 3;

/** @param {string} [cell] */
const tidy = (cell = '') =>
  cell
    .normalize('NFC')
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, MOST_CELL_LENGTH);

/** @param {string} text */
const hasWord = (text) => /[\p{L}\p{N}]/u.test(text);

/** Saving a sheet again drops leading zeros, and may add ".0". @param {string} id */
export const plainId = (id) => id.toLowerCase().replace(/^0*(\d+)([.,]0+)?$/, '$1');

/** The same for "Noether, Emmy" and "Emmy Noether". @param {string} name */
const plainName = (name) => name.toLowerCase().split(/ ?, ?/).reverse().join(' ').trim();

/** @param {Pick<Student, 'id' | 'name' | 'email'>} student */
export const labelOf = ({ name, id, email }) => name || id || email;

/**
 * @param {string[]} cells
 * @param {import('./class-columns.js').ClassColumns} columns
 * @returns {Student}
 */
function toStudent(cells, columns) {
  const [names, [id = '', ...aliases], [email = '']] = [
    columns.name,
    columns.id,
    columns.email,
  ].map((list) => list.map((column) => tidy(cells[column])).filter(Boolean));
  if (/^\d[.,]\d+e\+\d+$/i.test(id)) {
    throw inputError(
      `The spreadsheet has rounded the id ${id}. Format that column as text, and save it again.`,
    );
  }
  const name = names.join(' ');
  return {
    identity: plainId(id) || email.toLowerCase() || plainName(name),
    id,
    name,
    email,
    aliases,
  };
}

/**
 * @param {Student[]} listed
 * @returns {{ students: Student[], warnings: { code: string, message: string }[] }}
 */
function settleDuplicates(listed) {
  /** @type {Map<string, Student[]>} */
  const groups = new Map();
  for (const each of listed)
    groups.set(each.identity, [...(groups.get(each.identity) ?? []), each]);
  /** @type {{ code: string, message: string }[]} */
  const warnings = [];
  const students = [...groups.values()].flatMap((group) => {
    const [first] = group;
    if (group.length === 1) return group;
    const repeated = `${quote(labelOf(first))} is listed ${group.length} times`;
    if (!first.id && !first.email) {
      const message = `${repeated}, and gets a mystery for each. An id column would tell namesakes apart.`;
      warnings.push({ code: 'namesakes', message });
      return group.map((each, k) =>
        k ? { ...each, identity: `${each.identity} #${k + 1}` } : each,
      );
    }
    const other = group.find(({ name }) => plainName(name) !== plainName(first.name));
    if (other) {
      throw inputError(
        `${quote(first.name)} and ${quote(other.name)} share the id ${quote(first.id || first.email)}. ` +
          'Give each student an id of their own.',
      );
    }
    warnings.push({ code: 'repeated-student', message: `${repeated}, and gets one mystery.` });
    return [first];
  });
  return { students, warnings };
}

/**
 * Tells a remark such as "Exported on 1 May" from a student: it is a phrase in a short row, and
 * unlike most of its column.
 * @param {string[][]} rows
 * @param {import('./class-columns.js').ClassColumns} columns
 * @returns {(cells: string[]) => boolean}
 */
function remarkFinder(rows, { name }) {
  const filled = (/** @type {string[]} */ cells) => cells.filter(Boolean).length;
  const width = median(rows.map(filled));
  /** @param {number} column */
  function isOdd(column, cell = '') {
    const words = cell.split(/\s+/).length;
    // A name may have a number too, as in "John Smith 3rd".
    const unlikeName = words > 3 ? /[\d:]/ : /:|\d{4}|\d[./-]\d/;
    return words >= 3 && (!name.includes(column) || unlikeName.test(cell));
  }
  /** @type {boolean[]} */
  const isRare = [];
  return (cells) => {
    const column = cells.findIndex(Boolean);
    if (filled(cells) >= Math.max(width, 2) || !isOdd(column, cells[column])) return false;
    return (isRare[column] ??=
      2 * rows.filter((row) => isOdd(column, row[column])).length <= rows.length);
  };
}

/**
 * @param {string} text
 * @returns {{ listed: Student[], skipped: string[], hasUnmarked?: boolean }} `hasUnmarked` if some
 *   student has no cell that begins with "#".
 */
function listStudents(text) {
  const all = splitTable(text);
  if (all.length > MOST_STUDENTS) {
    throw inputError(
      `The list has ${all.length} rows, but the limit is ${MOST_STUDENTS}. Split it.`,
    );
  }
  if (all.length === 0) return { listed: [], skipped: [] };
  const columns = findClassColumns(all);
  const rows = all
    .slice(columns.start)
    .filter((cells) => !NOT_A_STUDENT.test(cells.find(Boolean) ?? '') && hasWord(`${cells}`));
  const isRemark = remarkFinder(rows, columns);
  const [listed, skipped] = [/** @type {Student[]} */ ([]), text.match(HASHED_ROW)?.slice() ?? []];
  const footer = rows.findLastIndex((cells) => !isRemark(cells)) + 1;
  let hasUnmarked = false;
  for (const [row, cells] of rows.entries()) {
    const student = toStudent(cells, columns);
    if (hasWord(student.identity) && row < footer) {
      listed.push(student);
      hasUnmarked ||= !cells.some((cell) => cell.startsWith('#'));
    } else skipped.push(cells.filter(Boolean).join(', '));
  }
  return { listed, skipped, hasUnmarked };
}

/** @param {Uint8Array} bytes CSV in any common dialect, with or without headings. */
export function readClassList(bytes) {
  const text = tableText(bytes);
  const plain = listStudents(text);
  const marksIds =
    plain.listed.length === 0 ||
    (!plain.hasUnmarked && text.match(HASHED_ROW)?.some((row) => /[,;\t|]#/.test(row)));
  const { listed, skipped } = marksIds ? listStudents(text.replace(ID_MARK, '')) : plain;
  if (listed.length === 0) {
    throw inputError(
      'The list holds no students. Give one a row, under headings such as "id", "name" and "email".',
    );
  }
  const { students, warnings } = settleDuplicates(listed);
  if (skipped.length > 0) {
    const rest = skipped.length - MOST_ROWS_QUOTED;
    const rows = skipped.slice(0, MOST_ROWS_QUOTED).map(quote).join(', ');
    const message = `These rows are not taken for students: ${rows}${rest > 0 ? ` and ${rest} more` : ''}.`;
    warnings.push({ code: 'rows-skipped', message });
  }
  const guessed = isLegacyText(bytes) && students.map(labelOf).find((name) => /[^ -~]/.test(name));
  if (guessed) {
    const message =
      `The list does not state its encoding, and is read as Western European, which gives ${quote(guessed)}. ` +
      'If that is wrong, save the sheet as "CSV UTF-8".';
    warnings.push({ code: 'encoding-guessed', message });
  }
  return { students, warnings };
}
