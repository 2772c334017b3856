import assert from 'node:assert/strict';
import { test } from 'node:test';
import { presets } from 'bornscope';
import { assertInView, figure, press, useBrowser } from '../browser/helpers.js';
import { DATA, DESKTOP, OBJECT, PHONE, RESULT } from '../browser/page/screen.js';

const open = await useBrowser();

/** What must be in view besides the result, and the range of its error. */
const PROMISES = {
  lens: { shown: ['[data-plot="born"] .area', '[data-plot="full"] .area'], most: 0.05 },
  'centred-disc': { shown: ['[data-plot="map"] .area'] },
  'born-fails': { shown: ['.steps', '#notes .note'], least: 0.5, most: 1.5 },
  'resolution-chart': { most: 0.7 },
  chirp: { least: 0.4, most: 0.9 },
  frame: { least: 0.2, most: 0.6 },
};

test('every preset of the gallery lands on its point, with structure in its data', async (t) => {
  const page = await open(t, '#kappa=4&view=profile&v=1');
  for (const [key, { name }] of Object.entries(presets)) {
    await press(page, 'Gallery');
    await page.locator('.card', { has: page.getByText(name, { exact: true }) }).click();
    const { shown = [DATA], least = 0, most = 0.45 } = PROMISES[key] ?? {};
    const error = await figure(page);
    assert.ok(least < error && error < most, `${key}: ${error}`);
    for (const viewport of [PHONE, DESKTOP]) {
      await page.setViewportSize(viewport);
      await assertInView(page, OBJECT, ...RESULT, ...shown);
    }
    const tinted = await page.locator(`${DATA} canvas`).evaluate((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      const greens = data.filter((_, k) => k % 4 === 1 && data[k + 2] > 0);
      return greens.filter((green) => green < 220).length / greens.length;
    });
    assert.ok(tinted > 0.2, `${key}: ${tinted} of the data have a colour`);
  }
});
