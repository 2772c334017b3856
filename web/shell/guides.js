// The strips above the figure: a lesson, or an assignment. Each is loaded when it is first needed.
import { watchState } from '../state/state.js';
import { find } from '../ui/dom.js';
import { showError } from '../ui/messages.js';
import { track } from '../workers/jobs.js';

/** @import { State } from '../state/settings.js' */

/**
 * Mounts a strip afresh whenever its subject changes, and hides it while there is none.
 * @param {HTMLElement} container
 * @param {(state: State) => unknown} subjectOf
 * @param {() => Promise<import('../views/views.js').View>} load
 */
function follow(container, subjectOf, load) {
  /** @type {unknown} */
  let subject;
  let mounted = new AbortController();
  watchState(['lesson', 'file'], (state) => {
    if (subjectOf(state) === subject) return;
    subject = subjectOf(state);
    mounted.abort();
    const { signal } = (mounted = new AbortController());
    container.replaceChildren();
    container.hidden = !subject;
    if (subject)
      track(load().then((guide) => signal.aborted || guide.mount(container, signal))).catch(
        showError,
      );
  });
}

export function mountGuides() {
  follow(
    find('#lesson'),
    ({ lesson }) => lesson,
    () => import('../lessons/index.js'),
  );
  follow(
    find('#mystery'),
    ({ file }) => file?.mystery,
    () => import('../mystery/index.js'),
  );
}
