// Strong scatterers on the page: the correction, Newton's method and the automatic one.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readContrast, reconstruct, relativeError, simulate } from 'bornscope';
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

const caption = (page) => page.locator('[data-panel="result"] .method').textContent();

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
    const page = await open(t, `#kappa=14&model=${model}&v=1`);
    await page.getByLabel('Method', { exact: true }).selectOption({ label: 'Automatic' });
    const data = await simulate('three-discs', { kappa: 14, model });
    const { summary } = await reconstruct(data, { method: 'auto', truth: 'three-discs' });
    assertNear(await figure(page), summary.relativeError);
    assert.match(await caption(page), method);
    await press(page, 'More settings');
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

test('a run that is stopped keeps the picture so far, and exports it', async (t) => {
  const page = await open(t, '#model=full&real=true&v=1');
  // Stops as soon as the first step shows, however quick the later ones are.
  await page.evaluate(() =>
    new MutationObserver((_, observer) => {
      observer.disconnect();
      document.querySelector('#progress button').click();
    }).observe(document.querySelector('[data-figure="relative-error"]'), { attributes: true }),
  );
  await page.getByLabel('Method', { exact: true }).selectOption('newton');
  await page.locator('[data-warning="stopped"]').waitFor();
  assert.equal(await page.locator('[data-verdict]').count(), 0);
  const error = await figure(page);
  const picture = await readContrast(await exported(page, 'Reconstruction as NPZ'));
  const { contrast } = await reconstruct(await simulate('three-discs', { kappa: 2 }));
  assertNear(
    await relativeError({ ...contrast, re: picture.re, im: picture.im }, 'three-discs'),
    error,
  );
});

test('a stored link to a refinement keeps both its numbers, and can take the better', async (t) => {
  const page = await open(t, '#preset=born-fails&kappa=15&model=full&noise=0.02&view=refine&v=1');
  const simulation = { kappa: 15, model: 'full', noise: 0.02 };
  assertNear(await figure(page), await expectedError('born-fails', simulation));
  const ladder = { ...simulation, kappa: [2, 4, 7, 10.5, 15] };
  const refined = await expectedError('born-fails', ladder, { method: 'newton' });
  assertNear(await figure(page, 'refined-error'), refined);

  await page.locator('[data-plot="newton"]').getByRole('button', { name: 'Use this' }).click();
  assertNear(await figure(page), refined);
  await page.reload();
  assertNear(await figure(page), refined);
  await press(page, 'Overview');
  assert.match(await page.locator('[data-panel="data"] .caption').textContent(), /2, 4, 7, 10.5/);
});

test('a wrong minimum offers the automatic method', async (t) => {
  const scene = { shapes: [{ type: 'disc', center: [0.1, 0], radius: 0.5, value: 2 }] };
  const page = await open(t, linkTo(scene, '&kappa=12&model=full&real=true&method=newton'));
  await page.locator('[data-warning="wrong-minimum"]').getByRole('button').click();
  const options = { method: 'auto', real: true };
  assertNear(await figure(page), await expectedError(scene, { ...FULL, kappa: 12 }, options));
});
