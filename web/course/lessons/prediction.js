// The question of a step: open until the student tries it, and then settled.
import { button, buttonRow } from '../../widgets/controls.js';
import { h, uniqueId } from '../../widgets/dom.js';

/** @import { LessonStep } from 'bornscope' */
/** @import { Prediction } from './progress.js' */

/** @typedef {ReturnType<typeof import('./text.js').stepRenderer>} Render */

/**
 * @param {LessonStep} step
 * @param {Render} render
 * @param {(prediction: Prediction) => void} onTry
 */
export function openQuestion({ question = [], options }, render, onTry) {
  const name = uniqueId();
  const radios = options.map(() => h('input', { type: 'radio', name, required: true }));
  const words = h('textarea', {
    rows: 2,
    maxlength: 1000,
    required: true,
    'aria-label': 'Your prediction',
  });
  const choices = options.map(({ text }, k) =>
    h('label', { class: 'option' }, radios[k], h('span', {}, render(text))),
  );
  /** @param {Event} event */
  function onsubmit(event) {
    event.preventDefault();
    onTry(options.length > 0 ? radios.findIndex(({ checked }) => checked) : words.value);
  }
  return h(
    'form',
    { class: 'stack question raised', onsubmit },
    h('fieldset', {}, h('legend', {}, render(question)), options.length > 0 ? choices : words),
    buttonRow(
      h('button', { class: 'primary' }, 'Try it'),
      button('Just show me', () => onTry(null), { class: 'quiet' }),
    ),
  );
}

/** @param {LessonStep} step @param {Render} render @param {Prediction} prediction */
export function settledQuestion({ question = [], options }, render, prediction) {
  /** @type {(tone: string, heading: string, words: string | ReturnType<Render>) => HTMLElement} */
  const verdict = (tone, heading, words) =>
    h('p', { class: `verdict ${tone}` }, h('strong', {}, heading), h('span', {}, words));
  const rows = options.map(({ text, isRight }, k) => {
    const isChosen = k === prediction;
    if (!isRight) return isChosen && verdict('wrong', 'You predicted', render(text));
    return verdict('right', isChosen ? 'As you predicted' : 'What happens', render(text));
  });
  const own = typeof prediction === 'string' && verdict('', 'You predicted', prediction);
  const asked = h('p', { class: 'asked' }, render(question));
  return h('div', { class: 'stack question raised' }, asked, own, rows);
}
