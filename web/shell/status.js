// Says what the laboratory is doing, in `<main data-state>`.
import { lab } from '../lab/lab.js';
import { find } from '../widgets/dom.js';
import { activity } from '../widgets/jobs.js';

function showState() {
  const { problem } = lab.get();
  const settled = problem && !problem.isCancelled ? 'error' : 'ready';
  find('main').dataset.state = activity.get().jobs > 0 ? 'busy' : settled;
}

export function mountStatus() {
  activity.watch(['jobs'], showState);
  lab.watch(['problem'], showState);
}
