// Where lessons come from: the page itself, a file that was opened, or the site's lessons/ folder.
import * as v from 'valibot';
import { fromBase64Url, toBase64Url } from '../../files/share/packing.js';
import { messageOf } from '../../widgets/messages.js';
import { fetchHosted } from './hosted.js';
import { checkedLesson, isLessonName, namedNext } from './steps.js';
import { recall, remember } from './storage.js';

/** @type {Record<string, string>} */
const TEXTS = import.meta.glob('./texts/*.txt', { query: '?raw', import: 'default', eager: true });

/** By name, in the order of the course: "./texts/1-waves.txt" is "waves". */
const BUILT_IN = new Map(
  Object.entries(TEXTS).map(([file, text]) => [
    file.replace(/^.*\/\d+-|\.txt$/g, ''),
    new TextEncoder().encode(text),
  ]),
);

const OPENED_PREFIX = 'file:';
const MOST_OPENED = 20;
const OPENED = v.fallback(v.array(v.tuple([v.string(), v.string()])), []);

const opened = () => new Map(v.parse(OPENED, recall('opened')));

export const builtInNames = [...BUILT_IN.keys()];
export const openedNames = () => [...opened().keys()];

/** @param {string} name @returns {string} As the user knows the lesson. */
export const fileNameOf = (name) =>
  name.startsWith(OPENED_PREFIX) ? name.slice(OPENED_PREFIX.length) : `${name}.txt`;

/** @param {string} name @param {Uint8Array} bytes */
function read(name, bytes) {
  try {
    return { name, bytes, lesson: checkedLesson(bytes) };
  } catch (error) {
    throw new Error(`${fileNameOf(name)}: ${messageOf(error)}`, { cause: error });
  }
}

/** @typedef {ReturnType<typeof read>} Entry */

/** @param {string} name @returns {Promise<Entry>} */
export async function loadLesson(name) {
  const stored = opened().get(name);
  const own = BUILT_IN.get(name) ?? (stored && fromBase64Url(stored));
  if (own) return read(name, own);
  const hosted = isLessonName(name) && (await fetchHosted(name, (bytes) => read(name, bytes)));
  if (hosted) return hosted;
  throw new Error(`The lesson ${fileNameOf(name)} is not here. Ask for its file, and open that.`);
}

/** @param {Entry} entry @returns {string | undefined} The name of the lesson that follows it. */
export const nextName = ({ name, lesson }) =>
  namedNext(lesson) ?? builtInNames.find((_, k) => builtInNames[k - 1] === name);

/**
 * Checks a lecturer's file and keeps it, in place of an earlier one of that name.
 * @param {File} file
 * @returns {Promise<Entry>}
 */
export async function addLesson(file) {
  const name = OPENED_PREFIX + file.name.slice(-100);
  const entry = read(name, new Uint8Array(await file.arrayBuffer()));
  remember('opened', [...opened().set(name, toBase64Url(entry.bytes))].slice(-MOST_OPENED));
  return entry;
}
