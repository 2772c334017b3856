// Guided lessons: the page's ways into them.
import { INITIAL_STATE, changedSettings } from '../../lab/settings.js';
import { getState, setState } from '../../lab/state.js';
import { attempt } from '../../widgets/messages.js';
import { isSame } from '../../widgets/store.js';
import { chooseLesson } from './chooser.js';
import { addLesson, loadLesson } from './library.js';
import { play } from './player.js';
import './lessons.css';

/** The lesson that the user has just picked, as opposed to one that the address names. */
let picked = '';

/** @param {string} name */
function begin(name) {
  picked = name;
  // Closing first makes a lesson that is already open load again, as after an edit of its file.
  setState({ lesson: null });
  setState({ lesson: name });
}

export const openLessons = () => chooseLesson(begin);

/** @param {File} file */
export const openLessonFile = async (file) => begin((await addLesson(file)).name);

function onFinish() {
  setState({ lesson: null });
  attempt(openLessons());
}

/** Whether the address holds more than the lesson's name, as it does after a reload. */
function holdsWork() {
  const state = { ...getState(), lesson: null };
  return !isSame(
    [changedSettings(state), state.scene, state.file],
    [{}, INITIAL_STATE.scene, null],
  );
}

/** @param {HTMLElement} container @param {AbortSignal} lifetime */
export async function mount(container, lifetime) {
  const name = String(getState().lesson);
  const keepState = name !== picked && holdsWork();
  picked = '';
  try {
    const entry = await loadLesson(name);
    if (!lifetime.aborted) play(container, lifetime, entry, { keepState, onFinish });
  } catch (error) {
    if (!lifetime.aborted) setState({ lesson: null });
    throw error;
  }
}
