// A lesson's plain text, as docs/teaching-formats.md describes it.
import { parseScene } from '../compute/scenes/schema.js';
import { BornscopeError, inputError } from '../core/errors.js';
import { show, suggest } from '../core/validation.js';
import { parseJson } from '../files/formats/json.js';
import { decodeText, linesOf } from '../files/formats/text.js';
import { fileBytes } from '../files/input.js';
import { parsePiece, parseSettingsLine, splitText } from './lesson-parts.js';

/** @import { Scene } from '../core/types.js' */
/** @import { LessonPiece, LessonSettings } from './lesson-parts.js' */

/**
 * @typedef {object} LessonStep
 * @property {string} title
 * @property {number} line
 * @property {LessonSettings[]} set
 * @property {LessonPiece[][]} text Paragraphs.
 * @property {LessonPiece[]} [question]
 * @property {{ text: LessonPiece[], isRight: boolean }[]} options None for a free prediction.
 * @property {LessonSettings[]} try
 * @property {LessonPiece[][]} explanation Paragraphs, shown after the try.
 */

/**
 * @typedef {object} Lesson
 * @property {string} title
 * @property {LessonPiece[][]} summary
 * @property {LessonSettings[]} set What every step starts from.
 * @property {LessonStep[]} steps
 * @property {LessonPiece[][]} [recap] Paragraphs, shown after the last step.
 */

/** @typedef {{ mark: string, text: string, line: number }} Block `mark` is empty for a paragraph. */

const MOST_BYTES = 500_000;
const KEYWORDS = ['set', 'ask', 'try'];

const MARK = /^(##?(?=\s)|\([ x]?\)|(?:set|ask|try|scene\s+[\w-]+)\s*:)\s*/i;

/** Such as "tyr: kappa = 5", which would otherwise pass for a paragraph. */
const MISSPELT = /^(\w+):\s*\w+\s*=/;

/**
 * A paragraph runs to the next blank or marked line; a marked line goes on in indented ones.
 * @param {string} text
 * @returns {Block[]}
 */
function blocksOf(text) {
  /** @type {Block[]} */
  const blocks = [];
  /** @type {Block | undefined} */
  let open;
  for (const { line: whole, number } of linesOf(text)) {
    const line = whole.trim();
    const [marked = '', mark = ''] = MARK.exec(line) ?? [];
    if (!line || line.startsWith('//')) open = undefined;
    else if (open && !mark && !MISSPELT.test(line) && (!open.mark || /^\s/.test(whole))) {
      open.text += `\n${line}`;
    } else blocks.push((open = { mark, text: line.slice(marked.length), line: number }));
  }
  return blocks;
}

/**
 * @template Result
 * @param {number} line
 * @param {() => Result} action
 */
function atLine(line, action) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof BornscopeError) || error.details.line) throw error;
    throw inputError(`Line ${line}: ${error.message}`, { line });
  }
}

/** @param {unknown} condition @param {string} message @returns {asserts condition} */
function insist(condition, message) {
  if (!condition) throw inputError(message);
}

/**
 * Adds what a block says to the lesson.
 * @param {Lesson} lesson
 * @param {Map<string, Scene>} scenes
 * @param {Block} block
 */
function addBlock(lesson, scenes, { mark, text, line }) {
  const step = lesson.steps.at(-1);
  const settings = () => parseSettingsLine(text, line, scenes);
  const pieces = () =>
    splitText(text).map(({ part, isPlain, below }) =>
      isPlain ? part : atLine(line + below, () => parsePiece(part, line + below, scenes)),
    );
  const [word, name] = mark.replace(':', '').split(/\s+/);
  const keyword = word.toLowerCase();

  if (lesson.recap) {
    insist(!keyword, 'Only paragraphs may follow "# Recap". Move it to the end.');
    lesson.recap.push(pieces());
  } else if (keyword === '#' && step && /^recap$/i.test(text)) {
    lesson.recap = [];
  } else if (keyword === '#') {
    insist(!lesson.title, 'The lesson has a title already. A step begins with "##".');
    lesson.title = text;
  } else if (keyword === '##') {
    lesson.steps.push({
      title: text,
      line,
      set: [],
      text: [],
      options: [],
      try: [],
      explanation: [],
    });
  } else if (keyword === 'scene') {
    const value = parseJson(text);
    const shown = name[0].toUpperCase() + name.slice(1).replaceAll('-', ' ');
    scenes.set(name, parseScene(Array.isArray(value) ? { name: shown, shapes: value } : value));
  } else if (keyword === 'set') {
    (step ?? lesson).set.push(settings());
  } else if (keyword === 'ask') {
    insist(
      step && !step.question,
      'A question needs a step of its own. Begin one with "## Title".',
    );
    step.question = pieces();
  } else if (keyword) {
    insist(step?.question, `"${mark}" belongs after the "ask:" of a step.`);
    if (keyword === 'try') step.try.push(settings());
    else step.options.push({ text: pieces(), isRight: keyword === '(x)' });
  } else {
    const [, unknown] = MISSPELT.exec(text) ?? [];
    insist(!unknown, `${show(unknown)} is no keyword. ${suggest(unknown, KEYWORDS)}`);
    (step ? (step.question ? step.explanation : step.text) : lesson.summary).push(pieces());
  }
}

/**
 * Reads a lesson for the page. An error gives its line, also as `details.line`.
 * @param {Uint8Array | ArrayBuffer} content
 * @returns {Lesson}
 */
export function readLesson(content) {
  const bytes = fileBytes(content);
  insist(
    bytes.length <= MOST_BYTES,
    `A lesson may have ${MOST_BYTES / 1000} kB at most. Split it.`,
  );
  const [first, ...rest] = decodeText(bytes).split(/\r\n?|\n/);
  atLine(1, () => {
    const version = /^\s*bornscope lesson\s*:\s*(\d+)\s*$/i.exec(first)?.[1];
    insist(version, 'A lesson begins with the line "Bornscope lesson: 1".');
    insist(version === '1', `This is a lesson of format ${version}. Update Bornscope.`);
  });

  /** @type {Lesson} */
  const lesson = { title: '', summary: [], set: [], steps: [] };
  const scenes = new Map();
  for (const block of blocksOf(['', ...rest].join('\n'))) {
    atLine(block.line, () => addBlock(lesson, scenes, block));
  }
  insist(lesson.title, 'The lesson has no title. Give one as "# Title".');
  insist(lesson.steps.length > 0, 'The lesson has no steps. Begin each with "## Title".');
  for (const { line, options } of lesson.steps) {
    const isMarked = options.length === 0 || options.some(({ isRight }) => isRight);
    atLine(line, () => insist(isMarked, 'No answer of this step is right. Mark one with "(x)".'));
  }
  return lesson;
}
