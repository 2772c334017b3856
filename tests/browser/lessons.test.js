import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { ROOT, scratchFolder } from '../node/helpers.js';
import {
  assertAccessible,
  downloaded,
  figure,
  listen,
  openFile,
  press,
  settled,
  site,
  type,
  useBrowser,
} from './helpers.js';
import { assertTryIsSeen, heading } from './lesson-stage.js';

const open = await useBrowser();

const KAPPA = 'Wave number κ, exact value';
const kappaOf = (page) => page.getByLabel(KAPPA).inputValue();

test('a lesson that names no stage gets one, also for the view of Newton', async (t) => {
  const page = await open(t, '#kappa=2&v=1');
  const released = readFileSync(path.join(ROOT, 'tests/fixtures/release/lesson.txt'), 'utf8');
  const more = `
## Refined
set: scene = dots; kappa = 8; model = full
ask: And now?
try: view = refine
It ends at {newton-error}.`;
  await openFile(page, 'old.txt', released + more);
  await assertTryIsSeen(page, 'Can we tell them apart?', 3);
  await press(page, 'Next');
  await assertTryIsSeen(page, 'Refined', 3);
  const shown = await page.locator('[data-figure="refined-error"]').textContent();
  await page.getByText(`It ends at ${shown}.`).waitFor();

  await press(page, 'Overview');
  await press(page, 'Close the lesson');
  const names = await page
    .locator('#figure > [data-panel]:visible')
    .evaluateAll((panels) => panels.map((panel) => panel.dataset.panel));
  assert.deepEqual(names, ['object', 'data', 'result']);
});

test('links, Back and Forward lead to steps, and give no answer away', async (t) => {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const page = await open(t, '#lesson=fourier&step=2&v=1', { permissions });
  const isAt = async (title, kappa) => {
    await heading(page, title);
    await settled(page);
    assert.equal(await kappaOf(page), kappa);
  };
  await isAt('The resolution limit', '14');
  await press(page, 'Just show me');
  await isAt('The resolution limit', '28');
  const tried = page.url();
  await press(page, 'Link');
  const link = await page.evaluate(() => navigator.clipboard.readText());
  assert.equal(new URL(link).hash, '#lesson=fourier&step=2&v=1');

  await press(page, 'Next');
  await isAt('The price of an edge', '10');
  await page.goBack();
  await isAt('The resolution limit', '28');
  await page.goForward();
  await isAt('The price of an edge', '10');
  await page.goto(link);
  await isAt('The resolution limit', '28');

  const other = await open(t, tried);
  await heading(other, 'The resolution limit');
  assert.equal(await kappaOf(other), '14');
});

test('a step sets the laboratory, takes a prediction, and survives a reload', async (t) => {
  const page = await open(t, '#kappa=4&v=1');
  await press(page, 'Lessons');
  await page.getByRole('button', { name: /^2\. Fourier samples/ }).click();
  await press(page, 'Step 3: The price of an edge');
  assert.equal(await kappaOf(page), '10');
  assert.equal(await page.getByText("Gibbs's").count(), 0);
  await settled(page);
  await assertAccessible(page);

  await page.getByLabel('About a quarter').check();
  await press(page, 'Try it');
  assert.equal(await kappaOf(page), '40');
  const error = await figure(page);
  const stated = await page.locator('#lesson .outcome [data-number="error"]').textContent();
  assert.equal(stated, `${(100 * error).toFixed(1)}%`);

  await type(page, KAPPA, 12);
  await settled(page);
  await page.reload();
  await heading(page, 'The price of an edge');
  assert.deepEqual(await page.locator('#lesson .verdict span').allTextContents(), [
    'About a half',
    'About a quarter',
  ]);
  assert.equal(await kappaOf(page), '12');
  await page.getByLabel('Before', { exact: true }).check();
  assert.equal(await kappaOf(page), '10');

  await press(page, 'Close the lesson');
  await press(page, 'Lessons');
  await page.getByText('1 of 5 steps done').waitFor();
  await assertAccessible(page);
});

test("a lecturer's copy opens with no build, and its markup stays text", async (t) => {
  const page = await open(t, '#kappa=4&v=1', { viewport: { width: 390, height: 844 } });
  await press(page, 'Lessons');
  const { bytes } = await downloaded(page, () => press(page, 'Download ill-posedness.txt'));
  await press(page, 'Close');
  const markup = '<img src=x onerror=alert(1)>';
  const changed = String(bytes)
    .replace('## More unknowns', `## ${markup}\n${markup} $\\href{https://example.org}{x}$`)
    .replace('kappa = 30', 'kappa = 17')
    .replace(/^\(.\) .*\n/gm, '');

  await openFile(page, 'mine.txt', changed.replace('cutoff = none', 'cutof = none'));
  assert.match(await page.getByRole('alert').textContent(), /mine\.txt: Line 11: .*"cutof"/);
  await openFile(page, 'mine.txt', changed);
  await heading(page, markup);
  assert.equal(await kappaOf(page), '17');
  await page.getByLabel('Your prediction').fill(markup);
  await press(page, 'Try it');

  await settled(page);
  await page.reload();
  assert.equal(await page.locator('#lesson .verdict span').textContent(), markup);
  assert.equal(await page.locator('#lesson :is(img, a)').count(), 0);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
});

test('a hosted lesson works offline once seen, and one that is not there says so', async (t) => {
  const folder = scratchFolder(t);
  cpSync(site, folder, { recursive: true });
  mkdirSync(path.join(folder, 'lessons'));
  writeFileSync(
    path.join(folder, 'lessons/week-1.txt'),
    'Bornscope lesson: 1\n# Hosted\nset: next = waves\n## Only step\nset: kappa = 9\nSee {wavelength}.',
  );
  const host = await listen(folder);
  t.after(host.close);
  const page = await open(t, `${host.url}#lesson=week-1&v=1`, { serviceWorkers: 'allow' });
  await page.getByText('See 0.7.').waitFor();
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  host.close();

  const offline = await page.context().newPage();
  await offline.goto(`${host.url}#lesson=week-1&v=1`);
  await offline.getByText('See 0.7.').waitFor();
  assert.equal(await kappaOf(offline), '9');
  await press(offline, 'Next');
  await press(offline, 'Next lesson');
  await heading(offline, 'A wave meets a contrast');

  await settled(offline);
  await offline.evaluate(() => (location.hash = 'lesson=week-2&v=1'));
  assert.match(await offline.getByRole('alert').textContent(), /week-2\.txt is not here/);
  assert.ok(await offline.locator('#lesson').isHidden());
});
