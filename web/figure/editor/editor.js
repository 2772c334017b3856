import { find } from '../../widgets/dom.js';
import { undoOrRedo } from './keyboard.js';
import { editor } from './selection.js';
import { mountToolbar } from './toolbar.js';

/** @param {{ withToolbar: boolean }} options */
export function mountEditor({ withToolbar }) {
  addEventListener('keydown', undoOrRedo);
  if (!withToolbar) return;
  const fold = find('#editor');
  editor.watch(['isOpen'], ({ isOpen }) => {
    if (isOpen && !fold.hasChildNodes()) mountToolbar(fold);
    if (!isOpen) editor.set({ tool: 'select', selected: null });
    fold.hidden = !isOpen;
  });
}
