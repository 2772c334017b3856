// Other groups' files, with options alone. The slow fit of the cell is in the benchmarks.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { reconstruct } from 'bornscope';
import { instrumentsIn } from '../bench/families/instruments.js';
import { assertAtMost, withOutsideData } from '../node/helpers.js';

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
