// Keeps in this browser what a link cannot hold: an opened file, or a large scene.

/** @import { State } from '../../lab/settings.js' */

/** @typedef {Pick<State, 'scene' | 'file' | 'compare'>} Work */

const TABLE = 'work';

/** The oldest records make room. */
const MOST_RECORDS = 12;

/** @template Value @param {IDBRequest<Value>} request @returns {Promise<Value>} */
const answer = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** @type {Promise<IDBDatabase> | undefined} */
let database;

/** @param {IDBTransactionMode} mode */
async function table(mode) {
  if (!database) {
    const request = indexedDB.open('bornscope', 1);
    request.onupgradeneeded = () => request.result.createObjectStore(TABLE);
    database = answer(request);
  }
  return (await database).transaction(TABLE, mode).objectStore(TABLE);
}

/** Keys start with the time, so that they sort by age. */
const newKey = () => `${Date.now().toString(36)}${Math.random().toString(36).slice(2, 6)}`;

/** What was last saved or loaded. Only the tab that made a record changes it. */
let last = { work: /** @type {Work | undefined} */ (undefined), key: '', isOwn: false };

/**
 * @param {Work} work
 * @param {boolean} keepsLast Whether the history still leads to the last record.
 * @returns {Promise<string>} The key to load it by.
 */
export async function saveLocally({ scene, file, compare }, keepsLast) {
  const { work } = last;
  if (work?.scene === scene && work.file === file && work.compare === compare) return last.key;
  const ownKey = last.isOwn && !keepsLast ? last.key : newKey();
  const records = await table('readwrite');
  const others = (await answer(records.getAllKeys())).filter((key) => key !== ownKey);
  for (const key of others.slice(0, 1 - MOST_RECORDS)) records.delete(key);
  records.put({ scene, file, compare }, ownKey);
  const { transaction } = records;
  await new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
  last = { work: { scene, file, compare }, key: ownKey, isOwn: true };
  return ownKey;
}

/** @param {string} key @returns {Promise<Work>} */
export async function loadLocally(key) {
  if (key === last.key && last.work) return last.work;
  const work = await answer((await table('readonly')).get(key));
  if (work) return (last = { work, key, isOwn: false }).work;
  throw new Error(
    'It names work that is kept in another browser. Ask for the file that "Share" offers there.',
  );
}
