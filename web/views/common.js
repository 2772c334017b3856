// What the views share: their explanation, their layout and following the laboratory.
import { lab } from '../lab/lab.js';
import { getState, watchState } from '../lab/state.js';
import { fill, h, setAttributes } from '../widgets/dom.js';
import { newestOnly } from '../widgets/jobs.js';
import { math, prose } from '../widgets/math.js';
import { faultNote } from '../widgets/messages.js';

/** @import { Outcome } from '../lab/lab.js' */
/** @import { State } from '../lab/settings.js' */

/** @param {string} text With formulas between dollar signs. @param {string} tex */
export const explanation = (text, tex) =>
  h(
    'div',
    { class: 'explanation wrap' },
    h('p', { class: 'prose' }, prose(text)),
    math(tex, { display: true }),
  );

/** @param {Record<string, { element: HTMLElement }>} panels By the names that lessons know. */
export const panelRow = (panels) =>
  h(
    'div',
    { class: 'panels' },
    Object.entries(panels).map(([name, { element }]) =>
      setAttributes(element, { 'data-plot': name }),
    ),
  );

/**
 * Runs `work` for the newest request for as long as a view is open, and shows its failures there.
 * @template {{ draft?: boolean }} Request
 * @param {HTMLElement} container
 * @param {AbortSignal} lifetime
 * @param {(request: Request, signal: AbortSignal) => Promise<unknown>} work
 */
export function viewJob(container, lifetime, work) {
  const slot = container.appendChild(h('div', { class: 'contents' }));
  /** @param {unknown} [error] */
  function report(error) {
    fill(slot, Boolean(error) && faultNote(error));
    container.classList.toggle('failed', Boolean(error));
  }
  const job = newestOnly(
    (/** @type {Request} */ request, signal) => work(request, signal).then(() => report()),
    report,
  );
  lifetime.addEventListener('abort', job.cancel);
  return job;
}

/**
 * Runs `work` on each new outcome, and when one of `keys` changes.
 * @param {HTMLElement} container
 * @param {AbortSignal} lifetime
 * @param {(keyof State)[]} keys
 * @param {(outcome: Outcome & { draft?: boolean }, signal: AbortSignal) => Promise<unknown>} work
 * @returns {() => void} Runs it again.
 */
export function followOutcome(container, lifetime, keys, work) {
  const job = viewJob(container, lifetime, work);
  function update() {
    const { outcome, progress } = lab.get();
    if (outcome && !(outcome.isPartial && progress))
      job.request({ ...outcome, draft: getState().draft });
  }
  lab.watch(['outcome'], update, lifetime);
  if (keys.length > 0) watchState(keys, update, lifetime);
  return update;
}
