import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { simulate } from 'bornscope';
import { writeNpz } from '../../../wasm/files/formats/npz.js';
import { SET_UPS, fresnelLines } from '../files/builders.js';
import { bornscope, scratchFolder } from '../helpers.js';

/** Gives a function that runs the command in a folder with this file. */
function beside(t, name, content) {
  const cwd = scratchFolder(t);
  writeFileSync(path.join(cwd, name), content);
  return (line) => bornscope(line, { cwd });
}

test('inspect leads from a foreign file to the flags that it needs', async (t) => {
  const options = { kappa: 9, directions: 48, model: 'full', noise: 0.02 };
  const [{ re, im }] = (await simulate('three-discs', options)).fields;
  const run = beside(
    t,
    'a.npz',
    writeNpz({ U: { shape: [48, 48], re, im: im.map((value) => -value) } }),
  );

  const refused = await run('inspect a.npz');
  assert.deepEqual([refused.status, refused.stdout], [2, '']);
  assert.match(refused.stderr, /^error: a\.npz: .*--kappa/);

  const { status, stdout, stderr } = await run('inspect a.npz --kappa 9');
  assert.equal(status, 0, stderr);
  assert.match(
    stdout,
    /variable +U\n.*48 observation.*kappa +9 \(given\).*noise +[12](\.\d+)?%.*Assumed.*--transpose/s,
  );
  assert.match(stderr, /^warning: .*--time-factor plus/m);
  assert.match((await run('reconstruct a.npz --kappa 9 --grid 16')).stderr, /--time-factor plus/);

  const mended = await run('inspect a.npz --kappa 9 --time-factor plus --first-angle -180 --json');
  const { conventions, fields, warningCodes } = JSON.parse(mended.stdout);
  assert.deepEqual([conventions.firstAngle, fields[0].model], [[-180, -180], 'full']);
  assert.ok(!warningCodes.some((code) => code.startsWith('likely-')));
});

test('a laboratory file is shown in its units', async (t) => {
  const run = beside(t, 'rod.exp', fresnelLines(SET_UPS[2001], [2, 3, 4]).join('\n'));
  const { stdout, stderr } = await run('inspect rod.exp --frequency 2,4');
  assert.match(stdout, /Fresnel 2001.*1764 of 2592.*0\.72 m.*2, 4 GHz/s, stderr);
});
