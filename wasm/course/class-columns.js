// Which column of a class list holds what: by its heading, else by its content.
import { median } from '../core/numbers.js';
import { plainWords } from './names.js';

/**
 * @typedef {object} ClassColumns
 * @property {number} start The first row that holds a student.
 * @property {number[]} name Joined, they give the name.
 * @property {number[]} id Student numbers, user names and the like, the most official first.
 * @property {number[]} email
 */

/** Title rows and the headings lie within this many rows. */
const MOST_LEADING_ROWS = 20;

/** Headings without spaces and accents; the first pattern that fits decides. */
const HEADINGS = Object.entries({
  first: /^((first|given|fore)names?|first|vorname|prenom|nombre|etunim(i|et)|fornamn|voornaam)$/,
  last: /^((last|family|sur)name|last|nachname|nomdefamille|apellidos?|cognome|sukunimi|efternamn|achternaam)$/,
  name: /^((full|students?|display)?names?|students?|participant|nom|nome|nimi|namn|naam|姓名|氏名)$/,
  number:
    /^((student|candidate|matric(ulation)?|matrikel|matr|registration|roll)(id|number|nummer|no|nr)|matrikel|matricule|matricola|idnumber|sisuserid|opiskelijanumero|numeroetudiant|学号)$/,
  id: /^((user|sislogin|login|net)?id|identifier|username|login|benutzername)$/,
  email: /^(e?mail(ad+ress?e?)?|studentemail|courriel|correo(electronico)?|sahkoposti|epost)$/,
});

/** @param {string} heading */
const roleOf = (heading) =>
  HEADINGS.find(([, pattern]) => pattern.test(plainWords(heading).join('')))?.[0];

/** @param {string[]} cells */
const filled = (cells) => cells.filter(Boolean).length;

/** @param {string} cell */
const kindOf = (cell) => (/\S@\S/.test(cell) ? 'email' : /\d/.test(cell) ? 'id' : 'name');

/** @param {string[][]} rows @returns {Omit<ClassColumns, 'start'>} */
function byContent(rows) {
  const width = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
  const kinds = Array.from({ length: width }, (_, column) => {
    const cells = rows.map((row) => row[column]).filter(Boolean);
    const kind = cells.map(kindOf).sort()[cells.length >> 1];
    // Neither a row's number nor a group says who somebody is.
    const isCounting = cells.every((cell, k) => parseFloat(cell) === k + 1);
    const isShared = new Set(cells).size <= cells.length / 2;
    const isUseless = isCounting || (kind === 'id' && isShared) || cells.length < rows.length / 2;
    return isUseless && width > 1 ? undefined : kind;
  });
  const of = (/** @type {string} */ kind) => [...kinds.keys()].filter((k) => kinds[k] === kind);
  return { name: of('name').slice(0, 2), id: of('id').slice(0, 1), email: of('email') };
}

/** @param {string[][]} rows @param {number} at The row of headings. @returns {ClassColumns} */
function byHeadings(rows, at) {
  const roles = rows[at].map(roleOf);
  const of = (/** @type {string} */ role) => [...roles.keys()].filter((k) => roles[k] === role);
  const [[first], [last], [whole]] = ['first', 'last', 'name'].map(of);
  const present = (/** @type {(number | undefined)[]} */ ...columns) =>
    columns.filter((column) => column !== undefined);
  // Beside "Vorname" or "Prénom", a plain "Name" or "Nom" is the family name.
  const parts = first === undefined ? present(whole ?? last) : present(first, last ?? whole);
  const columns = { name: parts, id: [...of('number'), ...of('id')], email: of('email') };
  // Under a lone heading, the comma of "Noether, Emmy" is no delimiter.
  if (roles.length === 1 && whole === 0) columns.name.push(1);
  const guessed = byContent(rows.slice(at + 1));
  const unheaded = (/** @type {number[]} */ list) => list.filter((k) => !roles[k]);
  return {
    ...columns,
    start: at + 1,
    name: columns.name.length > 0 ? columns.name : unheaded(guessed.name),
    email: [...columns.email, ...unheaded(guessed.email)],
  };
}

/** @param {string[][]} rows Not empty. @returns {ClassColumns} */
export function findClassColumns(rows) {
  const width = median(rows.map(filled));
  const known = rows.slice(0, MOST_LEADING_ROWS).map((cells) => {
    const count = cells.filter(roleOf).length;
    // A title may say "Students", and somebody's family name may be "Last".
    const isHeadings = count > 1 || cells.every((cell) => kindOf(cell) === 'name');
    return isHeadings && (filled(cells) >= width || width <= 2) ? count : 0;
  });
  const most = Math.max(...known);
  const at = known.indexOf(most);
  const isTitle =
    filled(rows[at]) < width && rows.slice(at + 1).some((row) => /[\d@]/.test(`${row}`));
  if (most > 0 && !isTitle) return byHeadings(rows, at);

  const top = rows.findIndex((cells) => filled(cells) >= Math.min(width, 2));
  const { id, email } = byContent(rows.slice(top + 1));
  const marked = [...id, ...email];
  const hasForeignHeadings =
    marked.length > 0 && marked.every((k) => rows[top][k] && kindOf(rows[top][k]) === 'name');
  const start = top + Number(hasForeignHeadings);
  return { ...byContent(rows.slice(start)), start };
}
