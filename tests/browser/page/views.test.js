import assert from 'node:assert/strict';
import { test } from 'node:test';
import { presets } from 'bornscope';
import {
  assertAccessible,
  assertInView,
  VIEWS,
  assertNear,
  expectedError,
  figure,
  press,
  settled,
  type,
  useBrowser,
} from '../helpers.js';

const open = await useBrowser();

const picture = (canvas) => canvas.evaluate((element) => element.toDataURL());

/** The colour in the middle of a canvas's row, a share of the way from the left. */
const colourAt = (canvas, share) =>
  canvas.evaluate(
    (element, x) => [
      ...element.getContext('2d').getImageData(x * element.width, element.height / 2, 1, 1).data,
    ],
    share,
  );

const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

test('every view fits a phone, has its formula and passes axe, in the dark', async (t) => {
  const page = await open(t, '#kappa=8&v=1', {
    viewport: { width: 390, height: 844 },
    colorScheme: 'dark',
  });
  await assertAccessible(page);
  for (const name of VIEWS) {
    await press(page, name);
    await settled(page);
    assert.equal(await page.getByRole('alert').count(), 0, name);
    assert.equal(await page.locator('.view .formula .katex').count(), 1, name);
    assert.ok((await page.locator('.view .area:visible').count()) >= 2, name);
    assert.ok((await overflow(page)) <= 0, name);
    await assertAccessible(page, '#views');
  }
});

test('letters of twice the width push nothing off the side of a phone', async (t) => {
  const page = await open(t, '#kappa=4&model=full&v=1', {
    viewport: { width: 390, height: 844 },
    fonts: { roles: ['sans', 'serif', 'mono'], scale: 2 },
  });
  const entries = await page.locator('#menu > *').all();
  const boxes = await Promise.all(entries.map((entry) => entry.boundingBox()));
  assert.ok(boxes.reduce((sum, { width }) => sum + width, 0) > 600, 'The font is in use');
  await assertInView(page, ...entries.map((_, k) => `#menu > :nth-child(${k + 1})`));

  for (const name of ['Overview', 'Edit', ...VIEWS, 'More settings']) {
    await press(page, name);
    await settled(page);
    assert.ok((await overflow(page)) <= 0, name);
  }
  for (const name of ['Share', 'Export', 'Lessons']) {
    await press(page, name);
    await settled(page);
    const excess = (dialog) => dialog.scrollWidth - dialog.clientWidth;
    assert.equal(await page.getByRole('dialog').evaluate(excess), 0, name);
    await page.keyboard.press('Escape');
  }
});

test("letters as wide as DejaVu's leave the menu of a phone on one line", async (t) => {
  const viewport = { width: 390, height: 844 };
  const page = await open(t, '#kappa=4&v=1', { viewport, fonts: { scale: 1.14 } });
  const first = await page.locator('#menu > :visible').first().boundingBox();
  const last = await page.locator('#menu > :visible').last().boundingBox();
  assert.ok(last.x > first.x && last.y < first.y + first.height / 2);
});

test('the three panels stand side by side, and the tools and dialogs pass axe', async (t) => {
  const page = await open(t, '#kappa=8&v=1');
  await press(page, 'More settings');
  for (const width of [1024, 1440]) {
    await page.setViewportSize({ width, height: 900 });
    const tops = await page
      .locator('#figure .area')
      .evaluateAll((areas) => areas.map((area) => area.getBoundingClientRect().top));
    assert.deepEqual(tops, Array(3).fill(tops[0]));
    assert.ok((await overflow(page)) <= 0);
  }
  await page.getByRole('button', { name: /^Disc 1/ }).press('Enter');
  await settled(page);
  await assertAccessible(page);
  for (const name of ['Share', 'Export', 'Gallery']) {
    await page.keyboard.press('Escape');
    await press(page, name);
    await settled(page);
    await assertAccessible(page, 'dialog');
  }
  const thumbnails = await Promise.all((await page.locator('.card canvas').all()).map(picture));
  assert.equal(new Set(thumbnails).size, Object.keys(presets).length);
});

test('the wave stands still if motion is reduced, until it is played', async (t) => {
  const page = await open(t, '#kappa=8&view=waves&wave=incident&direction=90&v=1');
  const canvas = page.locator('.view canvas.wave').first();
  assert.deepEqual(
    await colourAt(canvas, 0.1),
    await colourAt(canvas, 0.3),
    'The fronts lie across the direction',
  );
  await type(page, 'Direction, exact value', 0);
  await settled(page);
  assert.notDeepEqual(await colourAt(canvas, 0.1), await colourAt(canvas, 0.2));

  const nextFrames = () =>
    page.evaluate(async () => {
      for (let k = 0; k < 3; k++) await new Promise(requestAnimationFrame);
    });
  const still = await picture(canvas);
  await nextFrames();
  assert.equal(await picture(canvas), still);
  await page.getByLabel('In motion').check();
  await page.waitForFunction(
    (old) => document.querySelector('.view canvas.wave').toDataURL() !== old,
    still,
  );
});

test('the views follow the method: a diagonal, a dragged cut-off and the rivals', async (t) => {
  const page = await open(t, '#preset=centred-disc&kappa=8&noise=0.1&view=diagonals&v=1');
  const share = page.locator('.view .panel').last();
  const largest = async () => {
    await settled(page);
    const label = await share.getByRole('img').getAttribute('aria-label');
    // Such as "up to 3.2×10⁻⁴"; NFKD turns the superscripts into plain signs.
    return Number(label.split('up to ')[1].normalize('NFKD').replace('×10−', 'e-'));
  };
  const whole = await largest();
  await type(page, 'Angular frequency j, exact value', 3);
  assert.ok((await largest()) < whole / 10, 'A centred disc has no share but that of j = 0');

  await press(page, 'Singular values');
  await settled(page);
  const area = page.locator('.view .area').first();
  const { width, height } = await area.boundingBox();
  await area.click({ position: { x: width / 2, y: height / 2 } });
  await settled(page);
  const cutoff = Number(/cutoff=([\d.]+)/.exec(page.url())[1]);
  assertNear(cutoff, 0.5, 0.03);
  const simulation = { kappa: 8, noise: 0.1 };
  assertNear(await figure(page), await expectedError('centred-disc', simulation, { cutoff }));

  await press(page, 'Methods');
  for (const method of ['prolate', 'nufft']) {
    assertNear(
      await figure(page, `${method}-error`),
      await expectedError('centred-disc', simulation, { method }),
    );
  }
});
