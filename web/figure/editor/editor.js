import { find } from '../../widgets/dom.js';
import { attempt } from '../../widgets/messages.js';
import { undoOrRedo } from './keyboard.js';
import { editor } from './selection.js';

/** @type {Promise<unknown> | undefined} */
let toolbar;

/** The tools are fetched when the editor is first opened. */
export const toolbarLoaded = () =>
  (toolbar ??= attempt(import('./toolbar.js').then((code) => code.mountToolbar(find('#editor')))));

/** @param {{ withToolbar: boolean }} options */
export function mountEditor({ withToolbar }) {
  addEventListener('keydown', undoOrRedo);
  if (!withToolbar) return;
  editor.watch(['isOpen'], ({ isOpen }) => {
    if (isOpen) toolbarLoaded();
    else editor.set({ tool: 'select', selected: null });
    find('#editor').hidden = !isOpen;
  });
}
