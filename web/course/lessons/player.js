// The open lesson: one step at a time, beside the stage that it sets.
import { INITIAL_STATE, changedSettings } from '../../lab/settings.js';
import { bindDerived, getState, setState, watchState } from '../../lab/state.js';
import { button, segments } from '../../widgets/controls.js';
import { fill, h } from '../../widgets/dom.js';
import { iconButton } from '../../widgets/icons.js';
import { successiveSignals } from '../../widgets/jobs.js';
import { isSame } from '../../widgets/store.js';
import { stepLinks } from './links.js';
import { stageFor } from './panels.js';
import { openQuestion, settledQuestion } from './prediction.js';
import { loadProgress } from './progress.js';
import { recapOf } from './recap.js';
import { createStage } from './stage.js';
import { keysOf, namedStage, stateOf } from './steps.js';
import { stepRenderer } from './text.js';

/** @import { LessonStep } from 'bornscope' */
/** @import { State } from '../../lab/settings.js' */
/** @import { Entry } from './library.js' */
/** @import { Prediction } from './progress.js' */

const STATE_KEYS = /** @type {(keyof State)[]} */ (Object.keys(INITIAL_STATE));

/** Whether it holds no more than a link to a lesson or a step does. @param {State} state */
const isBare = (state) =>
  isSame(
    [changedSettings({ ...state, lesson: null, step: null }), state.scene, state.file],
    [{}, INITIAL_STATE.scene, null],
  );

/**
 * The state's `step` says which step is shown, so that links, Back and Forward lead to steps. The
 * recap counts as the step after the last, and leaves that one on the stage.
 * @param {HTMLElement} container
 * @param {AbortSignal} lifetime
 * @param {Entry} entry
 * @param {{ exit: HTMLElement, isPicked: boolean }} options The way on from the recap, and whether
 *   the user has just picked the lesson, as opposed to the address naming it.
 */
export function play(container, lifetime, { name, lesson }, { exit, isPicked }) {
  const progress = loadProgress(name, lesson);
  const { steps } = lesson;
  const showStage = createStage(lifetime);
  const nextSignal = successiveSignals(lifetime);

  /** Of the step that is shown, from 0. */
  let index = -1;
  let isSettingUp = false;
  const staged = () => steps[Math.min(index, steps.length - 1)];
  const isTried = () => progress.answer(steps.indexOf(staged())) !== undefined;

  /** @param {Partial<State>} changes */
  function apply(changes) {
    isSettingUp = true;
    setState({ ...changes, lesson: name, step: index + 1 });
    isSettingUp = false;
    setStage();
  }

  /** @param {boolean} isAfter */
  const setUp = (isAfter) => apply(stateOf(lesson, staged(), isAfter));

  function setStage() {
    const step = staged();
    const named = namedStage(lesson, step);
    const keys = { set: keysOf([...lesson.set, ...step.set]), tried: keysOf(step.try) };
    container.classList.toggle('scripted', named.length > 0);
    showStage(stageFor(named, getState().view, keys));
  }

  /** @param {number} target @param {boolean} [keepsState] */
  function goTo(target, keepsState = false) {
    index = Math.min(target, steps.length);
    if (index < steps.length) progress.goTo(index);
    if (steps[index] && !steps[index].question) progress.record(null);
    if (keepsState) apply({});
    else setUp(isTried());
    show();
    container.scrollTop = 0;
    scrollTo(0, 0);
    container.querySelector('h3')?.focus({ preventScroll: true });
  }

  /** @param {State} state */
  function followAddress(state) {
    if (isSettingUp || state.lesson !== name) return;
    const target = state.step === null ? progress.step() : state.step - 1;
    if (isBare(state)) return goTo(target);
    if (target === index) return setStage();
    // The student's own work stays. Somebody else's address might show the answer.
    const isOwn = progress.answer(target) !== undefined || progress.isAt(target);
    goTo(target, isOwn && target < steps.length);
  }

  /** @param {Prediction} prediction */
  function tryIt(prediction) {
    progress.record(prediction);
    setUp(true);
    show();
    const outcome = /** @type {HTMLElement} */ (container.querySelector('.outcome'));
    outcome.focus({ preventScroll: true });
    outcome.scrollIntoView({ block: 'start' });
  }

  /**
   * Neither is chosen once the student has changed what the try does.
   * @param {LessonStep} step
   * @param {AbortSignal} signal
   */
  function beforeAndAfter(step, signal) {
    const keys = keysOf(step.try);
    const sideOf = (/** @type {State} */ state) =>
      [true, false].find((isAfter) =>
        keys.every((key) => isSame(state[key], stateOf(lesson, step, isAfter)[key])),
      );
    const binding = bindDerived(keys, sideOf, (isAfter) => setUp(Boolean(isAfter)), signal);
    return segments('Show', binding, [
      [false, 'Before'],
      [true, 'After'],
    ]);
  }

  /** @param {LessonStep} step @param {AbortSignal} signal */
  function stepOf(step, signal) {
    const prediction = progress.answer(index);
    const render = stepRenderer(lesson, step, signal);
    const paragraphs = (/** @type {typeof step.text} */ list) =>
      list.map((pieces) => h('p', { class: 'prose' }, render(pieces)));
    const outcome = () =>
      h(
        'div',
        { class: 'stack outcome', tabindex: -1 },
        settledQuestion(step, render, prediction ?? null),
        step.try.length > 0 && beforeAndAfter(step, signal),
        paragraphs(step.explanation),
      );
    return [
      ...paragraphs(step.text),
      step.question && (prediction === undefined ? openQuestion(step, render, tryIt) : outcome()),
    ];
  }

  function show() {
    const signal = nextSignal();
    const step = steps.at(index);
    const close = () => setState({ lesson: null, step: null });
    const restart = button('Start over', () => (progress.clear(), goTo(0)), { class: 'quiet' });
    const back = button('Back', () => goTo(index - 1), { disabled: index === 0 });
    const next = button('Next', () => goTo(index + 1), { class: isTried() && 'primary' });
    fill(
      container,
      h(
        'header',
        {},
        h('h2', {}, lesson.title),
        iconButton('close', 'Close the lesson', close),
        stepLinks({ name, lesson }, index, progress.answer, goTo),
      ),
      h('h3', { tabindex: -1 }, step ? step.title : 'Recap'),
      step ? stepOf(step, signal) : recapOf(lesson, progress.answer, goTo),
      h('div', { class: 'buttons wrap onward' }, restart, back, step ? next : exit),
    );
  }

  if (isPicked) goTo(progress.step());
  watchState(STATE_KEYS, followAddress, lifetime);
}
