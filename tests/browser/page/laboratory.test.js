import assert from 'node:assert/strict';
import { test } from 'node:test';
import { simulate, writeMeasurement } from 'bornscope';
import {
  assertNear,
  expectedError,
  figure,
  linkTo,
  onScreen,
  openFile,
  press,
  sceneOf,
  settled,
  type,
  useBrowser,
} from '../helpers.js';

const open = await useBrowser();

const KAPPA = 'Wave number κ, exact value';

/** Takes minutes, so it is certain to be still running when a test steps in. */
async function startLongComputation(page) {
  await page.evaluate(
    () => (location.hash = '#preset=ship&kappa=120&model=full&solver=vainikko&v=1'),
  );
  await page.getByRole('button', { name: 'Stop' }).waitFor();
}

test('each control gives the numbers of the API', async (t) => {
  const page = await open(t, '#v=1');
  const error = await figure(page);
  assertNear(error, await expectedError('three-discs'));
  assert.equal(
    await page.locator('[data-figure="relative-error"]').textContent(),
    `${(100 * error).toFixed(1)}%`,
  );

  await page.mouse.move(...(await onScreen(page, [0.45, 0.1])));
  assert.match(
    await page.locator('[data-panel="object"] .readout').textContent(),
    /^0\.5 at \(0\.4/,
  );

  await page.getByLabel('Scene', { exact: true }).selectOption('three-bumps');
  await page.getByLabel('Method', { exact: true }).selectOption('triangular');
  await type(page, KAPPA, 11);
  await page.getByLabel('Full').check();
  await type(page, 'Noise, exact value', 7);
  await press(page, 'More settings');
  await type(page, 'Seed', 5);
  await type(page, 'Truncation N, exact value', 9);
  await type(page, 'ROI radius R', 0.95);
  await page.getByLabel('Cut-off', { exact: true }).selectOption('knee');
  await page.getByLabel('The contrast is real').check();
  const simulation = { kappa: 11, model: 'full', noise: 0.07, seed: 5 };
  const common = { roi: [0, 0, 0.95], real: true };
  assertNear(
    await figure(page),
    await expectedError('three-bumps', simulation, { ...common, truncation: 9, cutoff: 'knee' }),
  );
  for (const method of ['prolate', 'nufft']) {
    await page.getByLabel('Method', { exact: true }).selectOption(method);
    assertNear(
      await figure(page),
      await expectedError('three-bumps', simulation, { ...common, method }),
    );
  }
});

test('fifty quick changes end on the result of the last', async (t) => {
  const page = await open(t, '#v=1');
  await page.getByLabel('Wave number κ', { exact: true }).evaluate(async (slider) => {
    for (let kappa = 61; kappa >= 12; kappa--) {
      slider.value = kappa;
      slider.dispatchEvent(new Event('input'));
      await new Promise((resolve) => setTimeout(resolve));
    }
  });
  assertNear(await figure(page), await expectedError('three-discs', { kappa: 12 }));
  assert.match(await page.evaluate(() => location.hash), /kappa=12&/);
});

test('with full data, the picture follows a drag before the shape is let go', async (t) => {
  const page = await open(t, '#preset=three-bumps&kappa=12&model=full&v=1');
  await page.mouse.move(...(await onScreen(page, [0.45, 0.1])));
  await page.mouse.down();
  const seen = new Set([await figure(page)]);
  for (const y of [0.2, 0.3, 0.4]) {
    await page.mouse.move(...(await onScreen(page, [0.45, y])));
    seen.add(await figure(page));
  }
  assert.equal(seen.size, 4);
  await page.mouse.up();
  const scene = await sceneOf(page);
  assertNear(await figure(page), await expectedError(scene, { kappa: 12, model: 'full' }));
});

test('a long computation can be cancelled, and a newer request supersedes it', async (t) => {
  const page = await open(t, '#kappa=8&v=1');
  await startLongComputation(page);
  await press(page, 'Stop');
  await settled(page);
  assert.match(await page.locator('#notes').textContent(), /Stopped/);
  assert.equal(
    await page.locator('[data-figure="relative-error"]').getAttribute('data-value'),
    null,
  );

  await press(page, 'Compute');
  await page.getByLabel('Scene', { exact: true }).selectOption('three-discs');
  assertNear(await figure(page), await expectedError('three-discs'));
});

test('workers that crash or vanish are replaced, and the scene survives', async (t) => {
  const scene = { shapes: [{ type: 'disc', center: [0.2, 0], radius: 0.4, value: 0.3 }] };
  const page = await open(t, linkTo(scene, '&kappa=8'));
  const crashes = [
    () =>
      void setTimeout(() => {
        throw new Error('A crash on purpose');
      }),
    () => void setTimeout(() => self.close()),
  ];
  for (const [k, crash] of crashes.entries()) {
    const workers = page.workers();
    const closed = workers.map((worker) => new Promise((resolve) => worker.once('close', resolve)));
    await Promise.all(workers.map((worker) => worker.evaluate(crash)));
    await Promise.all(closed);
    await type(page, KAPPA, 9 + k);
    assertNear(await figure(page), await expectedError(scene, { kappa: 9 + k }));
  }
});

test('a worker that fails every time has its cause shown', async (t) => {
  for (const [body, cause] of [
    ['throw new RangeError("No room on purpose");', /has stopped.*RangeError: No room on purpose/],
    ['import "./absent.js";', /has stopped.*could not be loaded/],
  ]) {
    const prepare = (page) =>
      page.route('**/worker-*.js', (route) =>
        route.fulfill({ body, contentType: 'text/javascript' }),
      );
    const page = await open(t, '#kappa=8&v=1', { prepare, state: 'error' });
    assert.match(await page.locator('#notes [role="alert"]').textContent(), cause);
  }
});

test('a refusal names its cause and can be taken back; a poor picture gets its reason', async (t) => {
  const page = await open(t, '#kappa=16&v=1');
  const warning = async (code) => {
    await settled(page);
    return page.locator(`[data-warning="${code}"]`);
  };
  await press(page, 'More settings');
  await type(page, 'Directions', 12);
  await settled(page, 'error');
  assert.match(await page.getByRole('alert').textContent(), /12 directions/);
  await press(page, 'Take the change back');

  await type(page, 'Truncation N, exact value', 4);
  await (await warning('truncation-small')).getByRole('button').click();
  await type(page, 'ROI radius R', 0.6);
  await (await warning('roi-cuts-scatterer')).getByRole('button').click();
  assert.ok((await figure(page)) < 0.3);
  assert.equal(await page.locator('#notes .note').count(), 0);

  await type(page, 'ROI x', 0);
  await type(page, 'ROI y', 0);
  await type(page, 'ROI radius R', 0.81);
  await (await warning('shape-outside')).getByRole('button').click();
  await settled(page);
  assert.equal(await page.locator('#notes .note').count(), 0);

  await page.getByLabel('Full').check();
  await (await warning('strong-scattering')).waitFor();
  await page.getByLabel('Scene', { exact: true }).selectOption('chirp');
  assert.match(await (await warning('poor')).textContent(), /half a wavelength/);
});

test('an opened file takes the place of the simulation, and survives a reload', async (t) => {
  const data = await simulate('three-discs', { kappa: [6, 12], directions: 48 });
  const page = await open(t, '#kappa=8&v=1');
  await openFile(page, '<b>mine.npz', await writeMeasurement(data, 'npz'));
  await settled(page);
  await page.reload();
  await settled(page);
  assert.ok(await page.locator('[data-panel="object"]').isHidden());
  assert.match(
    await page.locator('[data-panel="data"] .caption').textContent(),
    /48.×.48 measurements, from <b>mine/,
  );

  assert.equal(await page.getByLabel('Measured at κ').inputValue(), 'all');
  assert.equal(await page.getByLabel('Method', { exact: true }).inputValue(), 'auto');
  await page.getByLabel('Measured at κ').selectOption('6');
  await press(page, 'More settings');
  await page.getByLabel('Compare with the scene').check();
  assertNear(await figure(page), await expectedError('three-discs', { kappa: 6, directions: 48 }));
});

test('a browser that lacks a feature of WebAssembly is told so', async (t) => {
  const prepare = (page) => page.addInitScript(() => (WebAssembly.validate = () => false));
  const page = await open(t, '', { prepare, state: 'error' });
  assert.match(await page.getByRole('alert').textContent(), /lacks WebAssembly SIMD/);
});

test('a refusal offers its remedy, and a link may name any option', async (t) => {
  const page = await open(t, '#kappa=8&directions=24&truncation=40&grid=64&receivers=32&v=1', {
    state: 'error',
  });
  assert.doesNotMatch(await page.getByRole('alert').textContent(), /[{}]|--/);
  await press(page, 'Use N = 11');
  const simulation = { kappa: 8, directions: 24, receivers: 32 };
  assertNear(
    await figure(page),
    await expectedError('three-discs', simulation, { truncation: 11, grid: 64 }),
  );
});
