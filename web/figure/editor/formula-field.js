import { BornscopeError } from 'bornscope';
import { engine } from '../../lab/workers/pool.js';
import { field, textInput } from '../../widgets/controls.js';
import { fill, h, uniqueId } from '../../widgets/dom.js';
import { newestOnly } from '../../widgets/jobs.js';
import { messageOf } from '../../widgets/messages.js';

const HINT = 'In x, y, r and phi, such as exp(-9r^2) * (x > 0).';

/**
 * A box for a formula. What is typed takes effect as soon as it is right; a fault is marked in place.
 * @param {import('../../widgets/controls.js').Binding<string>} binding
 */
export function formulaField(binding) {
  const note = h('p', { class: 'hint formula-note', id: uniqueId(), 'aria-live': 'polite' }, HINT);
  // An invisible copy of the text lies over the box and carries the mark.
  const copy = h('div', { class: 'copy', 'aria-hidden': 'true' });
  const input = textInput({
    spellcheck: 'false',
    autocapitalize: 'off',
    'aria-describedby': note.id,
  });

  /** @param {unknown} [error] */
  function mark(error) {
    input.setAttribute('aria-invalid', String(Boolean(error)));
    note.textContent = error ? messageOf(error) : HINT;
    note.classList.toggle('fault', Boolean(error));
    const details = error instanceof BornscopeError ? error.details : {};
    const start = Number(details.position ?? 0);
    const fault = input.value.slice(start, start + Number(details.length ?? Infinity)) || ' ';
    fill(copy, error ? [input.value.slice(0, start), h('mark', {}, fault)] : []);
    copy.scrollLeft = input.scrollLeft;
  }

  const checker = newestOnly(
    async (/** @type {{ text: string, draft?: false }} */ { text }, signal) => {
      await engine.checkFormula(text);
      signal.throwIfAborted();
      mark();
      if (input.isConnected) binding.set(text);
    },
    mark,
  );

  input.addEventListener('input', () => checker.request({ text: input.value }));
  input.addEventListener('scroll', () => (copy.scrollLeft = input.scrollLeft));
  binding.watch((text) => {
    if (input.value !== text) input.value = text;
    mark();
  });
  const element = field('Formula', input, h('div', { class: 'formula-box' }, input, copy));
  element.classList.add('long');
  element.append(note);
  return element;
}
