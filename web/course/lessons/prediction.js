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
    { class: 'stack question', onsubmit },
    h('fieldset', {}, h('legend', {}, render(question)), options.length > 0 ? choices : words),
    buttonRow(
      h('button', { class: 'primary' }, 'Try it'),
      button('Just show me', () => onTry(null), { class: 'quiet' }),
    ),
  );
}

/** @param {LessonStep} step @param {Render} render @param {Prediction} prediction */
export function settledQuestion({ question = [], options }, render, prediction) {
  const rows = options.flatMap(({ text, isRight }, k) => {
    const isChosen = k === prediction;
    const verdict = isRight ? (isChosen ? 'As you predicted' : 'What happens') : 'You predicted';
    const row = () =>
      h(
        'p',
        { class: `verdict ${isRight ? 'right' : 'wrong'}` },
        h('strong', {}, verdict),
        h('span', {}, render(text)),
      );
    return isRight || isChosen ? [row()] : [];
  });
  const own =
    typeof prediction === 'string' &&
    h('p', { class: 'verdict' }, h('strong', {}, 'You predicted'), h('span', {}, prediction));
  return h(
    'div',
    { class: 'stack question' },
    h('p', { class: 'asked' }, render(question)),
    own,
    rows,
  );
}
