// What a lesson's steps mean for the laboratory.
import { readLesson } from 'bornscope';
import katex from 'katex';
import { INITIAL_STATE, parseSettings } from '../../lab/settings.js';
import { messageOf } from '../../widgets/messages.js';
import { FIGURES } from './numbers.js';

/** @import { Lesson, LessonStep } from 'bornscope' */
/** @import { State } from '../../lab/settings.js' */

/** @typedef {LessonStep['set'][number]} Changes */
/** @typedef {LessonStep['text'][number][number]} Piece */
/** @typedef {Extract<Piece, { figure: string }>} Figure */

/**
 * Each step starts afresh, so that it works whatever the student did before.
 * @param {Lesson} lesson
 * @param {LessonStep} step
 * @param {boolean} isTried
 * @param {Changes[]} further
 * @returns {State}
 */
export const stateOf = (lesson, step, isTried, ...further) =>
  [...lesson.set, ...step.set, ...(isTried ? step.try : []), ...further].reduce(
    (state, { values }) => ({ ...state, ...values }),
    INITIAL_STATE,
  );

/**
 * @param {Lesson} lesson
 * @param {LessonStep} step
 * @param {Figure} figure
 */
export function stateOfFigure(lesson, step, figure) {
  const isTried = !figure.before && step.explanation.flat().includes(figure);
  return stateOf(lesson, step, isTried, figure.settings);
}

/** @param {LessonStep} step */
export const piecesOf = ({ text, question = [], options, explanation }) =>
  [...text, question, ...options.map((option) => option.text), ...explanation].flat();

/** @param {Piece} piece @returns {piece is Figure} */
export const isFigure = (piece) => typeof piece === 'object' && 'figure' in piece;

/** @param {number} line @param {string} message */
const faultAt = (line, message) => new Error(`Line ${line}: ${message}`);

/** @param {Changes} changes */
function checkChanges({ line, values }) {
  if ('lesson' in values) throw faultAt(line, 'A lesson cannot open another.');
  try {
    parseSettings(Object.fromEntries(Object.entries(values).filter(([name]) => name !== 'scene')));
  } catch (error) {
    throw faultAt(line, messageOf(error));
  }
}

/** @param {Figure} figure */
function checkFigure({ figure, settings }) {
  checkChanges(settings);
  if (Object.hasOwn(FIGURES, figure)) return;
  const known = Object.keys(FIGURES).join(', ');
  throw faultAt(settings.line, `There is no number "${figure}". Use one of: ${known}.`);
}

/** @param {Piece} piece */
function checkPiece(piece) {
  if (typeof piece === 'string') return;
  if (isFigure(piece)) return checkFigure(piece);
  try {
    katex.renderToString(piece.tex, { displayMode: piece.display, strict: false });
  } catch (error) {
    throw faultAt(piece.line, `The formula cannot be set. ${Object(error).rawMessage ?? error}.`);
  }
}

/**
 * Reads a lesson, and checks it against what the page can set and compute.
 * @param {Uint8Array} bytes
 */
export function checkedLesson(bytes) {
  const lesson = readLesson(bytes);
  const misplaced = lesson.summary.flat().find(isFigure);
  if (misplaced) throw faultAt(misplaced.settings.line, 'Numbers are computed only within steps.');
  lesson.summary.flat().forEach(checkPiece);
  lesson.set.forEach(checkChanges);
  for (const step of lesson.steps) {
    [...step.set, ...step.try].forEach(checkChanges);
    piecesOf(step).forEach(checkPiece);
  }
  return lesson;
}
