// Serves the built site and drives it in Chromium.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import { after } from 'node:test';
import { chromium } from 'playwright-core';
import { createStaticServer } from '../../wasm/cli/static-server.js';
import { root, which } from '../../wasm/toolchain/shell.js';

export const site = path.join(root, 'dist', 'site');

/** Generous, for a loaded machine. */
const TIMEOUT = 120_000;

/** Every test runs under the policy that docs/hosting.md recommends. */
export const POLICY =
  "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; font-src 'self'; " +
  "img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'";

/** Serves a folder on a free port of the loopback interface. */
export async function listen(folder = site) {
  const server = createStaticServer(folder).prependListener('request', (_, response) =>
    response.setHeader('Content-Security-Policy', POLICY),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}/`, close };
}

export const launchChromium = () =>
  chromium.launch({
    executablePath:
      process.env.CHROMIUM ??
      ['chromium', 'chromium-browser', 'google-chrome'].map(which).find(Boolean),
    args: ['--disable-gpu', '--disable-quic'],
  });

/** Waits until nothing is being computed, and checks `<main data-state>`. */
export async function settled(page, expected = 'ready') {
  const main = page.locator('main:not([data-state="busy"])');
  const state = await main.getAttribute('data-state');
  assert.equal(state, expected, (await page.getByRole('alert').allTextContents()).join('\n'));
}

/**
 * Starts a server and a browser for the tests of one file.
 * @returns `open(t, address?, options?)`, which gives a settled page in a profile of its own. The
 *   test fails if that page logs an error. `options` are Playwright's for a context, with
 *   `prepare(page)` to run before loading and `state` to expect after it.
 */
export async function useBrowser() {
  const [server, browser] = await Promise.all([listen(), launchChromium()]);
  after(() => browser.close().finally(server.close));

  return async function open(t, address = '', { prepare, state, ...options } = {}) {
    const context = await browser.newContext({
      viewport: { width: 1440, height: 900 },
      serviceWorkers: 'block',
      reducedMotion: 'reduce',
      ...options,
    });
    context.setDefaultTimeout(TIMEOUT);
    const page = await context.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    t.after(async () => {
      await context.close();
      assert.deepEqual(errors, [], 'The console has errors');
    });
    await prepare?.(page);
    await page.goto(new URL(address, server.url).href);
    await settled(page, state);
    return page;
  };
}

/** The raw number behind a `data-figure`, once the page has settled. */
export async function figure(page, name = 'relative-error') {
  await settled(page);
  return Number(await page.locator(`[data-figure="${name}"]`).getAttribute('data-value'));
}

/** Types into the box with exactly this label, and commits the value. */
export async function type(page, label, value) {
  const box = page.getByLabel(label, { exact: true });
  await box.fill(String(value));
  await box.press('Enter');
}

export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

/** Gives the page a file, as its "Open" button would. */
export const openFile = (page, name, content) =>
  page
    .locator('#menu input[type="file"]')
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

/** The file that `action` makes the page download. */
export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

/** Fails if axe-core finds anything serious. */
export async function assertAccessible(page) {
  await page.evaluate(
    await readFile(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'),
  );
  const { violations } = await page.evaluate(() =>
    globalThis.axe.run({ resultTypes: ['violations'] }),
  );
  const serious = violations.filter(({ impact }) => ['serious', 'critical'].includes(impact));
  assert.deepEqual(
    serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
}
