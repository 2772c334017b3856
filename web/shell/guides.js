// The strips above the figure: a lesson, or an assignment. Each is loaded when it is first needed.
import { watchState } from '../lab/state.js';
import { find } from '../widgets/dom.js';
import { successiveSignals } from '../widgets/jobs.js';
import { attempt } from '../widgets/messages.js';

/** @import { State } from '../lab/settings.js' */

/**
 * Mounts a strip afresh whenever its subject changes, and hides it while there is none.
 * @param {HTMLElement} container
 * @param {(state: State) => unknown} subjectOf
 * @param {() => Promise<import('../views/views.js').View>} load
 */
function follow(container, subjectOf, load) {
  /** @type {unknown} */
  let subject;
  const nextSignal = successiveSignals();
  watchState(['lesson', 'file'], (state) => {
    if (subjectOf(state) === subject) return;
    subject = subjectOf(state);
    const signal = nextSignal();
    container.replaceChildren();
    container.hidden = !subject;
    if (subject) attempt(load().then((guide) => signal.aborted || guide.mount(container, signal)));
  });
}

export function mountGuides() {
  follow(
    find('#lesson'),
    ({ lesson }) => lesson,
    () => import('../course/lessons/index.js'),
  );
  follow(
    find('#mystery'),
    ({ file }) => file?.mystery,
    () => import('../course/mystery.js'),
  );
}
