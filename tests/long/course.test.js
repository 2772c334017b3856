import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { checkedLesson, namedStage } from '../../web/course/lessons/steps.js';
import { assertAccessible, press, useBrowser } from '../browser/helpers.js';
import { assertTryIsSeen, heading } from '../browser/lesson-stage.js';
import { ROOT } from '../node/helpers.js';

const open = await useBrowser();

test('through the whole course, what a try changes is in view beside its question', async (t) => {
  const folder = path.join(ROOT, 'web/course/lessons/texts');
  const page = await open(t, '#lesson=waves&v=1');
  for (const [k, file] of readdirSync(folder).entries()) {
    if (k > 0) await press(page, 'Next lesson');
    const lesson = checkedLesson(readFileSync(path.join(folder, file)));
    for (const step of lesson.steps) {
      // A plot of the view that the try leaves goes with it.
      const left = step.try.some(({ values }) => values.view) ? 1 : 0;
      await assertTryIsSeen(page, step.title, namedStage(lesson, step).length - left);
      await press(page, 'Next');
    }
    await heading(page, 'Recap');
  }
  await assertAccessible(page);
  await press(page, 'All lessons');
  assert.equal(await page.getByText(/^(\d) of \1 steps done$/).count(), 6);
});
