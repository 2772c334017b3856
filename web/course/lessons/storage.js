// Keeps progress, and lessons opened from files, in this browser.

const PREFIX = 'bornscope.lessons.1.';

/** Where the browser refuses to store, values last for the visit. @type {Map<string, string>} */
const memory = new Map();

/** @param {string} key @returns {unknown} */
export function recall(key) {
  try {
    return JSON.parse(memory.get(key) ?? localStorage.getItem(PREFIX + key) ?? 'null');
  } catch {
    return null;
  }
}

/** @param {string} key @param {unknown} value */
export function remember(key, value) {
  const json = JSON.stringify(value);
  try {
    localStorage.setItem(PREFIX + key, json);
    memory.delete(key);
  } catch {
    memory.set(key, json);
  }
}
