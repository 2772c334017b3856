// Strong scatterers on the page: the deflection correction and the automatic method.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { reconstruct, simulate } from 'bornscope';
import {
  VIEWS,
  assertNear,
  downloaded,
  expectedError,
  figure,
  linkTo,
  openFile,
  press,
  settled,
  useBrowser,
} from '../helpers.js';

const open = await useBrowser();

const FULL = { kappa: 14, model: 'full' };
const CORRECTED = { linearisation: 'deflection' };

const caption = (page) => page.locator('[data-panel="reconstruction"] .caption').textContent();

async function exported(page, name) {
  await press(page, 'Export');
  const { bytes } = await downloaded(page, () => press(page, name));
  await page.keyboard.press('Escape');
  return bytes;
}

test('the correction is offered, and is kept in links, code, exports and sessions', async (t) => {
  const page = await open(t, '#preset=born-fails&kappa=14&model=full&v=1');
  const plain = await figure(page);
  await press(page, 'Correct for deflection');
  const error = await figure(page);
  assertNear(error, await expectedError('born-fails', FULL, CORRECTED));
  assert.ok(error < plain / 3);

  await page.reload();
  assertNear(await figure(page), error);
  assert.match(await caption(page), /corrected for deflection/);
  await press(page, 'Share');
  const code = await page.locator('dialog').evaluate((dialog) => {
    const boxes = [...dialog.querySelectorAll('textarea')].map(({ value }) => value);
    return dialog.textContent + boxes.join();
  });
  assert.match(code, /--linearisation deflection[^]*linearisation: 'deflection'/);
  await page.keyboard.press('Escape');
  assert.match(String(await exported(page, 'Figure as SVG')), /corrected for deflection/);
  const session = await exported(page, 'Whole session as JSON');

  await press(page, 'More settings');
  await page.getByLabel('Correct for deflection').uncheck();
  assertNear(await figure(page), plain);
  await openFile(page, 'session.json', session);
  await page.waitForURL(/linearisation=deflection/);
  assertNear(await figure(page), error);

  await page.getByLabel('Born', { exact: true }).check();
  await press(page, 'Leave the data uncorrected');
  assertNear(await figure(page), await expectedError('born-fails', { kappa: 14 }));
});

test('the views show the corrected data', async (t) => {
  const link = '#preset=born-fails&kappa=30&model=full&linearisation=deflection&view=diagonals&v=1';
  const page = await open(t, link);
  const label = await page
    .locator('.view .panel')
    .last()
    .getByRole('img')
    .getAttribute('aria-label');
  // A centred bump is all in j = 0, and the top of this one has p = 2 (√1.25 − 1).
  const headroom = 1.25;
  assertNear(parseFloat(label.split('up to ')[1]) / headroom, 0.236, 0.02);

  await press(page, 'Methods');
  assertNear(
    await figure(page, 'nufft-error'),
    await expectedError('born-fails', { model: 'full' }, { ...CORRECTED, method: 'nufft' }),
  );
});

for (const [model, method] of [
  ['born', /^Triangular/],
  ['full', /^Newton's method, misfit/],
]) {
  test(`the automatic method says what it chose for ${model} data, in every view`, async (t) => {
    const page = await open(t, `#kappa=14&model=${model}&climb=false&v=1`);
    await page.getByLabel('Method', { exact: true }).selectOption({ label: 'Automatic' });
    const data = await simulate('three-discs', { kappa: 14, model });
    const { summary } = await reconstruct(data, { method: 'auto', truth: 'three-discs' });
    assertNear(await figure(page), summary.relativeError);
    assert.match(await caption(page), method);
    assert.equal(await page.locator('#reasons').textContent(), summary.reasons.join(' '));
    assert.match(String(await exported(page, 'Figure as SVG')), /Method: auto \(/);
    for (const name of VIEWS) {
      await press(page, name);
      await settled(page);
      assert.equal(await page.getByRole('alert').count(), 0, name);
    }
  });
}

test('the automatic method shows its pictures as they come', async (t) => {
  const page = await open(t, '#kappa=21&model=full&v=1');
  const seen = await page.evaluateHandle(() => {
    const errors = new Set();
    const headline = document.querySelector('[data-figure="relative-error"]');
    new MutationObserver(() => errors.add(Number(headline.dataset.value))).observe(headline, {
      attributes: true,
    });
    return errors;
  });
  await page.getByLabel('Method', { exact: true }).selectOption('auto');
  const last = await figure(page);
  const errors = await seen.evaluate((all) => [...all]);
  assert.ok(errors.length > 2 && errors[0] > 2 * last, String(errors));
});

test('the Austria profile opens as it is usually posed', async (t) => {
  const page = await open(t, '#kappa=8&v=1');
  await press(page, 'Gallery');
  await page.getByRole('button', { name: /^Austria/ }).click();
  const simulation = { kappa: 8.38, model: 'full' };
  assertNear(await figure(page), await expectedError('austria', simulation, { real: true }));
  await press(page, "Try Newton's method");
  assert.ok((await figure(page, 'refined-error')) < 0.38);
});

test('a wrong minimum offers the automatic method, in the main figure', async (t) => {
  const scene = { shapes: [{ type: 'disc', center: [0.1, 0], radius: 0.5, value: 2 }] };
  const page = await open(t, linkTo(scene, '&kappa=12&model=full&real=true&climb=false'));
  await press(page, 'Refine');
  await page.locator('.view [data-warning="wrong-minimum"]').getByRole('button').click();
  const options = { method: 'auto', real: true };
  assertNear(await figure(page), await expectedError(scene, { ...FULL, kappa: 12 }, options));
  await page.locator('.view').getByText('Method: Automatic').waitFor();
});
