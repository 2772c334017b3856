// How far a student has come in a lesson.
import * as v from 'valibot';
import { recall, remember } from './storage.js';

/** @import { Lesson } from 'bornscope' */

/**
 * A prediction is the index of an option, or the student's own words; null if they made none.
 * Its step is known by its title, so that progress outlasts a lecturer's edits.
 */
const PROGRESS = v.object({
  step: v.pipe(v.number(), v.integer(), v.minValue(0)),
  answers: v.array(v.tuple([v.string(), v.nullable(v.union([v.number(), v.string()]))])),
});

/** @typedef {number | string | null} Prediction */

/** @param {string} name @param {Lesson} lesson */
export function loadProgress(name, { steps }) {
  const key = `progress.${name}`;
  const saved = v.safeParse(PROGRESS, recall(key));
  const answers = new Map(saved.success ? saved.output.answers : []);
  let step = saved.success ? Math.min(saved.output.step, steps.length - 1) : 0;
  const save = () => remember(key, { step, answers: [...answers] });

  /** @param {number} index */
  function labelOf(index) {
    const { title } = steps[index];
    return `${steps.slice(0, index).filter((other) => other.title === title).length} ${title}`;
  }

  return {
    step: () => step,
    /** Whether the student left off there. @param {number} index */
    isAt: (index) => saved.success && index === step,
    /** @param {number} index @returns {Prediction | undefined} Undefined until it is tried. */
    answer: (index) => (index < steps.length ? answers.get(labelOf(index)) : undefined),
    countDone: () => steps.filter((_, index) => answers.has(labelOf(index))).length,
    /** @param {number} index */
    goTo(index) {
      step = index;
      save();
    },
    /** @param {Prediction} prediction For the present step. */
    record(prediction) {
      answers.set(labelOf(step), prediction);
      save();
    },
    clear() {
      answers.clear();
      step = 0;
      save();
    },
  };
}
