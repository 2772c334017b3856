// Serves the built site and drives it in Chromium.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import { after } from 'node:test';
import { deflateSync, inflateSync } from 'node:zlib';
import { parseScene, reconstruct, simulate } from 'bornscope';
import { chromium } from 'playwright-core';
import { createStaticServer } from '../../wasm/cli/static-server.js';
import { findChromium } from '../../scripts/requirements.js';
import { root } from '../../scripts/shell.js';
import { assertNear as assertWithin } from '../node/helpers.js';
import { hideInstalledFonts, useFonts } from './fonts.js';

export const site = path.join(root, 'dist', 'site');

/** Generous, for a loaded machine. */
export const TIMEOUT = 120_000;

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

/** It sees none of the fonts that are installed. */
export async function launchChromium() {
  const { env, remove } = hideInstalledFonts();
  const args = ['--disable-gpu', '--disable-quic'];
  const browser = await chromium.launch({ executablePath: findChromium(), args, env });
  return browser.on('disconnected', remove);
}

/** Waits until nothing is being computed, and checks `<main data-state>`. */
export async function settled(page, expected = 'ready') {
  const main = page.locator('main:not([data-state="busy"])');
  const state = await main.getAttribute('data-state');
  assert.equal(state, expected, (await page.getByRole('alert').allTextContents()).join('\n'));
}

let started;

async function start() {
  const [server, browser] = await Promise.all([listen(), launchChromium()]);
  after(() => browser.close().finally(server.close));
  return { server, browser };
}

/**
 * Starts a server and a browser, once for all the tests of a process.
 * @returns `open(t, address?, options?)`, which gives a settled page in a profile of its own. The
 *   test fails if that page logs an error. `options` are Playwright's for a context, with
 *   `prepare(page)` to run before loading, `state` to expect after it, and `fonts` for `useFonts`.
 */
export async function useBrowser() {
  const { server, browser } = await (started ??= start());

  return async function open(t, address = '', { prepare, state, fonts, ...options } = {}) {
    const context = await browser.newContext({
      viewport: { width: 1440, height: 900 },
      serviceWorkers: 'block',
      reducedMotion: 'reduce',
      ...options,
    });
    context.setDefaultTimeout(TIMEOUT);
    await useFonts(context, fonts);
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
export async function assertAccessible(page, selector = 'html') {
  await page.evaluate(
    await readFile(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'),
  );
  const { violations } = await page.evaluate(
    (part) => globalThis.axe.run(part, { resultTypes: ['violations'] }),
    selector,
  );
  const serious = violations.filter(({ impact }) => ['serious', 'critical'].includes(impact));
  assert.deepEqual(
    serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
}

/** Fails unless all of each element is on the screen, where the page now stands. */
export async function assertInView(page, ...selectors) {
  const { width, height } = page.viewportSize();
  for (const selector of selectors) {
    const element = page.locator(selector);
    assert.ok(await element.isVisible(), `${selector} is hidden`);
    const box = await element.boundingBox();
    const isInside =
      box.x >= 0 && box.y >= 0 && box.x + box.width <= width && box.y + box.height <= height;
    assert.ok(isInside, `${selector} is at ${JSON.stringify(box)}`);
  }
}

/** The side of the square that a panel shows for a scene in the unit disc. */
const SIDE = 2.16;

/** Where a point of the plane lies on the screen, given the box of a panel's area. */
export const screenPoint = (box, [x, y]) => [
  box.x + box.width * (0.5 + x / SIDE),
  box.y + box.height * (0.5 - y / SIDE),
];

export async function onScreen(page, point, panel = 'object') {
  const area = page.locator(`#figure [data-panel="${panel}"] .area`);
  await area.scrollIntoViewIfNeeded();
  return screenPoint(await area.boundingBox(), point);
}

/** Drags with the mouse between two points of the plane. */
export async function drag(page, from, to, panel) {
  const [start, end] = [await onScreen(page, from, panel), await onScreen(page, to, panel)];
  await page.mouse.move(...start);
  await page.mouse.down();
  await page.mouse.move(...end, { steps: 3 });
  await page.mouse.up();
}

/** The address of a scene with these shapes, made without the page's own code. */
export const linkTo = (scene, settings = '') =>
  `#scene=${deflateSync(JSON.stringify(scene)).toString('base64url')}${settings}&v=1`;

/** The scene that the page's address holds, once the page has settled. */
export async function sceneOf(page, state) {
  await settled(page, state);
  const link = new URLSearchParams(await page.evaluate(() => location.hash.slice(1)));
  if (link.has('preset')) return parseScene(link.get('preset'));
  return JSON.parse(inflateSync(Buffer.from(link.get('scene'), 'base64url')));
}

/** The error that the API gives in Node: what the page should show. */
export async function expectedError(scene, simulation = {}, inversion = {}) {
  const data = await simulate(scene, { kappa: 30, ...simulation });
  return (await reconstruct(data, { ...inversion, truth: scene })).summary.relativeError;
}

/** Page and Node run the same engine, so by default they must agree to rounding. */
export const assertNear = (actual, expected, tolerance = 1e-9) =>
  assertWithin(actual, expected, tolerance);

/** The tabs that show the present experiment. */
export const VIEWS = 'Waves,Data,Diagonals,Singular values,Profile,Methods'.split(',');
