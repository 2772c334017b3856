// A lesson's text as elements. Whatever is not a formula or a computed number stays text.
import { h } from '../ui/dom.js';
import { math } from '../ui/math.js';
import { messageOf } from '../ui/messages.js';
import { track } from '../workers/jobs.js';
import { engine } from '../workers/pool.js';
import { FIGURES, createExperiment } from './figures.js';
import { isFigure, stateOfFigure } from './steps.js';

/** @import { Lesson, LessonStep } from 'bornscope' */
/** @import { Figure, Piece } from './steps.js' */

/**
 * @param {Piece[]} pieces
 * @param {(figure: Figure) => Node} [showFigure]
 */
export const renderText = (pieces, showFigure) =>
  pieces.map((piece) => {
    if (typeof piece === 'string') return piece;
    return isFigure(piece) ? showFigure?.(piece) : math(piece.tex, piece);
  });

/**
 * @param {Lesson} lesson
 * @param {LessonStep} step
 * @param {AbortSignal} signal
 * @returns {(pieces: Piece[]) => ReturnType<typeof renderText>} Numbers appear once they are known.
 */
export function stepRenderer(lesson, step, signal) {
  /** @type {Map<string, import('./figures.js').Experiment>} */
  const experiments = new Map();

  /** @param {Figure} figure */
  function showFigure(figure) {
    const state = stateOfFigure(lesson, step, figure);
    const key = JSON.stringify(state);
    const experiment = experiments.get(key) ?? createExperiment(engine, state, signal);
    experiments.set(key, experiment);
    const { compute, format } = FIGURES[figure.figure];
    const element = h('span', { class: 'computed', 'data-number': figure.figure }, '…');
    track(compute(experiment)).then(
      (value) => (element.textContent = format(value)),
      (error) => {
        element.classList.add('fault');
        element.textContent = `[line ${figure.settings.line}: ${messageOf(error)}]`;
      },
    );
    return element;
  }
  return (pieces) => renderText(pieces, showFigure);
}
