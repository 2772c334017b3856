// The open lesson: one step at a time, beside the laboratory that it sets up.
import { setState } from '../../lab/state.js';
import { button, buttonRow } from '../../widgets/controls.js';
import { fill, find, h, reveal } from '../../widgets/dom.js';
import { iconButton } from '../../widgets/icons.js';
import { activity, successiveSignals } from '../../widgets/jobs.js';
import { openQuestion, settledQuestion } from './prediction.js';
import { loadProgress } from './progress.js';
import { stateOf } from './steps.js';
import { stepRenderer } from './text.js';

/** @import { Entry } from './library.js' */
/** @import { Prediction } from './progress.js' */

/** Where lessons.css docks the lesson beside the laboratory. */
const DOCKED = '(min-width: 1100px)';

/**
 * Scrolls to what a state shows, and again once that has its full height.
 * @param {import('../../lab/settings.js').State} state
 * @param {AbortSignal} signal
 */
function lookAt({ view }, signal) {
  const look = () => reveal(find(view ? '#views' : '#figure'));
  const done = new AbortController();
  signal.addEventListener('abort', () => done.abort());
  for (const type of ['wheel', 'pointerdown']) addEventListener(type, () => done.abort(), done);
  look();
  activity.watch(['jobs'], ({ jobs }) => jobs === 0 && (done.abort(), look()), done.signal);
}

/**
 * @param {HTMLElement} container
 * @param {AbortSignal} lifetime
 * @param {Entry} entry
 * @param {{ keepState: boolean, onFinish: () => unknown }} options With `keepState`, a lesson that
 *   is under way leaves the laboratory as the student had it.
 */
export function play(container, lifetime, { name, lesson }, { keepState, onFinish }) {
  const progress = loadProgress(name, lesson);
  const { steps } = lesson;
  const nextSignal = successiveSignals(lifetime);
  let shown = nextSignal();

  /** @param {boolean} isTried @param {boolean} [scroll] On a phone, the text would scroll away. */
  function setUp(isTried, scroll = matchMedia(DOCKED).matches) {
    const state = stateOf(lesson, steps[progress.step()], isTried);
    setState({ ...state, lesson: name });
    if (scroll) lookAt(state, shown);
  }

  /** @param {number} index */
  function goTo(index) {
    progress.goTo(index);
    if (!steps[index].question) progress.record(null);
    show();
    setUp(progress.answer(index) !== undefined);
    container.scrollTop = 0;
    container.querySelector('h3')?.focus();
  }

  /** @param {Prediction} prediction */
  function tryIt(prediction) {
    progress.record(prediction);
    show();
    setUp(true);
    const outcome = /** @type {HTMLElement} */ (container.querySelector('.outcome'));
    outcome.focus({ preventScroll: true });
    outcome.scrollIntoView({ block: 'nearest' });
  }

  function head() {
    const marks = steps.map(({ title }, k) =>
      button(String(k + 1), () => goTo(k), {
        class: progress.answer(k) !== undefined && 'done',
        title,
        'aria-label': `Step ${k + 1}: ${title}`,
        'aria-current': k === progress.step() && 'step',
      }),
    );
    const close = iconButton('close', 'Close the lesson', () => setState({ lesson: null }));
    return h(
      'header',
      {},
      h('h2', {}, lesson.title),
      close,
      h('nav', { class: 'wrap', 'aria-label': 'Steps' }, marks),
    );
  }

  /** @param {boolean} isTried */
  function foot(isTried) {
    const index = progress.step();
    const onward = { class: isTried && 'primary' };
    const restart = () => (progress.clear(), goTo(0));
    return h(
      'div',
      { class: 'buttons wrap onward' },
      button('Start over', restart, { class: 'quiet' }),
      button('Back', () => goTo(index - 1), { disabled: index === 0 }),
      index + 1 < steps.length
        ? button('Next', () => goTo(index + 1), onward)
        : button('Finish', onFinish, onward),
    );
  }

  function show() {
    shown = nextSignal();
    const step = steps[progress.step()];
    const prediction = progress.answer(progress.step());
    const render = stepRenderer(lesson, step, shown);
    const paragraphs = (/** @type {typeof step.text} */ list) =>
      list.map((pieces) => h('p', { class: 'prose' }, render(pieces)));
    const replay = (/** @type {string} */ label, /** @type {boolean} */ isTried) =>
      button(label, () => setUp(isTried, true));
    const outcome = () =>
      h(
        'div',
        { class: 'stack outcome', tabindex: -1 },
        settledQuestion(step, render, prediction ?? null),
        paragraphs(step.explanation),
        step.try.length > 0 && buttonRow(replay('Show before', false), replay('Show after', true)),
      );
    fill(
      container,
      head(),
      h('h3', { tabindex: -1 }, step.title),
      paragraphs(step.text),
      step.question && (prediction === undefined ? openQuestion(step, render, tryIt) : outcome()),
      foot(prediction !== undefined),
    );
  }

  if (keepState && progress.isBegun) show();
  else goTo(progress.step());
}
