import assert from 'node:assert/strict';
import { test } from 'node:test';
import { layOutPanel, runStudy, writeTable } from 'bornscope';
import { decode } from 'fast-png';
import { assertAccessible, downloaded, figure, press, settled, useBrowser } from './helpers.js';

const open = await useBrowser();

const ADDRESS = '#view=studies&study=sampling&v=1';

const studyState = (page, state) => page.locator(`[data-study="${state}"]`).waitFor();

/** Chooses a study, types into its form and starts it. */
async function start(page, study, settings) {
  await page.getByLabel('Study', { exact: true }).selectOption(study);
  for (const [label, text] of Object.entries(settings)) {
    await page.locator('.study-form').getByLabel(label, { exact: true }).fill(text);
  }
  await press(page, 'Run the study');
}

test('a study gives the numbers that Node gives, and its points open in the laboratory', async (t) => {
  const page = await open(t, ADDRESS);
  await start(page, 'truncation', { 'Wave number κ': '12', 'Values of N': '4..8:2' });
  await studyState(page, 'done');
  const { tables, figures } = await runStudy('truncation', { kappa: 12, truncation: [4, 6, 8] });
  const table = await downloaded(page, () => press(page, 'Save truncation-error.csv'));
  assert.equal(table.bytes.toString(), writeTable(tables.error));
  await assertAccessible(page);

  // The middle point of the paper's curve, which is drawn first.
  const [{ series, y }] = figures.error.panels;
  const area = page.locator('[data-name="truncation-error"] .area').first();
  const { width, height } = await area.boundingBox();
  await area.click({ position: { x: width / 2, y: height * (1 - series[0].y[1] / y.max) } });
  assert.ok(Math.abs((await figure(page)) - series[0].y[1]) < 1e-6);

  await page.goBack();
  await studyState(page, 'done');
  await page.getByRole('button', { name: 'Open in the laboratory' }).last().click();
  assert.ok(Math.abs((await figure(page)) - series.at(-1).y[2]) < 1e-6);

  await press(page, 'Studies');
  await studyState(page, 'done');
  assert.deepEqual(await downloaded(page, () => press(page, 'Save truncation-error.csv')), table);

  await page.reload();
  await studyState(page, 'done');
  assert.equal(await page.getByLabel('Values of N').inputValue(), '4..8:2');
});

test('a case of the phase study opens with its correction', async (t) => {
  const page = await open(t, ADDRESS);
  await page.evaluate(
    (settings) => (location.hash = `view=studies&study=phase&studySettings=${settings}&v=1`),
    encodeURIComponent('[["phase","3"]]'),
  );
  const pictures = page.locator('[data-name="phase-pictures"]');
  await pictures.waitFor();
  await studyState(page, 'done');
  await pictures.getByRole('button', { name: 'Open in the laboratory' }).nth(1).click();
  const { figures } = await runStudy('phase', { phase: 3 });
  assert.ok(Math.abs((await figure(page)) - figures.error.panels[0].series[1].y[0]) < 1e-6);
  assert.match(page.url(), /linearisation=deflection/);
});

test('a long study fills in as it runs, and can be cancelled', async (t) => {
  const page = await open(t, ADDRESS);
  await start(page, 'noise', {
    'Wave number κ': '8',
    Directions: '32',
    'Noise levels': '0..1:0.001',
    Runs: '100',
  });
  await page.locator('[data-name="noise-error"] option').first().waitFor({ state: 'attached' });
  await press(page, 'Cancel the study');
  await studyState(page, 'cancelled');
  await settled(page);
  assert.match(
    await page.locator('.study-form [role="status"]').textContent(),
    /after \d+ of 10010/,
  );
});

test('a bad setting is explained, and the next run saves a PNG', async (t) => {
  const page = await open(t, ADDRESS);
  await start(page, 'sampling', { Directions: '<b>many</b>' });
  await studyState(page, 'failed');
  assert.match(
    await page.locator('#views [role="alert"]').textContent(),
    /whole number.*<b>many<\/b>/,
  );

  await start(page, 'basis', { 'Values of κR': '4', 'Truncation N': '0' });
  await studyState(page, 'done');
  const { data, channels } = decode(
    (await downloaded(page, () => press(page, 'Save basis-kr-4.png'))).bytes,
  );
  const isRed = (_, k) => k % channels === 0 && data[k] > data[k + 2] + 60;
  assert.ok(data.filter(isRed).length > 10000, 'the heat map is missing');
});

test('a panel without a title is shown, with the marks of its printed figure', async (t) => {
  const page = await open(t, ADDRESS);
  await studyState(page, 'done');
  const area = page.locator('.study-figure .area');
  assert.ok(await area.isVisible());
  const [panel] = Object.values((await runStudy('sampling')).figures)[0].panels;
  const pens = await area
    .locator('path')
    .evaluateAll((all) => all.map((path) => path.getAttribute('stroke')));
  const { marks } = layOutPanel(panel, { width: 320, height: 320 });
  assert.deepEqual(
    pens,
    marks.map(({ stroke }) => stroke),
  );
});
