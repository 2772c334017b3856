import { h } from './dom.js';

/** Browsers read the file some time after the click. */
const LIFETIME_MILLISECONDS = 60_000;

/**
 * Hands a file to the user.
 * @param {string} name
 * @param {Uint8Array | string} content
 */
export function download(name, content) {
  const href = URL.createObjectURL(new Blob([/** @type {BlobPart} */ (content)]));
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), LIFETIME_MILLISECONDS);
}

/** @param {string} title @returns {string} The title as the stem of a file's name. */
export const fileStem = (title) =>
  title
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join('-')
    .slice(0, 60) ?? 'bornscope';
