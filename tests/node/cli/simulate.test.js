import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { readMeasurement, simulate } from 'bornscope';
import { disc } from '../compute/helpers.js';
import { bornscope, scratchFolder } from '../helpers.js';

test('simulate writes what the API gives, with its geometry and provenance', async (t) => {
  const cwd = scratchFolder(t);
  const scene = { shapes: [disc([0.01, 0], 0.015, 2)] };
  writeFileSync(path.join(cwd, 'rod.json'), JSON.stringify(scene));
  const { status, stdout } = await bornscope(
    'simulate rod.json --kappa 40,80 --model full --noise 5% --seed 4 --directions 36 ' +
      '--receivers 72 --aperture 60,300 --incidences -90,90 --source-distance 0.72 ' +
      '--receiver-distance 0.76 -o rod.npz --json',
    { cwd },
  );
  assert.equal(status, 0);
  const expected = await simulate(scene, {
    ...{ kappa: [40, 80], model: 'full', noise: 0.05, seed: 4, directions: 36, receivers: 72 },
    ...{ aperture: [60, 300], incidences: [-90, 90], sourceDistance: 0.72, receiverDistance: 0.76 },
  });
  assert.deepEqual({ ...JSON.parse(stdout), seconds: 0 }, { ...expected.summary, seconds: 0 });
  const bytes = new Uint8Array(readFileSync(path.join(cwd, 'rod.npz')));
  const { fields, provenance } = await readMeasurement(bytes, { name: 'rod.npz' });
  assert.deepEqual([fields, provenance], [expected.fields, expected.provenance]);
});

test('simulate draws a figure and names its solver', async (t) => {
  const cwd = scratchFolder(t);
  const { stdout } = await bornscope('simulate three-bumps --kappa 8 --model full -o far.png', {
    cwd,
  });
  assert.match(stdout, /solver +rings \(rings \d+, order \d+\)/);
  assert.equal(readFileSync(path.join(cwd, 'far.png'), 'latin1').slice(1, 4), 'PNG');
});

test('simulate answers bad input with status 2 and no file', async (t) => {
  const cwd = scratchFolder(t);
  for (const [args, message] of [
    ['three-disks --kappa 5', /Did you mean "three-discs"/],
    ['three-discs --kappa 5 --model full --solver ring', /Did you mean "rings"/],
    ['three-discs --kappa 5 --aperture 60', /two angles in degrees/],
  ]) {
    const { status, stderr } = await bornscope(`simulate ${args} -o far.npz`, { cwd });
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
  assert.ok(!existsSync(path.join(cwd, 'far.npz')));
});
