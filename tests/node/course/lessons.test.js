import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import * as api from 'bornscope';
import { FIGURES, createExperiment } from '../../../web/course/lessons/numbers.js';
import { stageFor } from '../../../web/course/lessons/panels.js';
import {
  checkedLesson,
  isFigure,
  namedStage,
  piecesOf,
  stateOf,
  stateOfFigure,
} from '../../../web/course/lessons/steps.js';
import { ROOT } from '../helpers.js';
import { CLAIMS } from './lesson-claims.js';

const folder = path.join(ROOT, 'web/course/lessons/texts');
const lessons = readdirSync(folder).map((file) =>
  checkedLesson(readFileSync(path.join(folder, file))),
);

const experiments = new Map();
function experimentOf(state) {
  const key = JSON.stringify(state);
  if (!experiments.has(key)) experiments.set(key, createExperiment(api, state));
  const changed = (changes) => experimentOf({ ...state, ...changes });
  const number = (name, changes) => FIGURES[name].compute(changed(changes));
  return { ...experiments.get(key), number, with: changed };
}

test('six lessons ask for a prediction at every step, and every step is checked here', () => {
  assert.equal(lessons.length, 6);
  const steps = lessons.flatMap((lesson) => lesson.steps);
  assert.deepEqual(
    steps.map(({ title }) => title),
    Object.keys(CLAIMS),
  );
  assert.ok(
    steps.every((step) => step.options.length > 1 && step.try.length && step.explanation.length),
  );
  for (const lesson of lessons) {
    assert.ok(lesson.recap.length && lesson.steps.every((step) => namedStage(lesson, step).length));
  }
});

for (const lesson of lessons) {
  for (const step of lesson.steps) {
    test(`${lesson.title}: ${step.title}`, async () => {
      experiments.clear();
      for (const figure of piecesOf(step).filter(isFigure)) {
        const value = await experimentOf(stateOfFigure(lesson, step, figure)).number(figure.figure);
        assert.ok(value > 0 && Number.isFinite(value), `${figure.figure} is ${value}`);
      }
      const [before, after] = [false, true].map((isTried) =>
        experimentOf(stateOf(lesson, step, isTried)),
      );
      await CLAIMS[step.title]({ before, after });
    });
  }
}

test("the manual's lesson is one", async () => {
  const manual = readFileSync(path.join(ROOT, 'docs/teaching-formats.md'), 'utf8');
  const lesson = checkedLesson(Buffer.from(/```text\n([^`]+)```/.exec(manual)[1]));
  const [before, after] = await Promise.all(
    [false, true].map((isTried) =>
      experimentOf(stateOf(lesson, lesson.steps[0], isTried)).number('error'),
    ),
  );
  assert.ok(after < before);
});

const SMALL = `Bornscope lesson: 1
# Title
scene dot:
  [{ "type": "disc", "center": [0, 0],
     "radius": 0.1, "value": 1 }]
set: kappa = 5; noise = 10%
## Step
set: scene = dot
It costs \\$5 and $a_{1}$ gives
{error}.
ask: What now?
(x) This
( ) That
try: kappa = 7
From {error before} to {error with cutoff = knee}.`;

test('a lesson sets states, and says for which of them each number stands', () => {
  for (const bytes of [
    Buffer.from(SMALL),
    Buffer.from(`\ufeff${SMALL.replaceAll('\n', '\r\n')}`, 'utf16le'),
  ]) {
    const lesson = checkedLesson(bytes);
    const [step] = lesson.steps;
    const states = piecesOf(step)
      .filter(isFigure)
      .map((figure) => stateOfFigure(lesson, step, figure));
    assert.deepEqual(
      states.map(({ kappa, noise, cutoff, scene }) => `${kappa} ${noise} ${cutoff} ${scene.name}`),
      ['5 0.1 auto Dot', '5 0.1 auto Dot', '7 0.1 knee Dot'],
    );
    assert.deepEqual(
      step.text[0].slice(0, 4).map((piece) => piece.tex ?? piece),
      ['It costs ', '$', '5 and ', 'a_{1}'],
    );
  }
});

test('a step that names no stage shows its view, led by what the step is about', () => {
  const inferred = (view, tried, set = []) => stageFor([], view, { set, tried }).join(' ');
  assert.equal(inferred(null, ['kappa']), 'object result data');
  assert.equal(inferred(null, ['scene'], ['dataPart']), 'data object result');
  assert.match(inferred('diagonals', ['cutoff']), /^result diagonals.map /);
  assert.equal(inferred('studies', ['real']), '');
  const elsewhere = stageFor(['object'], 'profile', { set: [], tried: [] });
  assert.deepEqual(elsewhere, ['profile.map', 'profile.cut']);
});

test("a released lesson gets its numbers for Newton's method, which climbs unless told not to", async () => {
  const text = SMALL.replace('kappa = 5;', 'model = full; kappa = 5;');
  const lesson = checkedLesson(Buffer.from(text.replace('kappa = 7', 'view = refine')));
  const experiment = experimentOf(stateOf(lesson, lesson.steps[0], true));
  const { scene } = experiment.state;
  const errorOf = async (kappa, method) => {
    const data = await api.simulate(scene, { kappa, model: 'full', noise: 0.1, seed: 1 });
    return (await api.reconstruct(data, { method, truth: scene })).summary.relativeError;
  };
  assert.equal(await experiment.number('error'), await errorOf(5, 'triangular'));
  const ladder = [0.667, 1.33, 2.33, 3.5, 5];
  assert.equal(await experiment.number('newton-error'), await errorOf(ladder, 'newton'));
});

test('a fault in a lesson is reported with its line', () => {
  for (const [right, wrong, message] of [
    ['lesson: 1', 'lesson: 2', /^Line 1: .*Update Bornscope/],
    ['"radius"', '"radios"', /^Line 3: .*Did you mean "radius"/],
    ['kappa = 5', 'kapa = 5', /^Line 6: .*"kapa"/],
    ['kappa = 5;', 'kappa = 5,', /^Line 6: .*";" between settings/],
    ['(x)', '( )', /^Line 7: No answer/],
    ['scene = dot', 'scene = dots', /^Line 8: .*Did you mean "dot"/],
    ['$ gives', ' gives', /^Line 9: A "\$" has no partner/],
    ['a_{1}', '\\kapa', /^Line 9: The formula .*\\kapa/],
    ['{error}', '{eror}', /^Line 10: There is no number "eror"/],
    ['ask: What now?', 'What now?', /^Line 12: .*after the "ask:"/],
    ['try:', 'tyr:', /^Line 14: "tyr" is no keyword/],
    ['kappa = 7', 'kappa = -7', /^Line 14: .*"kappa" cannot be -7/],
    ['scene = dot', 'stage = reslut', /^Line 8: There is no panel "reslut"/],
    ['scene = dot', 'stage = waves.polar', /^Line 8: .*must set "view = waves"/],
    ['scene = dot', 'next = week-2', /^Line 8: "next" belongs .* above the first step/],
    ['kappa = 5', 'next = ../week-2', /^Line 6: Name the next lesson/],
    ['kappa = 7', 'stage = result', /^Line 14: "stage" belongs in a "set:"/],
    ['try:', '# Recap\ntry:', /^Line 15: Only paragraphs may follow/],
    ['From {', '# Recap\nFrom {', /^Line 16: Numbers are computed only within steps/],
    ['= knee', '= elbow', /^Line 15: .*"cutoff"/],
  ]) {
    assert.throws(() => checkedLesson(Buffer.from(SMALL.replace(right, () => wrong))), { message });
  }
});
