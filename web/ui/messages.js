// Messages about what the user has just done, at the foot of the window.
import { find, h } from './dom.js';
import { iconButton } from './icons.js';

const NOTICE_MILLISECONDS = 5000;

/** @param {unknown} error */
export function messageOf(error) {
  const message = error instanceof Error ? error.message : String(error);
  // Each browser has its own words for a part of the page that could not be fetched.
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
 * @param {Node} [action]
 */
function show(role, text, action) {
  const message = h('div', { class: 'message', role }, h('p', {}, text), action);
  message.append(iconButton('close', 'Dismiss', () => message.remove()));
  find('#messages').replaceChildren(message);
  return message;
}

/**
 * Tells the user something. The message leaves by itself, unless it offers an action.
 * @param {string} text
 * @param {Node} [action]
 */
export function notify(text, action) {
  const message = show('status', text, action);
  if (!action) setTimeout(() => message.remove(), NOTICE_MILLISECONDS);
}

/** @param {unknown} error Stays until it is dismissed or replaced. */
export function showError(error) {
  show('alert', messageOf(error));
}

export const clearMessages = () => find('#messages').replaceChildren();
