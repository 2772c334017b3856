// What takes over the page: a lesson, an assignment or a game. Each is loaded when it is first needed.
import { getState, watchState } from '../lab/state.js';
import { find } from '../widgets/dom.js';
import { successiveSignals } from '../widgets/jobs.js';
import { attempt } from '../widgets/messages.js';

/** @import { State } from '../lab/settings.js' */

/**
 * Mounts a guide afresh whenever its subject changes, and hides it while there is none.
 * @param {HTMLElement} container
 * @param {(state: State) => unknown} subjectOf
 * @param {() => Promise<import('../views/views.js').View>} load
 */
function follow(container, subjectOf, load) {
  /** @type {unknown} */
  let subject;
  const nextSignal = successiveSignals();
  watchState(['lesson', 'file', 'game'], (state) => {
    if (subjectOf(state) === subject) return;
    subject = subjectOf(state);
    const signal = nextSignal();
    container.replaceChildren();
    container.hidden = !subject;
    if (subject) attempt(load().then((guide) => signal.aborted || guide.mount(container, signal)));
  });
}

/** The name of the assignment that the About page offers. */
const SAMPLE = 'Sample mystery';

const loadSample = () => import('./sample-mystery.js');

export function mountGuides() {
  follow(
    find('#lesson'),
    ({ lesson }) => lesson,
    () => import('../course/lessons/index.js'),
  );
  follow(
    find('#mystery'),
    ({ file }) => file?.mystery,
    () => (getState().file?.name === SAMPLE ? loadSample() : import('../course/mystery.js')),
  );
  follow(
    find('#game'),
    ({ game }) => game,
    () => import('../views/game/index.js'),
  );
  if (new URLSearchParams(location.search).has('mystery'))
    attempt(loadSample().then((sample) => sample.open(SAMPLE)));
}
