import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  assertAccessible,
  downloaded,
  figure,
  openFile,
  press,
  settled,
  type,
  useBrowser,
} from './helpers.js';

const open = await useBrowser();

const KAPPA = 'Wave number κ, exact value';
const heading = (page, name) => page.locator('#lesson').getByRole('heading', { name }).waitFor();
const kappaOf = (page) => page.getByLabel(KAPPA).inputValue();

test('a step sets the laboratory, takes a prediction, and survives a reload', async (t) => {
  const page = await open(t);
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
  await press(page, 'Show before');
  assert.equal(await kappaOf(page), '10');

  await press(page, 'Close the lesson');
  await press(page, 'Lessons');
  await page.getByText('1 of 5 steps done').waitFor();
  await assertAccessible(page);
});

test("a lecturer's copy opens with no build, and its markup stays text", async (t) => {
  const page = await open(t, '', { viewport: { width: 390, height: 844 } });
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

test('a link opens a lesson that is hosted beside the page, or says that it is not there', async (t) => {
  const body = 'Bornscope lesson: 1\n# Hosted\n## Only step\nset: kappa = 9\nSee {wavelength}.';
  const prepare = (page) => page.route('**/lessons/week-1.txt', (route) => route.fulfill({ body }));
  const page = await open(t, '#lesson=week-1&v=1', { prepare });
  await page.getByText('See 0.7.').waitFor();
  assert.equal(await kappaOf(page), '9');

  await page.evaluate(() => (location.hash = 'lesson=file%3Atheirs.txt&v=1'));
  assert.match(await page.getByRole('alert').textContent(), /theirs\.txt is not here/);
  assert.ok(await page.locator('#lesson').isHidden());
});
