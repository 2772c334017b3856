// Says what the laboratory is doing: `<main data-state>`, the progress bar and the notes.
import { cancel, lab, recompute } from '../lab/lab.js';
import { isSame } from '../state/settings.js';
import { timeline, undo } from '../state/state.js';
import { button } from '../ui/controls.js';
import { fill, find, h } from '../ui/dom.js';
import { activity } from '../workers/jobs.js';

/** @import { Outcome } from '../lab/lab.js' */

function mountProgress() {
  const [stage, bar] = [h('span'), h('progress', { max: 1, 'aria-label': 'Progress' })];
  const box = h('div', { id: 'progress' }, stage, bar, button('Cancel', cancel));
  find('main').append(box);
  lab.watch(['progress'], ({ progress }) => {
    box.hidden = !progress;
    stage.textContent = progress?.stage ?? '';
    bar.value = progress?.fraction ?? 0;
  });
}

/** @param {Outcome} outcome */
const warningsOf = ({ data, reconstruction }) => [
  ...new Set([...(data.summary?.warnings ?? []), ...reconstruction.summary.warnings]),
];

/** @param {{ message: string, isCancelled?: boolean }} problem */
function problemNote({ message, isCancelled }) {
  if (isCancelled) return h('p', { class: 'note' }, message, button('Compute', recompute));
  const remedy = timeline.get().past.length > 0 && button('Undo the change', undo);
  return h('p', { class: 'note fault', role: 'alert' }, message, remedy);
}

function mountNotes() {
  /** @type {unknown} */
  let shown;
  lab.watch(['outcome', 'problem'], ({ outcome, problem }) => {
    const warnings = outcome ? warningsOf(outcome) : [];
    // Notes that came and went during a drag would make the page jump.
    if (
      isSame(shown, problem ?? warnings) ||
      (!problem && outcome?.state.draft && Array.isArray(shown))
    )
      return;
    shown = problem ?? warnings;
    const notes = problem
      ? problemNote(problem)
      : warnings.map((text) => h('p', { class: 'note' }, text));
    fill(find('#notes'), notes);
  });
}

function showState() {
  const { problem } = lab.get();
  const settled = problem && !problem.isCancelled ? 'error' : 'ready';
  find('main').dataset.state = activity.get().jobs > 0 ? 'busy' : settled;
}

export function mountStatus() {
  mountProgress();
  mountNotes();
  activity.watch(['jobs'], showState);
  lab.watch(['problem'], showState);
}
