// The menu in the masthead. What its buttons open is loaded on demand.
import { actionButton } from '../widgets/controls.js';
import { fill, find, h } from '../widgets/dom.js';
import { openButton } from './opening.js';

/** @param {string} label @param {() => Promise<unknown>} action */
const entry = (label, action) => actionButton(label, action, { class: 'quiet' });

export function mountMenu() {
  fill(
    find('#menu'),
    entry('Gallery', async () => (await import('./gallery.js')).openGallery()),
    entry('Lessons', async () => (await import('../course/lessons/index.js')).openLessons()),
    openButton(),
    entry('Share', async () => (await import('../files/share/share-dialog.js')).openShareDialog()),
    entry('Export', async () =>
      (await import('../files/share/export-dialog.js')).openExportDialog(),
    ),
    h('a', { class: 'button quiet', href: './about.html' }, 'About'),
  );
}
