// What a visitor meets without a link, and that what a click causes is on the screen.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { presets } from 'bornscope';
import {
  assertAccessible,
  assertInView,
  assertNear,
  drag,
  expectedError,
  figure,
  onScreen,
  press,
  sceneOf,
  settled,
  type,
  useBrowser,
} from '../helpers.js';
import { DATA, DESKTOP, OBJECT, PHONE, RESULT } from './screen.js';

const open = await useBrowser();

const sceneMenu = (page) => page.getByLabel('Scene', { exact: true });
const scrolled = (page) => page.evaluate(() => scrollY);
const waveOf = (page) => page.locator(`${OBJECT} .wave`).evaluate((canvas) => canvas.toDataURL());

for (const [viewport, colorScheme, other] of [
  [DESKTOP, 'light', 'dark'],
  [PHONE, 'dark', 'light'],
]) {
  test(`at ${viewport.width} pixels, Three discs and then Full ends well and in view`, async (t) => {
    const page = await open(t, '', { viewport, colorScheme });
    assert.ok((await figure(page)) < 0.05);
    await assertInView(page, OBJECT, DATA, ...RESULT, '.steps');
    await assertAccessible(page);

    await sceneMenu(page).selectOption('three-discs');
    assertNear(await figure(page), await expectedError('three-discs'));
    await page.getByLabel('Full').check();
    const best = await figure(page);
    assert.ok(best <= 0.25);
    await assertInView(page, OBJECT, ...RESULT, '.steps');
    await page.emulateMedia({ colorScheme: other });
    await assertAccessible(page);

    for (const [name, linearisation] of [
      [/^Born \d/, 'born'],
      [/^Corrected \d/, 'deflection'],
    ]) {
      await page.getByRole('button', { name }).click();
      assertNear(
        await figure(page),
        await expectedError('three-discs', { model: 'full' }, { linearisation }),
      );
    }
    await page.getByRole('button', { name: /^Newton \d/ }).click();
    assert.equal(await figure(page), best);
    assert.match(page.url(), /method=auto/);

    await press(page, 'Draw');
    await drag(page, [-0.4, 0], [0.4, 0.2]);
    assert.deepEqual(
      (await sceneOf(page)).shapes.map(({ name }) => name),
      ['Painting'],
    );
    assert.ok((await figure(page)) < 0.3);
    await assertInView(page, OBJECT, ...RESULT, '#editor .segments');
    assert.equal(await scrolled(page), 0);
  });
}

test('waves move, follow a drag, and mark their column without touching the result', async (t) => {
  const page = await open(t, '#kappa=10&model=full&method=auto&v=1', {
    reducedMotion: 'no-preference',
  });
  const first = await waveOf(page);
  await page.waitForFunction((old) => document.querySelector('.wave').toDataURL() !== old, first);

  const error = await figure(page);
  const [data, arrow] = [
    await page.locator(DATA).boundingBox(),
    page.getByRole('slider', { name: /^Direction/ }),
  ];
  await page.mouse.move(data.x + data.width / 4, data.y + 50);
  await page.mouse.down();
  assert.equal(await figure(page), error);
  await page.mouse.up();
  assertNear(Number(await arrow.getAttribute('aria-valuenow')), 90, 2);

  const object = await page.locator(OBJECT).boundingBox();
  await arrow.hover();
  await page.mouse.down();
  await page.mouse.move(object.x + object.width, object.y + object.height / 2);
  await page.mouse.up();
  const column = await page.locator('.column').boundingBox();
  assertNear((column.x + column.width / 2 - data.x) / data.width, 0.5, 0.01);
  assert.equal(await figure(page), error);

  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.reload();
  await settled(page);
  const still = await waveOf(page);
  await page.mouse.move(...(await onScreen(page, [0.45, 0.1])));
  await page.mouse.down();
  assert.equal(await waveOf(page), still);
  await page.mouse.move(...(await onScreen(page, [0.45, -0.2])));
  await settled(page);
  assert.notEqual(await waveOf(page), still);
});

test('Back and Forward move between scenes and views, and pass over settings', async (t) => {
  const page = await open(t);
  const fresh = await figure(page);
  await sceneMenu(page).selectOption('three-bumps');
  await settled(page);
  await type(page, 'Wave number κ, exact value', 9);
  const bumps = await figure(page);
  await press(page, 'Profile');
  await settled(page);

  await page.goBack();
  await page.locator('.view').waitFor({ state: 'detached' });
  assert.equal(await figure(page), bumps);
  await page.goBack();
  await page.getByText(presets.fish.description).waitFor();
  assert.equal(await figure(page), fresh);
  await page.goForward();
  await page.goForward();
  await page.locator('[data-view="profile"]').waitFor();
  assert.equal(await figure(page), bumps);
});
