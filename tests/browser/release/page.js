// Serves the page with the package's command and opens it in Chromium. Like the other pins of the
// release, this knows nothing of the layout, and of the page only what it promises to embedders.
import assert from 'node:assert/strict';
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from 'playwright-core';
import { COMMAND } from '../../node/release/helpers.js';

const FIND = 'command -v chromium || command -v chromium-browser || command -v google-chrome';

export async function startPage() {
  const executablePath = process.env.CHROMIUM ?? execSync(FIND, { encoding: 'utf8' }).trim();
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu'] });
  const server = spawn(process.execPath, [COMMAND, 'serve', '--port', '0']);
  const [address] = /http:\S+/.exec(await once(server.stdout, 'data'));
  return {
    close: () => browser.close().finally(() => server.kill()),
    async open(link) {
      const page = await browser.newPage({ serviceWorkers: 'block', reducedMotion: 'reduce' });
      page.setDefaultTimeout(120_000);
      await page.goto(address + link);
      await settle(page);
      return page;
    },
  };
}

export async function settle(page) {
  const state = await page.locator('main:not([data-state="busy"])').getAttribute('data-state');
  const alerts = (await page.getByRole('alert').allTextContents()).join('');
  assert.deepEqual({ state, alerts }, { state: 'ready', alerts: '' });
}

export const errorOn = async (page) =>
  Number(await page.locator('[data-figure="relative-error"]').getAttribute('data-value'));

/** Gives the page a file, and waits until its address shows that it has taken it. */
export async function openFile(page, file) {
  const before = page.url();
  await page.locator('#menu input[type="file"]').setInputFiles(file);
  await page.waitForURL((url) => url.href !== before);
  await settle(page);
}
