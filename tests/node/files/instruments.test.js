// Other groups' files, with options alone. The slow fit of the cell is in the benchmarks.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { reconstruct, simulate } from 'bornscope';
import { instrumentsIn } from '../../bench/families/instruments.js';
import { assertAtMost, withOutsideData } from '../helpers.js';

async function solve(instrument, method) {
  const [data, options] = await instrumentsIn(process.env.BORNSCOPE_DATA)[instrument]();
  return reconstruct(data, { ...options, ...method });
}

test("Wei and Chen's sample, of unknown scale", withOutsideData, async () => {
  assertAtMost((await solve('weiAndChen', { method: 'auto' })).summary.relativeError, 0.37);
});

test("IPscatt's example shows two corners and a dot", withOutsideData, async () => {
  const { contrast, summary } = await solve('ipscatt', { method: 'auto' });
  assertAtMost(summary.misfit, 0.02);
  const { re, x, y, columns } = contrast;
  const isNear = (at, [u, v]) =>
    Math.hypot(x[at % columns] - u, y[Math.floor(at / columns)] - v) < 0.005;
  const peakAt = (point) => Math.max(...re.filter((_, at) => isNear(at, point)));
  const [corner, dashedCorner, dot] = [
    [0.047, 0.047],
    [-0.047, -0.044],
    [-0.044, 0.047],
  ];
  for (const point of [corner, dashedCorner, dot])
    assert.ok(peakAt(point) > 0.5, `${point} is empty`);
  for (const point of [
    [0, 0],
    [0.047, -0.047],
    [-0.047, 0.028],
  ])
    assertAtMost(peakAt(point), 0.2);
});

test("ODTbrain's cell, straight from its archive", withOutsideData, async () => {
  const { summary } = await solve('odtbrain', { linearisation: 'deflection', real: true });
  assertAtMost(summary.relativeError, 0.135);
});

test('a line detector that is out of focus is refocused', async () => {
  const truth = { shapes: [{ type: 'bump', center: [0.2, 0.1], radius: 0.6, value: 0.4 }] };
  const geometry = { detectorDistance: 1.3, directions: 32, model: 'full' };
  const [field] = (await simulate(truth, { kappa: 12, ...geometry })).fields;
  const blurred = { fields: [{ ...field, detector: { ...field.detector, distance: 1 } }] };
  const { summary } = await reconstruct(blurred, { method: 'auto', truth, grid: 64 });
  assert.ok(summary.reasonCodes.includes('refocused'), `${summary.reasons}`);
  assertAtMost(summary.relativeError, 0.1);
});

test('a sinogram with missing pixels is refused, not filled with zeros', async () => {
  const data = await simulate('three-bumps', { kappa: 6, detectorDistance: 1.2, directions: 16 });
  const [field] = data.fields;
  const measured = new Uint8Array(field.re.length).fill(1, 1);
  await assert.rejects(reconstruct({ fields: [{ ...field, measured }] }), /missing pixels/);
});
