// Guided lessons: the page's ways into them.
import { getState, setState } from '../../lab/state.js';
import { actionButton, button } from '../../widgets/controls.js';
import { chooseLesson } from './chooser.js';
import { addLesson, loadLesson, nextName } from './library.js';
import { play } from './player.js';
import '../dock.css';
import './lessons.css';

/** The lesson that the user has just picked. */
let picked = '';

/** @param {string} name */
function begin(name) {
  picked = name;
  // Closing first makes a lesson that is already open load again, as after an edit of its file.
  setState({ lesson: null, step: null });
  setState({ lesson: name });
}

export const openLessons = () => chooseLesson(begin);

/** @param {File} file */
export const openLessonFile = async (file) => begin((await addLesson(file)).name);

/** @param {string | undefined} next The name of the lesson that follows. */
const exitTo = (next) =>
  next
    ? button('Next lesson', () => begin(next), { class: 'primary' })
    : actionButton('All lessons', openLessons, { class: 'primary' });

/** @param {HTMLElement} container @param {AbortSignal} lifetime */
export async function mount(container, lifetime) {
  const name = String(getState().lesson);
  const isPicked = name === picked;
  picked = '';
  try {
    const entry = await loadLesson(name);
    const exit = exitTo(nextName(entry));
    if (!lifetime.aborted) play(container, lifetime, entry, { exit, isPicked });
  } catch (error) {
    if (!lifetime.aborted) setState({ lesson: null, step: null });
    throw error;
  }
}
