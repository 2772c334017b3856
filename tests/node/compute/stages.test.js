import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as api from 'bornscope';
import { assertAtMost, assertNear, assertRefused } from '../helpers.js';

const roi = [0.1, 0, 0.9];
const data = await api.simulate('three-discs', { kappa: 10, directions: 48 });
const system = await api.prepareSystem({ kappaRadius: 9 });
const rightSides = await api.diagonals(await api.coefficients(data, { roi }), { truncation: 9 });

const farthest = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));

test('the stages, one by one, give what reconstruct gives', async () => {
  const solutions = {
    none: await api.substitute(system, rightSides),
    0.01: await api.truncatedSvd(system, rightSides, 0.01),
  };
  for (const [cutoff, expansion] of Object.entries(solutions)) {
    const picture = await api.synthesise(system, expansion, { roi, grid: 32 });
    const whole = await api.reconstruct(data, { roi, grid: 32, cutoff: Number(cutoff) || cutoff });
    assertAtMost(farthest(picture.re, whole.contrast.re), 1e-12);
  }
});

test('a block is lower triangular, and takes the expansion to its diagonal', async () => {
  const at = rightSides.findIndex(({ frequency }) => frequency === -3);
  const { rows, values } = await api.triangularBlock(system, -3);
  const { re } = (await api.substitute(system, rightSides))[at];
  assert.equal(rows, 8);
  for (let m = 0; m < rows; m++) {
    const row = values.subarray(m * rows, (m + 1) * rows);
    assert.ok(row.subarray(m + 1).every((value) => value === 0));
    assertNear(
      row.reduce((sum, value, k) => sum + value * re[k], 0),
      rightSides[at].re[m],
      1e-11,
    );
  }
});

test('the radial functions have unit norm', async () => {
  const { radii, weights, values } = await api.radialBasis(system, 4);
  const square = (i) => weights[i] * radii[i] * values.values[i * values.columns + 2] ** 2;
  assertNear(
    radii.reduce((sum, _, i) => sum + square(i), 0),
    1,
    1e-13,
  );
  assertAtMost(await api.orthonormalisationError(system), 1e-14);
});

test('the singular values level off at 2πκR', async () => {
  const { values } = await api.singularValues({ kappaRadius: 30 });
  assert.equal(values.length, 31 * 61);
  assertNear(values[Math.round(0.42 * values.length)] / (2 * Math.PI * 30), 1, 0.03);
});

test('Fourier samples at the origin are the integral of the contrast', async () => {
  const { x, y, re } = await api.fourierSamples(data);
  assert.deepEqual([x[0], y[0], x[24]], [0, 0, 20]);
  assertNear(re[0], Math.PI * (0.09 - 0.25 * 0.09 + 0.5 * 0.04), 1e-12);
});

test('vectors that do not fit the system are refused', async () => {
  const vector = { frequency: 0, re: [1], im: [0] };
  await assertRefused(api.substitute(system, [vector]), /frequency 0 must have 10 finite/);
  await assertRefused(api.synthesise(system, [{ ...vector, frequency: 19 }]), /-18 to 18/);
  await assertRefused(api.prepareSystem({ kappaRadius: 300 }), /past the limit of 256/);
});
