// A lesson's text as elements. Whatever is not a formula or a computed number stays text.
import { engine } from '../../lab/workers/pool.js';
import { h } from '../../widgets/dom.js';
import { track } from '../../widgets/jobs.js';
import { math } from '../../widgets/math.js';
import { messageOf } from '../../widgets/messages.js';
import { FIGURES, createExperiment } from './numbers.js';
import { isFigure, stateOfFigure } from './steps.js';

/** @import { Lesson, LessonStep } from 'bornscope' */
/** @import { Figure, Piece } from './steps.js' */

const PUNCTUATION = /^[.,;:?!)]+/;

/**
 * @param {Piece[]} pieces
 * @param {(figure: Figure) => Node} [showFigure]
 */
export function renderText(pieces, showFigure) {
  /** @param {number} k @returns {string} The punctuation at the start of piece k, if a formula precedes it. */
  function clinging(k) {
    const [before, piece] = [pieces[k - 1], pieces[k]];
    const isAfterFormula = typeof before === 'object' && 'tex' in before && !before.display;
    return (isAfterFormula && typeof piece === 'string' && PUNCTUATION.exec(piece)?.[0]) || '';
  }
  return pieces.map((piece, k) => {
    if (typeof piece === 'string') return piece.slice(clinging(k).length);
    if (isFigure(piece)) return showFigure?.(piece);
    const formula = math(piece.tex, piece);
    return piece.display ? formula : h('span', { class: 'unbroken' }, formula, clinging(k + 1));
  });
}

/**
 * @param {Lesson} lesson
 * @param {LessonStep} step
 * @param {AbortSignal} signal
 * @returns {(pieces: Piece[]) => ReturnType<typeof renderText>} Numbers appear once they are known.
 */
export function stepRenderer(lesson, step, signal) {
  /** @type {Map<string, import('./numbers.js').Experiment>} */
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
