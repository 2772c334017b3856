// Files that the user picks or drops, each handed to the code for its kind.
import { showScene } from '../lab/actions.js';
import { engine } from '../lab/workers/pool.js';
import { filePicker } from '../widgets/controls.js';
import { h } from '../widgets/dom.js';
import { attempt, clearMessages } from '../widgets/messages.js';

/** @param {File} file */
async function openJson(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const { isSession, openSession } = await import('../files/share/session-file.js');
  if (isSession(bytes)) return openSession(bytes);
  showScene(await engine.readScene(bytes, { name: file.name }));
}

/** A lesson is known by its first line; dropping the zeros lets UTF-16 pass too. @param {File} file */
const isLesson = async (file) =>
  /^\W*bornscope lesson/i.test((await file.slice(0, 80).text()).replaceAll('\0', ''));

/** @param {File[]} files */
const openData = async (files) => (await import('../files/open/index.js')).openData(files);

/** @param {File[]} files Several are the parts of one measurement. */
async function open(...files) {
  clearMessages();
  if (files.length > 1) return openData(files);
  const [file] = files;
  if (/\.(png|jpe?g)$/i.test(file.name))
    return (await import('../figure/editor/picture.js')).openPicture(file);
  if (/\.bornscope$/i.test(file.name))
    return (await import('../course/mystery.js')).openMystery(file);
  if (/\.json$/i.test(file.name)) return openJson(file);
  if (await isLesson(file))
    return (await import('../course/lessons/index.js')).openLessonFile(file);
  return openData(files);
}

export const openButton = () =>
  h('label', { class: 'button quiet' }, 'Open a file', filePicker(open, { multiple: true }));

export function acceptDrops() {
  /** @param {boolean} isOver */
  const highlight = (isOver) => document.body.classList.toggle('dropping', isOver);
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    highlight(true);
  });
  addEventListener('dragleave', (event) => event.relatedTarget || highlight(false));
  addEventListener('drop', (event) => {
    highlight(false);
    // A dialog may have taken the files for itself.
    if (event.defaultPrevented || !event.dataTransfer?.files.length) return;
    event.preventDefault();
    attempt(open(...event.dataTransfer.files));
  });
}
