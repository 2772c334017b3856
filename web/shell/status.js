// Says what the laboratory is doing: `<main data-state>` and the progress bar.
import { cancel, lab } from '../lab/lab.js';
import { button } from '../widgets/controls.js';
import { find, h } from '../widgets/dom.js';
import { activity } from '../widgets/jobs.js';

function mountProgress() {
  const [stage, bar] = [h('span'), h('progress', { max: 1, 'aria-label': 'Progress' })];
  const box = h('div', { id: 'progress', class: 'raised' }, stage, bar, button('Cancel', cancel));
  find('main').append(box);
  lab.watch(['progress'], ({ progress }) => {
    box.hidden = !progress;
    stage.textContent = progress?.stage ?? '';
    bar.value = progress?.fraction ?? 0;
  });
}

function showState() {
  const { problem } = lab.get();
  const settled = problem && !problem.isCancelled ? 'error' : 'ready';
  find('main').dataset.state = activity.get().jobs > 0 ? 'busy' : settled;
}

export function mountStatus() {
  mountProgress();
  activity.watch(['jobs'], showState);
  lab.watch(['problem'], showState);
}
