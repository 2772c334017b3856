import assert from 'node:assert/strict';
import { test } from 'node:test';
import { rasterise, reconstruct, sceneSupport, simulate } from 'bornscope';
import { assertAtMost } from '../helpers.js';

for (const method of ['prolate', 'nufft']) {
  test(`${method} finds the three discs, with and without noise`, async () => {
    for (const [noise, bound] of [
      [0, 0.21],
      [0.2, 0.22],
    ]) {
      const data = await simulate('three-discs', { kappa: 30, noise });
      const { summary } = await reconstruct(data, { method, truth: 'three-discs' });
      assert.equal(summary.functions, method === 'prolate' ? 843 : undefined);
      assertAtMost(summary.relativeError, bound);
    }
  });

  test(`${method} does not depend on where the region lies, nor on its size`, async () => {
    const errors = [];
    for (const [x, y, radius] of [
      [0, 0, 1],
      [2, -1, 0.25],
    ]) {
      const center = [x + 0.3 * radius, y - 0.2 * radius];
      const truth = { shapes: [{ type: 'disc', center, radius: 0.4 * radius, value: [0.3, 0.2] }] };
      const data = await simulate(truth, { kappa: 12 / radius, directions: 75 });
      const { summary } = await reconstruct(data, { method, truth, roi: [x, y, radius], grid: 65 });
      errors.push(summary.relativeError);
    }
    assert.ok(errors[0] < 0.3 && Math.abs(errors[0] - errors[1]) < 1e-9, `${errors}`);
  });
}

test('nufft agrees with the direct sum over the data, with the density weight', async () => {
  const [kappa, n] = [8, 300];
  const data = await simulate('three-discs', { kappa, directions: n });
  const { contrast } = await reconstruct(data, { method: 'nufft', grid: 9 });
  const [{ re, im }] = data.fields;
  for (const [row, column] of [
    [6, 3],
    [4, 6],
    [1, 4],
  ]) {
    const [x, y] = [contrast.x[column], contrast.y[row]];
    const phase = (angle) => kappa * (x * Math.cos(angle) + y * Math.sin(angle));
    let sum = 0;
    for (let k = 0; k < n * n; k++) {
      const [observed, incident] = [Math.floor(k / n), k % n].map((l) => (2 * Math.PI * l) / n);
      const turn = phase(observed) - phase(incident);
      const weight = Math.abs(Math.sin(observed - incident)) / (2 * n * n);
      sum += weight * (re[k] * Math.cos(turn) - im[k] * Math.sin(turn));
    }
    // What remains is the trapezoid rule's error at the kinks of the weight.
    assert.ok(Math.abs(contrast.re[9 * row + column] - sum) < 3e-4);
  }
});

test('the ship lies in the unit disc, and its two parts differ', async () => {
  const { center, radius } = await sceneSupport('ship');
  assert.ok(Math.hypot(...center) + radius < 1);
  const { re, im } = await rasterise('ship');
  assert.ok(re.some((value, k) => value > 0 && im[k] === 0));
  assert.ok(im.some((value, k) => value > 0 && re[k] === 0));
});

test('every Born method shows the ship in noisy full data at κ = 60', async () => {
  const data = await simulate('ship', { kappa: 60, model: 'full', directions: 200, noise: 0.2 });
  for (const method of ['triangular', 'prolate', 'nufft']) {
    const { summary } = await reconstruct(data, { method, truth: 'ship' });
    assertAtMost(summary.relativeError, 0.45);
    assert.deepEqual(summary.warnings, []);
  }
});
