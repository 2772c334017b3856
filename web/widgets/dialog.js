import { h, uniqueId } from './dom.js';
import { iconButton } from './icons.js';

/**
 * Shows a modal dialog, which leaves the document when it closes.
 * @param {string} title
 * @param {import('./dom.js').Child[]} content
 * @param {{ wide?: boolean }} [options]
 */
export function openDialog(title, content, { wide = false } = {}) {
  const id = uniqueId();
  const dialog = h('dialog', { class: wide && 'wide', 'aria-labelledby': id });
  dialog.append(
    h(
      'div',
      { class: 'dialog-head' },
      h('h2', { id }, title),
      iconButton('close', 'Close', () => dialog.close()),
    ),
    h('div', { class: 'dialog-body stack' }, content),
  );
  dialog.addEventListener('close', () => dialog.remove());
  // Only the backdrop reports the dialog itself as the target.
  dialog.addEventListener('pointerdown', ({ target }) => target === dialog && dialog.close());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
