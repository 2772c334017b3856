// The end of a lesson: what it has shown, how the predictions fared, and where to go next.
import { button } from '../../widgets/controls.js';
import { h } from '../../widgets/dom.js';
import { renderText } from './text.js';

/** @import { Lesson, LessonStep } from 'bornscope' */
/** @import { Prediction } from './progress.js' */

/** @param {LessonStep} step @param {Prediction | undefined} prediction */
function judge({ question, options }, prediction) {
  if (prediction === undefined) return { tone: '', words: 'Not yet tried' };
  if (!question || typeof prediction !== 'number') return { tone: '', words: 'Done' };
  return options[prediction]?.isRight
    ? { tone: 'right', words: 'As you predicted' }
    : { tone: 'wrong', words: 'A surprise' };
}

/**
 * @param {Lesson} lesson
 * @param {(index: number) => Prediction | undefined} answerTo
 * @param {(index: number) => void} goTo
 */
export function recapOf({ recap = [], steps }, answerTo, goTo) {
  const rows = steps.map((step, k) => {
    const { tone, words } = judge(step, answerTo(k));
    const title = button(`${k + 1}. ${step.title}`, () => goTo(k), { class: 'quiet' });
    return h('li', {}, title, h('span', { class: tone }, words));
  });
  return [
    ...recap.map((pieces) => h('p', { class: 'prose' }, renderText(pieces))),
    h('ol', { class: 'recap' }, rows),
  ];
}
