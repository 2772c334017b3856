// The page in the Firefox that is installed. Run by `npm run test:firefox`.
// Playwright drives only its own build of Firefox; Puppeteer speaks WebDriver BiDi to any.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { after, test } from 'node:test';
import { simulate, writeMeasurement } from 'bornscope';
import puppeteer from 'puppeteer-core';
import { which } from '../../scripts/shell.js';
import { scratchFolder } from '../node/helpers.js';
import { TIMEOUT, VIEWS, assertNear, expectedError, listen, screenPoint } from './helpers.js';

const executablePath = process.env.FIREFOX ?? which('firefox-esr') ?? which('firefox');
const browser = await puppeteer.launch({ browser: 'firefox', executablePath, timeout: TIMEOUT });
after(() => browser.close());

async function settled(page) {
  await page.waitForSelector('main:not([data-state="busy"])');
  const alerts = await page.$$eval('[role="alert"]:not([hidden])', (all) =>
    all.map((alert) => alert.textContent),
  );
  assert.deepEqual(alerts, []);
}

async function open(t, address) {
  const [server, page] = await Promise.all([listen(), browser.newPage()]);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  t.after(async () => {
    await page.close().finally(server.close);
    assert.deepEqual(errors, [], 'The console has errors');
  });
  page.setDefaultTimeout(TIMEOUT);
  await page.setViewport({ width: 1440, height: 900 });
  await page.goto(server.url + address);
  await settled(page);
  return { page, server };
}

async function figure(page, name = 'relative-error') {
  await settled(page);
  return page.$eval(`[data-figure="${name}"]`, ({ dataset }) => Number(dataset.value));
}

test('Firefox gives the numbers of Node, follows a drag, and keeps it offline', async (t) => {
  const { page, server } = await open(t, '#noise=0.2&v=1');
  const first = await figure(page);
  assertNear(first, await expectedError('three-discs', { noise: 0.2 }));

  const box = await (await page.$('[data-panel="object"] .area')).boundingBox();
  await page.mouse.move(...screenPoint(box, [0.45, 0.1]));
  await page.mouse.down();
  await page.mouse.move(...screenPoint(box, [0.45, 0.4]), { steps: 3 });
  await page.mouse.up();
  const dragged = await figure(page);
  assert.notEqual(dragged, first);

  await page.evaluate(() => navigator.serviceWorker.ready.then(() => true));
  server.close();
  await page.reload();
  assert.equal(await figure(page), dragged);
});

test("Firefox shows every view, runs Newton's method, and opens a file", async (t) => {
  const { page } = await open(t, '#preset=three-bumps&kappa=12&model=full&method=auto&v=1');
  for (const name of VIEWS) {
    await page.$$eval(
      '#tabs button',
      (tabs, text) => tabs.find((tab) => tab.textContent === text).click(),
      name,
    );
    await settled(page);
    assert.ok((await page.$$('.view canvas')).length > 0, name);
  }
  assertNear(
    await figure(page),
    await expectedError('three-bumps', { kappa: 12, model: 'full' }, { method: 'auto' }),
  );

  const folder = scratchFolder(t);
  const file = path.join(folder, 'mine.npz');
  writeFileSync(file, await writeMeasurement(await simulate('frame', { kappa: 8 }), 'npz'));
  await (await page.$('#menu input[type="file"]')).uploadFile(file);
  await page.waitForSelector('[data-panel="object"][hidden]');
  await settled(page);
});
