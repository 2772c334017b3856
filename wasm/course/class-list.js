// The students of a class list, as a spreadsheet or a learning platform saved it.
import { inputError } from '../core/errors.js';
import { quote } from '../files/formats/variables.js';
import { readTable } from '../files/table.js';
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

/** @param {string} [cell] */
const tidy = (cell = '') =>
  cell
    .normalize('NFC')
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, MOST_CELL_LENGTH);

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

/** @param {Uint8Array} bytes CSV in any common dialect, with or without headings. */
export function readClassList(bytes) {
  const rows = readTable(bytes);
  if (rows.length > MOST_STUDENTS) {
    throw inputError(
      `The list has ${rows.length} rows, but the limit is ${MOST_STUDENTS}. Split it.`,
    );
  }
  const columns = rows.length > 0 ? findClassColumns(rows) : undefined;
  const listed = columns
    ? rows
        .slice(columns.start)
        .filter((cells) => !NOT_A_STUDENT.test(cells.find(Boolean) ?? ''))
        .map((cells) => toStudent(cells, columns))
        .filter(({ identity }) => /[\p{L}\p{N}]/u.test(identity))
    : [];
  if (listed.length > 0) return settleDuplicates(listed);
  throw inputError(
    'The list holds no students. Give one a row, under headings such as "id", "name" and "email".',
  );
}
