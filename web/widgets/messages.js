// Telling the user what has just happened, at the foot of the window or in place.
import { BornscopeError } from 'bornscope';
import { find, h } from './dom.js';
import { iconButton } from './icons.js';
import { track } from './jobs.js';

const NOTICE_MILLISECONDS = 5000;

/** Without the remedies that the API words as options, which mean nothing here. @param {unknown} error */
export function messageOf(error) {
  if (error instanceof BornscopeError && error.details.finding) {
    const { file, finding } = error.details;
    return file ? `${file}: ${finding}` : String(finding);
  }
  const message = error instanceof Error ? error.message : String(error);
  // Browsers give no code for a script that could not be fetched, and each has its own words.
  const isMissingPart = /dynamically imported module|module script failed|Unable to preload/.test(
    message,
  );
  return isMissingPart
    ? 'A part of the page could not be loaded. Check the connection and reload.'
    : message;
}

/**
 * @param {'alert' | 'status'} role
 * @param {string} text
 */
function show(role, text) {
  const message = h('div', { class: 'message raised', role }, h('p', {}, text));
  message.append(iconButton('close', 'Dismiss', () => message.remove()));
  find('#messages').replaceChildren(message);
  return message;
}

/** @param {string} text Leaves by itself. */
export function notify(text) {
  const message = show('status', text);
  setTimeout(() => message.remove(), NOTICE_MILLISECONDS);
}

/** @param {unknown} error Stays until it is dismissed or replaced. */
export function showError(error) {
  show('alert', messageOf(error));
}

export const clearMessages = () => find('#messages').replaceChildren();

/**
 * Counts the page as busy until `work` settles, and shows its failure as a message.
 * @param {Promise<unknown>} work
 */
export const attempt = (work) => track(work).catch(showError);

/** A failure, to be shown in place of a result. @param {unknown} error */
export const faultNote = (error) =>
  h('p', { class: 'note fault', role: 'alert' }, messageOf(error));
