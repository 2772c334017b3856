// The About page, the manual behind it, and the sample mystery.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { assertAccessible, figure, press, settled, site, useBrowser } from '../helpers.js';

const open = await useBrowser();

test('every link of About and of the manual leads to a file of the site', () => {
  const manual = readdirSync(path.join(site, 'manual')).filter((name) => name.endsWith('.html'));
  assert.ok(manual.length > 10);
  for (const name of ['about.html', ...manual.map((name) => `manual/${name}`)]) {
    const file = path.join(site, name);
    for (const [, link] of readFileSync(file, 'utf8').matchAll(/ (?:href|src)="(.*?)"/g)) {
      const target = new URL(link, pathToFileURL(file));
      if (target.protocol === 'file:')
        assert.ok(existsSync(fileURLToPath(target)), `${name}: ${link}`);
    }
  }
});

test('About leads to the manual, and in one click to a mystery that hides its answer', async (t) => {
  const page = await open(t, '#kappa=4&v=1', { viewport: { width: 390, height: 844 } });
  const follow = (name) => page.getByRole('link', { name, exact: true }).click();
  await follow('About');
  await page.getByRole('link', { name: 'arXiv:2606.05977' }).waitFor();
  await assertAccessible(page);
  await follow('Teaching with Bornscope');
  await page.locator('h2#an-assignment').waitFor();
  await assertAccessible(page);
  await follow('About');

  await follow('Try a sample mystery');
  await page.getByRole('button', { name: 'Export submission' }).waitFor();
  await settled(page);
  assert.ok(await page.locator('[data-panel="object"]').isHidden());
  await page.reload();
  await press(page, 'Show the answer');
  const error = await figure(page);
  assert.ok(error > 0.1 && error < 0.4, String(error));
});
