// The questions as folds: those that the file raises stand open in front, and the rest wait below.
import { h, hint, reveal } from '../../widgets/dom.js';
import { frequencyPicker, optionField } from './option-fields.js';
import { QUESTIONS } from './questions.js';

/** @import { Form } from './option-fields.js' */

/** @param {import('./questions.js').Question} question @param {Form} form */
function createFold({ title, options, hint: advice, fits = (kind) => kind !== 'fresnel' }, form) {
  const fields = options.map((name) => optionField(name, form));
  const element = h(
    'details',
    { class: 'question' },
    h('summary', {}, title),
    h('div', { class: 'answers' }, fields, advice && hint(advice)),
  );
  let isRaised = false;
  const update = () => (element.hidden = !isRaised && !fits(form.findings.get().kind));
  form.findings.watch(['kind'], update);
  return {
    element,
    fieldOf: (/** @type {string} */ name) => fields[options.indexOf(name)],
    raise() {
      // The Institut Fresnel's frequencies have boxes to tick in place of this question.
      isRaised = !options.includes('frequency') || form.findings.get().kind !== 'fresnel';
      update();
    },
  };
}

/** @param {Form} form */
export function createQuestionnaire(form) {
  const folds = QUESTIONS.map((question) => createFold(question, form));
  const raised = h('div', { class: 'raised-questions' }, frequencyPicker(form));
  const waiting = h(
    'section',
    { class: 'other-questions' },
    h('h3', {}, 'If something is not right'),
    folds.map(({ element }) => element),
  );
  return {
    raised,
    waiting,

    /**
     * Opens the question that an option answers. One that is open already stays under the pointer.
     * @param {string} name
     * @param {{ isNeeded?: boolean }} [options] Whether nothing can be read without the answer.
     */
    ask(name, { isNeeded = false } = {}) {
      const fold = folds.find((each) => each.fieldOf(name));
      if (!fold) return;
      fold.raise();
      if (!fold.element.open) raised.append(Object.assign(fold.element, { open: true }));
      const isTyping = document.activeElement?.matches('input[type="text"]');
      const box = fold.fieldOf(name).querySelector('input[type="text"]');
      if (!isNeeded || isTyping || !(box instanceof HTMLElement)) return;
      box.focus({ preventScroll: true });
      reveal(box);
    },
  };
}
