// Several files as one set of variables: the parts of a matrix, an incident field, the geometry.
import { Budget, checkFileCount, checkFileSize } from '../core/limits.js';
import { readContents } from './formats/detect.js';
import { isNpy } from './formats/npy.js';
import { quote } from './formats/variables.js';
import { isZip, readZip } from './formats/zip.js';
import { fileBytes, readNamed } from './input.js';
import { isLongTable } from './table-layout.js';

/** @import { Contents } from './formats/detect.js' */
/** @import { Variable } from './formats/variables.js' */
/** @import { Finding } from '../core/warnings.js' */

/** @typedef {{ name: string, content: Uint8Array | ArrayBuffer }} Companion */

/**
 * @typedef {object} Sources
 * @property {Map<string, Variable[]>} files The variables of each companion, by its name.
 * @property {() => Finding[]} findUnread The companions that have not been used.
 */

const TEXT_MEMBER = /(^|\/)[^./][^/]*\.(txt|csv|dat|tsv)$/i;
const PROSE_MEMBER = /(^|\/)(read|licen[cs]e|notice|copying)[^/]*$/i;

/** A file's name without folders and ending, fit to name a variable. @param {string} name */
const stemOf = (name) => name.replace(/^.*[/\\]|\.[^./\\]*$/g, '').replaceAll('.', '_');

/** Whether its first variable is an array without a name of its own. @param {Contents} contents */
const isBare = ({ format, variables }) =>
  format === 'NumPy .npy' || (format === 'text' && variables[0].name === 'table');

/** @param {Variable} variable */
const holdsEntries = (variable) =>
  variable.type === 'numeric' && (variable.isComplex || isLongTable(variable));

/**
 * The text files in a zip archive, unless it is NumPy's.
 * @param {Uint8Array} bytes
 * @param {Budget} budget
 * @returns {Companion[]}
 */
function textMembers(bytes, budget) {
  const members = [];
  for (const { name, start, unpack } of isZip(bytes) ? readZip(bytes, budget) : []) {
    if (isNpy(start)) return [];
    if (TEXT_MEMBER.test(name) && !PROSE_MEMBER.test(name)) members.push({ name, unpack });
    checkFileCount(members.length);
  }
  return members.map(({ name, unpack }) => ({ name, content: unpack() }));
}

/**
 * A bare array takes its file's name, so that "x_real.txt" and "x_imag.txt" pair up as variables
 * of these names do. A name that is taken already gets the file's before it.
 * @param {Contents} contents
 * @param {string} name
 * @param {Variable[]} earlier
 */
function namedAfterFile(contents, name, earlier) {
  const taken = new Set(earlier.map((each) => each.name));
  return contents.variables.map((variable, k) => {
    let own = k === 0 && isBare(contents) ? stemOf(name) : variable.name;
    while (taken.has(own)) own = `${stemOf(name)}.${own}`;
    return { ...variable, name: own };
  });
}

/**
 * @param {Uint8Array} bytes The main file's.
 * @param {{ name?: string, companions?: Companion[] }} options
 * @returns {Promise<Contents & Sources>}
 */
export async function readTogether(bytes, { name = 'data', companions = [] }) {
  checkFileCount(1 + companions.length);
  checkFileSize(companions.reduce((sum, each) => sum + each.content.byteLength, bytes.length));
  const budget = new Budget();
  const members = textMembers(bytes, budget);
  /** @type {Contents} */
  let main =
    members.length > 0
      ? { format: 'zip of text files', variables: [] }
      : await readContents(bytes, budget);
  if (companions.length > 0 && isBare(main) && !holdsEntries(main.variables[0])) {
    main = { format: main.format, variables: namedAfterFile(main, name, []) };
  }

  const variables = [...main.variables];
  const files = new Map();
  const unread = new Set(companions.map((file) => file.name));
  for (const file of [...members, ...companions]) {
    const read = () => readContents(fileBytes(file.content), budget);
    const contents = await readNamed(file.content, file.name, read);
    const named = namedAfterFile(contents, file.name, variables);
    // The wave number of a file is looked at even if its field is not.
    const hasField = named.some(holdsEntries);
    const own = named.map((variable) =>
      variable.type === 'numeric' && (!hasField || holdsEntries(variable))
        ? { ...variable, load: () => (unread.delete(file.name), variable.load()) }
        : variable,
    );
    files.set(file.name, own);
    variables.push(...own);
  }
  const findUnread = () =>
    Array.from(unread, (file) => ({
      code: 'file-unused',
      message: `The file ${quote(file)} is not used. Say what it holds, such as the incident field or positions. Several wave numbers must be in one file.`,
    }));
  return { ...main, variables, files, findUnread };
}
