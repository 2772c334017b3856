// The list of lessons, with the student's progress, and the way to a lecturer's own.
import { button } from '../../widgets/controls.js';
import { openDialog } from '../../widgets/dialog.js';
import { h } from '../../widgets/dom.js';
import { download } from '../../widgets/download.js';
import { icon } from '../../widgets/icons.js';
import { builtInNames, fileNameOf, loadLesson, openedNames } from './library.js';
import { loadProgress } from './progress.js';
import { renderText } from './text.js';

/** @import { Entry } from './library.js' */

/** @param {Entry} entry @param {() => void} onChoose */
function row({ name, lesson, bytes }, onChoose) {
  const { length } = lesson.steps;
  const done = loadProgress(name, lesson).countDone();
  const number = builtInNames.indexOf(name) + 1;
  const words = h(
    'span',
    {},
    h('strong', {}, number ? `${number}. ${lesson.title}` : lesson.title),
    ' ',
    renderText(lesson.summary[0] ?? []),
  );
  const steps = `${length} ${length === 1 ? 'step' : 'steps'}`;
  return h(
    'li',
    {},
    button(words, onChoose, { class: 'card' }),
    h('span', { class: 'hint' }, done === 0 ? steps : `${done} of ${steps} done`),
    button([icon('download'), fileNameOf(name)], () => download(fileNameOf(name), bytes), {
      class: 'quiet',
      'aria-label': `Download ${fileNameOf(name)}`,
    }),
  );
}

/** @param {(name: string) => void} onChoose */
export async function chooseLesson(onChoose) {
  const loaded = await Promise.allSettled([...builtInNames, ...openedNames()].map(loadLesson));
  const rows = loaded
    .flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []))
    .map((entry) => row(entry, () => (dialog.close(), onChoose(entry.name))));
  const advice =
    'Teaching? Each lesson is a plain text file. Download one, change it in any editor, and give ' +
    'it to “Open a file”. Your students open it the same way.';
  const content = [
    h('ul', { class: 'gallery lessons' }, rows),
    h('p', { class: 'caption' }, advice),
  ];
  const dialog = openDialog('Lessons', content, { wide: true });
}
