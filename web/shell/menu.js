// The menu in the masthead. What its buttons open is loaded on demand.
import { button } from '../ui/controls.js';
import { fill, find } from '../ui/dom.js';
import { showError } from '../ui/messages.js';
import { track } from '../workers/jobs.js';
import { openButton } from './opening.js';

/** @param {string} label @param {() => Promise<unknown>} action */
const entry = (label, action) =>
  button(label, () => track(action()).catch(showError), { class: 'quiet' });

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
