// People's names as they survive in the names of files.

/** Letters that have no accent to take off. @type {Record<string, string>} */
const PLAIN_LETTERS = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
};

const MOST_STEM_LENGTH = 40;

/** @param {string} text @returns {string[]} Its words, in lower case and without accents. */
export const plainWords = (text) =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/./gu, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/**
 * The name of a student's folder and files: safe on every system, and unique through the code.
 * @param {{ name: string, id: string }} student
 * @param {string} code
 */
export function fileStem({ name, id }, code) {
  const ascii = (/** @type {string} */ text) =>
    plainWords(text)
      .filter((word) => /^[a-z0-9]+$/.test(word))
      .join('-');
  const label = (ascii(name) || ascii(id) || 'student').slice(0, MOST_STEM_LENGTH);
  return `${label.replace(/-$/, '')}-${code}`;
}
