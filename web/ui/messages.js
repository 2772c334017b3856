// Messages about what the user has just done, at the foot of the window.
import { find, h } from './dom.js';
import { iconButton } from './icons.js';

const NOTICE_MILLISECONDS = 5000;

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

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
