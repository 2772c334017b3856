// The row of a lesson's steps, and the link to the present one.
import { writeLink } from '../../files/share/link.js';
import { INITIAL_STATE } from '../../lab/settings.js';
import { button } from '../../widgets/controls.js';
import { h } from '../../widgets/dom.js';
import { notify } from '../../widgets/messages.js';

/** @param {string} lesson @param {number} index */
const linkTo = (lesson, index) =>
  `#${writeLink({ ...INITIAL_STATE, lesson, step: index + 1 }, {})}`;

/** @param {string} address */
async function copy(address) {
  try {
    await navigator.clipboard.writeText(address);
    notify('The link to this step is copied.');
  } catch {
    // There is no clipboard on a site without HTTPS.
    prompt('The link to this step', address);
  }
}

/**
 * @param {Pick<import('./library.js').Entry, 'name' | 'lesson'>} entry
 * @param {number} current
 * @param {(index: number) => unknown} answerTo
 * @param {(index: number) => void} goTo
 */
export function stepLinks({ name, lesson }, current, answerTo, goTo) {
  /** @param {number} index @param {string} text @param {string} label @param {boolean} isDone */
  const mark = (index, text, label, isDone) =>
    button(text, () => goTo(index), {
      class: isDone ? 'mark done' : 'mark',
      title: label,
      'aria-label': label,
      'aria-current': index === current && 'step',
    });
  const marks = lesson.steps.map(({ title }, k) =>
    mark(k, String(k + 1), `Step ${k + 1}: ${title}`, answerTo(k) !== undefined),
  );
  const address = new URL(linkTo(name, current), location.href).href;
  return h(
    'nav',
    { class: 'wrap', 'aria-label': 'Steps' },
    marks,
    mark(marks.length, '≡', 'Recap', false),
    button('Link', () => copy(address), { class: 'quiet', title: 'Copy a link to this step' }),
  );
}
