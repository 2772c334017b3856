// Opening other people's data: questions, hints and their remedies, and the inspection.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { optionTable, simulate } from 'bornscope';
import { writeNpz } from '../../wasm/files/formats/npz.js';
import { SET_UPS, fresnelLines } from '../node/files/builders.js';
import { fixture, vector } from '../node/files/helpers.js';
import { assertAccessible, openFile, press, settled, type, useBrowser } from './helpers.js';

const open = await useBrowser();

async function give(page, name, content) {
  await openFile(page, name, content);
  await settled(page);
}

/** The text of the dialog once its work is done. */
async function dialogText(page) {
  await page.getByRole('dialog').waitFor();
  await settled(page);
  return page.getByRole('dialog').innerText();
}

async function assertShown(page, name) {
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.locator('option:checked', { hasText: name }).waitFor({ state: 'attached' });
  await settled(page);
}

test('only what a file leaves open is asked', async (t) => {
  const page = await open(t);

  await give(page, 'v73.mat', fixture('h5py/v73.mat'));
  await assertShown(page, 'v73.mat');

  await give(page, 'plain.npy', fixture('numpy/plain.npy'));
  assert.match(await dialogText(page), /What is κ\?/);
  await page.getByLabel('Wave number κ', { exact: true }).last().fill('-1');
  assert.match(await dialogText(page), /κ must be a positive number/);
  await type(page.getByRole('dialog'), 'Wave number κ', 2.5);
  await assertShown(page, 'plain.npy');

  await give(page, 'several.mat', fixture('scipy/several.mat'));
  assert.match(await dialogText(page), /Which is the far field\?/);
  await page.getByRole('radio', { name: /F_noisy/ }).check();
  assert.match(await dialogText(page), /variable\s+F_noisy/);
  await assertAccessible(page);
  await press(page, 'Use these data');
  await assertShown(page, 'several.mat');

  await openFile(page, 'cut.mat', fixture('scipy/v5.mat').subarray(0, 900));
  assert.match(await page.getByRole('alert').innerText(), /cut\.mat: .*truncated.*"F"/);
});

test('a hole and a wrong convention are each mended by a click, and the preview follows', async (t) => {
  const page = await open(t);
  const [{ re, im }] = (await simulate('three-discs', { kappa: 9, directions: 48, model: 'full' }))
    .fields;
  const conjugated = { shape: [48, 48], re, im: im.map((value) => -value) };
  await give(page, 'other.npz', writeNpz({ U: conjugated, k: vector(9) }));
  assert.match(await dialogText(page), /other time factor/);
  const preview = () =>
    page
      .locator('dialog canvas')
      .last()
      .evaluate((canvas) => canvas.toDataURL());
  const before = await preview();
  await press(page, 'Switch the time factor');
  assert.doesNotMatch(await dialogText(page), /other time factor/);
  assert.notEqual(await preview(), before);
  await press(page, 'Use these data');
  await assertShown(page, 'other.npz');

  await press(page, 'Inspect');
  assert.match(await dialogText(page), /full data without absorption/);
  assert.ok(await page.getByRole('radio', { name: 'exp(+iωt)' }).isChecked());
  await press(page, 'Cancel');

  await give(
    page,
    'hole.npz',
    writeNpz({ U: { shape: [48, 48], re: re.with(50, NaN), im }, k: vector(9) }),
  );
  assert.match(await dialogText(page), /row 2, column 3/);
  await press(page, 'Use the entries that exist');
  assert.match(await dialogText(page), /2303 of 2304 entries/);
});

test("simulated data are inspected, and a laboratory file's frequencies picked", async (t) => {
  const page = await open(t, '#noise=0.2&v=1');
  await press(page, 'Inspect');
  assert.match(await dialogText(page), /noise\s+(19|20)(\.\d)?%/);
  await press(page, 'Close');

  await give(page, 'rod.exp', fresnelLines(SET_UPS[2001], [2, 3, 4]).join('\n'));
  await assertShown(page, 'rod.exp');
  await press(page, 'Inspect');
  await page.getByRole('checkbox', { name: '4 GHz' }).uncheck();
  assert.match(await dialogText(page), /frequency\s+2, 3 GHz/);
});

test('the dialog offers every convention, and a remedy carries its number', async (t) => {
  const page = await open(t);
  const [field] = (await simulate('three-discs', { kappa: 9, directions: 48 })).fields;
  // The first incidence is four steps of 7.5° along.
  const [re, im] = [field.re, field.im].map((all) =>
    all.map((_, k) => all[k - (k % 48) + ((k + 4) % 48)]),
  );
  await give(page, 'turned.npz', writeNpz({ U: { shape: [48, 48], re, im }, k: vector(9) }));
  assert.doesNotMatch(await dialogText(page), /--|firstAngle/);
  const offered = await page
    .locator('dialog :is(option, [type=radio])')
    .evaluateAll((all) => all.map(({ value }) => value));
  assert.deepEqual(
    offered,
    Object.values(optionTable.reading).flatMap(({ choices = [] }) => choices),
  );

  await press(page, 'Turn the incidence by 30°');
  await settled(page);
  assert.equal(await page.getByLabel('First incidence (°)').inputValue(), '30');
  assert.equal(await page.locator('dialog .note').count(), 0);
});

test('a stack of samples asks which one to read', async (t) => {
  const page = await open(t);
  const [field] = (await simulate('three-discs', { kappa: 9, directions: 48 })).fields;
  const [re, im] = [field.re, field.im].map((all) => Float64Array.from([...all, ...all, ...all]));
  await give(page, 'stack.npz', writeNpz({ U: { shape: [3, 48, 48], re, im }, k: vector(9) }));
  assert.match(await dialogText(page), /Choose one from 1 to 3/);
  assert.doesNotMatch(await dialogText(page), /stack\.npz: /);
  await type(page.getByRole('dialog'), 'Sample', 2);
  await assertShown(page, 'stack.npz');
});
