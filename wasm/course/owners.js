// Whose a submitted file is, from its path. Platforms put the student first, as in
// "Emmy Noether_4711_assignsubmission_file/result.npz" or "noetheremmy_123_456_result.npz".
import { plainId } from './class-list.js';
import { plainWords } from './names.js';

/** @import { Entry } from './key.js' */

const MOST_WORDS = 10;

/** A shorter number inside a name may be a date, an attempt or a platform's own count. */
const SHORT_NUMBER = /^\d{1,4}$/;

/** @param {string} text */
const joined = (text) => plainId(plainWords(text).join(''));

/** @param {string} name @returns {string[]} Its words run together, from each of them round. */
function spellings(name) {
  const german = name.replace(/[äöü]/gi, '$&e');
  return [name, german]
    .map(plainWords)
    .flatMap((words) => words.map((_, k) => [...words.slice(k), ...words.slice(0, k)].join('')));
}

/** @param {Entry} student */
const marksOf = ({ name, id, aliases, email, code }) => [
  ...spellings(name),
  ...[id, ...aliases, email, email.split('@')[0], code].map(joined),
];

/**
 * @param {Entry[]} students
 * @returns {(path: string[], code?: string) => Entry[]} Takes the folders and the name of a file,
 *   without its extension, and the code stored in it. Gives everybody whom it may belong to.
 */
export function ownerFinder(students) {
  /** @type {Map<string, Set<Entry>>} */
  const byMark = new Map();
  for (const student of students) {
    for (const mark of marksOf(student).filter(Boolean)) {
      byMark.set(mark, (byMark.get(mark) ?? new Set()).add(student));
    }
  }

  /** @param {string} part @returns {Set<Entry>[]} From left to right, the longest marks first. */
  function cluesIn(part) {
    const words = plainWords(part);
    return words.flatMap((_, start) => {
      const most = Math.min(MOST_WORDS, words.length - start);
      return Array.from({ length: most }, (_, k) => words.slice(start, start + most - k))
        .map((run) => plainId(run.join('')))
        .filter((mark) => start === 0 || !SHORT_NUMBER.test(mark))
        .flatMap((mark) => byMark.get(mark) ?? []);
    });
  }

  // The first clue decides, so a copy of a friend's file stays the copier's. Later ones break ties.
  return (path, code = '') => {
    const [first = [], ...later] = [...path, code].flatMap(cluesIn);
    return later.reduce(
      (owners, clue) => {
        const agreed = owners.filter((owner) => clue.has(owner));
        return agreed.length > 0 ? agreed : owners;
      },
      [...first],
    );
  };
}
