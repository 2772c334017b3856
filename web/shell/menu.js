// The menu in the masthead. What its buttons open is loaded on demand.
import { actionButton } from '../ui/controls.js';
import { fill, find } from '../ui/dom.js';
import { openButton } from './opening.js';

/** @param {string} label @param {() => Promise<unknown>} action */
const entry = (label, action) => actionButton(label, action, { class: 'quiet' });

export function mountMenu() {
  fill(
    find('#menu'),
    entry('Gallery', async () => (await import('./gallery.js')).openGallery()),
    entry('Lessons', async () => (await import('../lessons/index.js')).openLessons()),
    openButton(),
    entry('Share', async () => (await import('../share/share-dialog.js')).openShareDialog()),
    entry('Export', async () => (await import('../share/export-dialog.js')).openExportDialog()),
  );
}
