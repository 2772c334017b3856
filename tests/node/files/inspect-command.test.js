import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { simulate } from 'bornscope';
import { writeNpz } from '../../../wasm/formats/npz.js';
import { SET_UPS, fresnelLines } from './builders.js';

const command = fileURLToPath(new URL('../../../wasm/cli/bornscope.js', import.meta.url));
const folder = mkdtempSync(path.join(tmpdir(), 'bornscope-'));
after(() => rmSync(folder, { recursive: true }));

const run = (line) =>
  spawnSync(process.execPath, [command, ...line.split(' ')], { cwd: folder, encoding: 'utf8' });

const options = { kappa: 9, directions: 48, model: 'full', noise: 0.02 };
const [{ re, im }] = (await simulate('three-discs', options)).fields;
writeFileSync(
  path.join(folder, 'conjugated.npz'),
  writeNpz({ U: { shape: [48, 48], re, im: im.map((value) => -value) } }),
);

test('inspect reports what it read, found and assumed, and the flag that mends the data', () => {
  const { status, stdout, stderr } = run('inspect conjugated.npz --kappa 9');
  assert.equal(status, 0, stderr);
  assert.match(
    stdout,
    /variable +U\n.*48 observation.*kappa +9 \(given\).*noise +[12]\.\d+%.*Assumed.*--transpose/s,
  );
  assert.match(stderr, /^warning: .*--time-factor plus/m);
});

test('with that flag the hint is gone', () => {
  const summary = JSON.parse(
    run('inspect conjugated.npz --kappa 9 --time-factor plus --first-angle -180 --json').stdout,
  );
  assert.deepEqual(
    [summary.conventions.firstAngle, summary.fields[0].model],
    [[-180, -180], 'full'],
  );
  assert.ok(!summary.warningCodes.some((code) => code.startsWith('likely-')));
});

test('reconstruct shows the hint too', () => {
  const { warningCodes } = JSON.parse(
    run('reconstruct conjugated.npz --kappa 9 --grid 16 --json').stdout,
  );
  assert.ok(warningCodes.includes('likely-time-factor'), `${warningCodes}`);
});

test('bad input gives status 2 and names the file', () => {
  const { status, stdout, stderr } = run('inspect conjugated.npz');
  assert.deepEqual([status, stdout], [2, '']);
  assert.match(stderr, /^error: conjugated\.npz: .*--kappa/);
});

test('a laboratory file is shown in its units', () => {
  writeFileSync(path.join(folder, 'rod.exp'), fresnelLines(SET_UPS[2001], [2, 3, 4]).join('\n'));
  const { stdout, stderr } = run('inspect rod.exp --frequency 2,4');
  assert.match(stdout, /Fresnel 2001.*1764 of 2592.*0\.72 m.*2, 4 GHz/s, stderr);
});
