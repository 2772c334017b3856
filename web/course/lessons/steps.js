// What a lesson's steps mean for the laboratory.
import { readLesson } from 'bornscope';
import katex from 'katex';
import { INITIAL_STATE, parseSettings } from '../../lab/settings.js';
import { messageOf } from '../../widgets/messages.js';
import { FIGURES } from './numbers.js';
import { PANEL_NAMES, viewOf } from './panels.js';

/** @import { Lesson, LessonStep } from 'bornscope' */
/** @import { State } from '../../lab/settings.js' */

/** @typedef {LessonStep['set'][number]} Changes */
/** @typedef {LessonStep['text'][number][number]} Piece */
/** @typedef {Extract<Piece, { figure: string }>} Figure */

/** A wave over the object would hide what the result is compared with. */
const BEGINNING = { ...INITIAL_STATE, showWaves: false };

/** Settings that arrange the lesson itself, and that the laboratory does not know. */
const ARRANGEMENTS = ['stage', 'next'];

/** @param {Changes['values']} values */
const forLaboratory = (values) =>
  Object.fromEntries(Object.entries(values).filter(([name]) => !ARRANGEMENTS.includes(name)));

/** @param {Changes[]} list @param {string} name @returns {Changes | undefined} The one that counts. */
const lastToSet = (list, name) => list.findLast(({ values }) => name in values);

/** Of a lesson that is built in or hosted. @param {unknown} name */
export const isLessonName = (name) => /^[\w-]+$/.test(String(name));

/** @param {Lesson} lesson */
export const namedNext = (lesson) => lastToSet(lesson.set, 'next')?.values.next?.toString();

/** @param {Lesson} lesson @param {LessonStep} step */
const stageSetting = (lesson, step) => lastToSet([...lesson.set, ...step.set], 'stage');

/** @param {Lesson} lesson @param {LessonStep} step @returns {string[]} Empty if it names none. */
export const namedStage = (lesson, step) =>
  String(stageSetting(lesson, step)?.values.stage ?? '').match(/[^\s,]+/g) ?? [];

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
    (state, { values }) => ({ ...state, ...forLaboratory(values) }),
    BEGINNING,
  );

/** @param {Changes[]} list @returns {(keyof State)[]} The settings that it names. */
export const keysOf = (list) =>
  /** @type {(keyof State)[]} */ (list.flatMap(({ values }) => Object.keys(values)));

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

/** @param {Changes} changes @param {string[]} [arrangements] Those that may stand here. */
function checkChanges({ line, values }, arrangements = []) {
  if ('lesson' in values || 'step' in values) throw faultAt(line, 'A lesson cannot open another.');
  const misplaced = ARRANGEMENTS.find((name) => name in values && !arrangements.includes(name));
  if (misplaced) {
    const place = misplaced === 'next' ? 'the "set:" above the first step' : 'a "set:"';
    throw faultAt(line, `"${misplaced}" belongs in ${place}.`);
  }
  if ('next' in values && !isLessonName(values.next)) {
    throw faultAt(line, 'Name the next lesson as its link does, such as "next = week-2".');
  }
  const settings = Object.entries(forLaboratory(values)).filter(([name]) => name !== 'scene');
  try {
    parseSettings(Object.fromEntries(settings));
  } catch (error) {
    throw faultAt(line, messageOf(error));
  }
}

/** @param {Lesson} lesson @param {LessonStep} step */
function checkStage(lesson, step) {
  const line = Number(stageSetting(lesson, step)?.line);
  const views = [false, true].map((isTried) => stateOf(lesson, step, isTried).view);
  for (const name of namedStage(lesson, step)) {
    if (!PANEL_NAMES.includes(name)) {
      throw faultAt(line, `There is no panel "${name}". Use some of: ${PANEL_NAMES.join(', ')}.`);
    }
    const view = viewOf(name);
    if (view && !views.some((each) => each === view)) {
      throw faultAt(line, `To show ${name}, the step "${step.title}" must set "view = ${view}".`);
    }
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
  const outside = [...lesson.summary, ...(lesson.recap ?? [])].flat();
  const misplaced = outside.find(isFigure);
  if (misplaced) throw faultAt(misplaced.settings.line, 'Numbers are computed only within steps.');
  outside.forEach(checkPiece);
  lesson.set.forEach((changes) => checkChanges(changes, ARRANGEMENTS));
  for (const step of lesson.steps) {
    step.set.forEach((changes) => checkChanges(changes, ['stage']));
    step.try.forEach((changes) => checkChanges(changes));
    checkStage(lesson, step);
    piecesOf(step).forEach(checkPiece);
  }
  return lesson;
}
