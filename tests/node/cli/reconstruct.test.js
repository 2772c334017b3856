import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { readContrast } from 'bornscope';
import {
  COMMAND,
  OUTSIDE_DATA,
  assertAtMost,
  assertNear,
  bornscope,
  scratchFolder,
  withOutsideData,
} from '../helpers.js';

async function withData(t) {
  const cwd = scratchFolder(t);
  await bornscope('simulate three-discs --kappa 30 --noise 20% -o data.mat', { cwd });
  return {
    cwd,
    run: (line) => bornscope(line, { cwd }),
    read: (name) => readFileSync(path.join(cwd, name)),
  };
}

test('reconstruct prints one JSON object and writes the contrast as [y, x]', async (t) => {
  const { run, read } = await withData(t);
  const { status, stdout } = await run(
    'reconstruct data.mat --truth three-discs --roi -0.1,0,0.9 --grid 90 --json -o q.npz',
  );
  assert.equal(status, 0);
  const summary = JSON.parse(stdout);
  assertAtMost(summary.relativeError, 0.21);
  assert.ok(summary.seconds > 0);
  assert.deepEqual(summary.warnings, []);
  const { x, y, re, columns } = await readContrast(read('q.npz'), { name: 'q.npz' });
  const at = (left, up) => re[y.findIndex((v) => v > up) * columns + x.findIndex((v) => v > left)];
  assertNear(at(-0.25, 0.5), 1, 0.15);
  assertNear(at(0, -0.55), -0.25, 0.15);

  assert.match((await run('reconstruct data.mat -o q.png')).stdout, /components kept +5\d\.\d%/);
  assert.equal(read('q.png').toString('latin1', 1, 4), 'PNG');
});

test('bad input exits with 2, names the cause and leaves files as they were', async (t) => {
  const { cwd, run, read } = await withData(t);
  writeFileSync(path.join(cwd, 'q.npz'), 'precious');
  const faults = {
    'data.mat --trunction 5': /Did you mean --truncation/,
    'data.mat --truncation 2.5': /--truncation must be a whole number/,
    'data.mat --roi 0,0': /--roi must be \[x, y, radius\]/,
    'data.mat --roi 3,0,0.5': /misses the scatterer/,
    'data.mat --truth three-disks': /Did you mean "three-discs"/,
    'absent.mat': /Cannot read absent.mat: there is no such file/,
    'data.mat -o q.jpg': /Use one of: .npz/,
    'data.mat -o absent/q.npz': /Cannot write absent.q.npz/,
  };
  for (const [line, message] of Object.entries(faults)) {
    const { status, stdout, stderr } = await run(`reconstruct -o q.npz --json ${line}`);
    assert.deepEqual([status, stdout], [2, ''], line);
    assert.match(stderr, message);
  }
  assert.equal(String(read('q.npz')), 'precious');
  assert.deepEqual(readdirSync(cwd).sort(), ['data.mat', 'q.npz']);
});

test(
  "another group's far field opens, with the reason why its picture is poor",
  withOutsideData,
  async () => {
    const file = fileURLToPath(new URL('three_discs_k30_full.mat', OUTSIDE_DATA));
    const { status, stdout, stderr } = await bornscope([
      'reconstruct',
      file,
      '--kappa',
      '30',
      '--json',
    ]);
    assert.equal(status, 0);
    assert.deepEqual(JSON.parse(stdout).warningCodes, ['strong-scattering']);
    assert.match(stderr, /Multiple scattering is too strong/);
  },
);

test('serve gives the page on loopback, and nothing outside its folder', async (t) => {
  const server = spawn(process.execPath, [COMMAND, 'serve', '--port', '0']);
  t.after(() => server.kill());
  const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await once(server.stdout, 'data'));
  const page = await fetch(address);
  assert.match(await page.text(), /<main/);
  assert.equal(page.headers.get('content-encoding'), 'gzip');
  const again = await fetch(address, { headers: { 'If-None-Match': page.headers.get('etag') } });
  assert.equal(again.status, 304);
  for (const name of ['absent.js', '..%2F..%2Fpackage.json', '%zz']) {
    assert.equal((await fetch(address + name)).status, 404);
  }
  const second = await bornscope(['serve', '--port', port]);
  assert.equal(second.status, 2);
  assert.match(second.stderr, /is in use/);
});
