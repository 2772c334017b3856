// The package as strangers get it. These tests install from the npm registry and build from scratch.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { createServer, preview, build } from 'vite';
import { findChromium } from '../../scripts/requirements.js';
import { ROOT, assertAtMost, execute, scratchFolder } from '../node/helpers.js';

const PROGRAM = `
import { presets, reconstruct, simulate } from 'bornscope';
const data = await simulate(presets['three-discs'], { kappa: 30 });
const result = await reconstruct(data, { truth: presets['three-discs'] });
`;

/** What npm tells the scripts that it runs must not reach the npm of another project. */
const OUTSIDE_NPM = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^npm_(command|package|lifecycle|config_local_prefix)/.test(name))
    .map((name) => [name, undefined]),
);

async function succeed(program, args, options) {
  const { status, stdout, stderr } = await execute(program, args, options);
  assert.equal(status, 0, `${stdout}\n${stderr}`);
  return stdout;
}

async function projectWith(t, source) {
  const cwd = scratchFolder(t);
  writeFileSync(path.join(cwd, 'package.json'), '{ "type": "module" }');
  const flags = ['--prefer-offline', '--no-audit', '--allow-git=root'];
  await succeed('npm', ['install', ...flags, source], { cwd, env: OUTSIDE_NPM });
  return cwd;
}

async function assertWorksWithNodeAlone(t, cwd) {
  const bin = path.join(cwd, 'only-node');
  mkdirSync(bin);
  symlinkSync(process.execPath, path.join(bin, 'node'));
  const options = { cwd, env: { PATH: bin } };
  const command = path.join(cwd, 'node_modules/.bin/bornscope');

  writeFileSync(path.join(cwd, 'use.js'), `${PROGRAM} console.log(result.summary.relativeError);`);
  assertAtMost(parseFloat(await succeed('node', ['use.js'], options)), 0.19);
  const outputs = {
    'data.mat': 'simulate three-bumps --kappa 5 --model full -o data.mat',
    'q.png': 'reconstruct data.mat -o q.png',
    'study/sampling-points.csv': 'study sampling -o study',
    'work/check.mjs': 'exercises work',
  };
  for (const [file, line] of Object.entries(outputs)) {
    await succeed(command, line.split(' '), options);
    assert.ok(existsSync(path.join(cwd, file)), file);
  }
  const server = spawn(command, ['serve', '--port', '0'], options);
  t.after(() => server.kill());
  const [address] = /http:\S+/.exec(await once(server.stdout, 'data'));
  assertAtMost(
    await errorShownAt(address, 'main[data-state="ready"] [data-figure="relative-error"]'),
    0.19,
  );
}

async function errorShownAt(address, selector) {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage();
    await page.goto(address);
    return parseFloat(await page.getAttribute(selector, 'data-value', { timeout: 120_000 }));
  } finally {
    await browser.close();
  }
}

test('the tarball', async (t) => {
  const destination = scratchFolder(t);
  const packed = await succeed('npm', ['pack', '--json', '--pack-destination', destination], {
    cwd: ROOT,
  });
  // A list up to npm 11, and since then an object.
  const [{ filename, files }] = Object.values(JSON.parse(packed));
  const cwd = await projectWith(t, path.join(destination, filename));

  await t.test('holds its notices, and no toolchain', () => {
    const names = files.map((file) => file.path);
    for (const name of ['LICENSE', 'NOTICES.md', 'CITATION.cff']) assert.ok(names.includes(name));
    assert.deepEqual(
      names.filter((name) => /^(src|tests|build|scripts)\//.test(name)),
      [],
    );
  });

  await t.test('works with Node alone', (t) => assertWorksWithNodeAlone(t, cwd));

  await t.test('has types for strict TypeScript', async () => {
    const typed = `${PROGRAM}
      import type { Measurement, ReconstructOptions } from 'bornscope';
      const options: ReconstructOptions = { cutoff: 'knee', roi: [0, 0, 1] };
      const again: Measurement = data;
      export const values: Float64Array = (await reconstruct(again, options)).contrast.re;
      export const seconds: number = result.summary.seconds;
      // @ts-expect-error There is no such method.
      await reconstruct(data, { method: 'magic' });`;
    writeFileSync(path.join(cwd, 'use.ts'), typed);
    const flags = '--strict --noEmit --target es2022 --module nodenext use.ts'.split(' ');
    await succeed(path.join(ROOT, 'node_modules/.bin/tsc'), flags, { cwd });
  });

  await t.test('works in a Vite project, in development and built', async (t) => {
    writeFileSync(
      path.join(cwd, 'index.html'),
      '<body><script type="module" src="app.js"></script>',
    );
    writeFileSync(
      path.join(cwd, 'app.js'),
      `${PROGRAM} document.body.dataset.value = result.summary.relativeError;`,
    );
    const settings = {
      root: cwd,
      configFile: false,
      logLevel: 'error',
      server: { port: 0 },
      preview: { port: 0 },
    };
    await build(settings);
    for (const server of [await preview(settings), await (await createServer(settings)).listen()]) {
      t.after(() => server.close());
      assertAtMost(await errorShownAt(server.resolvedUrls.local[0], 'body[data-value]'), 0.19);
    }
  });
});

test('the last commit installs from its git address', async (t) => {
  await assertWorksWithNodeAlone(t, await projectWith(t, `git+${pathToFileURL(ROOT)}`));
});
