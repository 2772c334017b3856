import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { readTable } from 'bornscope';
import { advice } from './advice.js';
import { fits } from './fits.js';
import { assertHolds, assertNoWorse, bornscope, inScratch, stored } from './helpers.js';
import { codesInManual, names } from './names.js';
import { observations } from './observations.js';

const answers = JSON.parse(stored('answers.json'));

for (const [group, cases] of Object.entries({ names, observations, advice })) {
  for (const [name, expected] of Object.entries(answers[group])) {
    test(`as in 0.2.0: ${name}`, async () => assertHolds(await cases[name](), expected));
  }
}

for (const [name, expected] of Object.entries(answers.fits)) {
  test(`no worse than 0.2.0: ${name}`, async () => {
    const { error, form } = await fits[name]();
    assertHolds(form, expected.form);
    assertNoWorse(error, expected.error);
  });
}

test('the manual explains every warning code of 0.2.0', () => {
  const known = codesInManual();
  assert.deepEqual(
    answers.codes.filter((code) => !known.has(code)),
    [],
  );
});

test('a key of 0.2.0, with the baseline auto, gives the same grades', () =>
  inScratch(async (cwd) => {
    await bornscope('assignment grade key.json handed-in -o now.csv --jobs 1', cwd);
    const [now, then] = ['now.csv', 'released-grades.csv'].map((file) => {
      const [headings, row] = readTable(readFileSync(path.join(cwd, file)));
      const cells = row.map((cell, k) => [headings[k], Number(cell) || cell]);
      return Object.fromEntries(cells.filter(([heading]) => heading !== 'notes'));
    });
    assert.equal(then.status, 'graded');
    assertHolds(now, then);
  }));
