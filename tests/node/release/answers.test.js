import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertHolds, stored } from './helpers.js';
import { newtonRuns, observations } from './observations.js';

const answers = JSON.parse(stored('answers.json'));

for (const [name, expected] of Object.entries(answers.observations)) {
  test(`as released: ${name}`, async () => assertHolds(await observations[name](), expected));
}

for (const [name, expected] of Object.entries(answers.newtonRuns)) {
  test(`no worse than released: ${name}`, async () => {
    const { error, form } = await newtonRuns[name]();
    assertHolds(form, expected.form);
    assert.ok(error <= expected.error + 0.01, `The error is ${error}, but was ${expected.error}`);
  });
}
