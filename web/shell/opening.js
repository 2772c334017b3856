// Files that the user picks or drops, each handed to the code for its kind.
import { openPicture } from '../editor/picture.js';
import { showScene } from '../lab/actions.js';
import { h } from '../ui/dom.js';
import { clearMessages, showError } from '../ui/messages.js';
import { track } from '../workers/jobs.js';
import { engine } from '../workers/pool.js';

/** @param {File} file */
async function openJson(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const { isSession, openSession } = await import('../share/session-file.js');
  if (isSession(bytes)) return openSession(bytes);
  showScene(await engine.readScene(bytes, { name: file.name }));
}

/** A lesson is known by its first line; dropping the zeros lets UTF-16 pass too. @param {File} file */
const isLesson = async (file) =>
  /^\W*bornscope lesson/i.test((await file.slice(0, 80).text()).replaceAll('\0', ''));

/** @param {File} file */
async function route(file) {
  if (/\.(png|jpe?g)$/i.test(file.name)) return openPicture(file);
  if (/\.bornscope$/i.test(file.name))
    return (await import('../mystery/index.js')).openMystery(file);
  if (/\.json$/i.test(file.name)) return openJson(file);
  if (await isLesson(file)) return (await import('../lessons/index.js')).openLessonFile(file);
  return (await import('../open/index.js')).openData(file);
}

/** @param {File | undefined} file */
async function open(file) {
  if (!file) return;
  clearMessages();
  await track(route(file)).catch(showError);
}

export function openButton() {
  const input = h('input', { type: 'file' });
  input.addEventListener('change', async () => {
    await open(input.files?.[0]);
    input.value = '';
  });
  return h('label', { class: 'button quiet' }, 'Open a file', input);
}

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
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    open(event.dataTransfer.files[0]);
  });
}
