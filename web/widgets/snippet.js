import { button } from './controls.js';
import { h } from './dom.js';

/**
 * Text to take away, with a button that copies it.
 * @param {string} title
 * @param {string} action The button's label.
 * @param {string} text
 */
export function snippet(title, action, text) {
  const rows = Math.min(7, text.split('\n').length);
  const box = h('textarea', { readonly: true, rows, 'aria-label': title }, text);
  const status = h('span', { class: 'hint', role: 'status' });
  async function copy() {
    try {
      await navigator.clipboard.writeText(box.value);
      status.textContent = 'Copied';
    } catch {
      // There is no clipboard on a site without HTTPS.
      box.select();
      status.textContent = 'Selected: press Ctrl+C or ⌘C';
    }
  }
  const head = h('div', { class: 'panel-head' }, h('h3', {}, title), status, button(action, copy));
  return h('div', { class: 'snippet' }, head, box);
}
