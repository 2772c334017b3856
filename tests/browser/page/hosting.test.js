import assert from 'node:assert/strict';
import { cpSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { ROOT, scratchFolder } from '../../node/helpers.js';
import { POLICY, figure, listen, press, settled, site, useBrowser } from '../helpers.js';

const open = await useBrowser();

/** A host with the site under a sub-path. */
async function host(t) {
  const top = scratchFolder(t);
  const folder = path.join(top, 'course', 'week 3');
  cpSync(site, folder, { recursive: true });
  const server = await listen(top);
  t.after(server.close);
  return { ...server, folder, url: `${server.url}course/week%203/` };
}

/** Puts a later version in place of the site: every script and style has a new name. */
function deployUpdate(folder) {
  const assets = readdirSync(path.join(folder, 'assets')).filter((name) =>
    /\.(js|css)$/.test(name),
  );
  const pattern = new RegExp(assets.join('|'), 'g');
  const renamed = (text) => text.replace(pattern, (name) => `new-${name}`);
  for (const file of [
    'index.html',
    'about.html',
    ...readdirSync(path.join(folder, 'manual'))
      .filter((name) => name.endsWith('.html'))
      .map((name) => `manual/${name}`),
    'service-worker.js',
    ...assets.map((name) => `assets/${name}`),
  ]) {
    const text = readFileSync(path.join(folder, file), 'utf8');
    rmSync(path.join(folder, file));
    writeFileSync(
      path.join(folder, renamed(file)),
      renamed(text).replace('{"version":"', '$&new-'),
    );
  }
}

const loadedScripts = (page) =>
  page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .map(({ name }) => name.split('/').pop())
      .filter((name) => /\.(js|css)$/.test(name)),
  );

test('the first picture needs at most 600 kB, all from the site itself', async (t) => {
  const requests = [];
  const page = await open(t, '', {
    prepare: (page) => page.on('request', (request) => requests.push(request.url())),
  });
  await page.evaluate(() => document.fonts.ready);
  const { origin } = new URL(page.url());
  const files = [...new Set(requests)].map((url) =>
    url.replace(origin, '').replace(/\/$/, '/index.html'),
  );
  assert.ok(
    files.some((file) => file.endsWith('.wasm')),
    'The requests of workers are counted',
  );
  const bytes = files.reduce(
    (sum, file) => sum + gzipSync(readFileSync(path.join(site, file))).length,
    0,
  );
  t.diagnostic(`${Math.round(bytes / 1000)} kB in ${files.length} files`);
  assert.ok(bytes <= 600_000, `${bytes} bytes`);
});

test('under a sub-path it works offline, and an update never mixes versions', async (t) => {
  const { url, folder, close } = await host(t);
  const oldTab = await open(t, `${url}#kappa=8&v=1`, { serviceWorkers: 'allow' });
  const error = await figure(oldTab);
  await oldTab.waitForFunction(() => navigator.serviceWorker.controller);
  await oldTab.evaluate(() =>
    navigator.serviceWorker.addEventListener('controllerchange', () => (window.isUpdated = true)),
  );

  deployUpdate(folder);
  const newTab = await oldTab.context().newPage();
  await newTab.goto(`${url}index.html#kappa=8&v=1`);
  await oldTab.waitForFunction(() => window.isUpdated);
  close();

  await newTab.reload();
  for (const [tab, isNew] of [
    [oldTab, false],
    [newTab, true],
  ]) {
    await tab.bringToFront();
    await settled(tab);
    await press(tab, 'Profile');
    assert.equal(await figure(tab), error);
    assert.equal(await tab.locator('.view canvas').count(), 1);
    const scripts = await loadedScripts(tab);
    assert.ok(
      scripts.length > 3 && scripts.every((name) => name.startsWith('new-') === isNew),
      scripts.join(),
    );
  }
  await newTab.getByRole('link', { name: 'About' }).click();
  await newTab.getByRole('link', { name: 'Manual', exact: true }).click();
  await newTab.getByRole('heading', { name: 'What it does' }).waitFor();
});

test('the site carries the licences of what the page and its workers bundle', () => {
  const text = readFileSync(path.join(site, 'licences.txt'), 'utf8');
  for (const name of ['Eigen', 'katex ', 'h5wasm ', 'papaparse ', 'SIL OPEN FONT LICENSE']) {
    assert.ok(text.includes(name), name);
  }
});

test('the manual recommends the policy that the tests run under', () => {
  const manual = readFileSync(path.join(ROOT, 'docs/hosting.md'), 'utf8');
  assert.ok(manual.replace(/\s+/g, ' ').includes(POLICY));
});
