import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { addNoise, readMeasurement, reconstruct, simulate } from 'bornscope';
import {
  OUTSIDE_DATA,
  assertAtMost,
  assertNear,
  assertRefused,
  withOutsideData,
} from '../helpers.js';

const newton = (data, options) => reconstruct(data, { method: 'newton', real: true, ...options });

// The multipole series shares no discretisation with the inversion.
const exactly = { model: 'full', solver: 'multipole', tolerance: 1e-9 };
const discs = await simulate('three-discs', { ...exactly, kappa: [4, 8, 14, 21, 30], noise: 0.05 });

test('smooth bumps at κ = 46 are recovered where the direct method fails', async () => {
  const truth = 'three-bumps';
  const data = await simulate(truth, { kappa: 46, model: 'full', tolerance: 1e-6 });
  const reports = [];
  const onProgress = ({ report }) => report && reports.push(report);
  const { summary } = await newton(data, { truth, onProgress });
  assertAtMost(summary.relativeError, 0.02);
  assert.deepEqual([summary.start, summary.warnings], ['direct', []]);
  assertNear(reports[0].relativeError, 0.134, 0.02); // The corrected direct picture.
  assert.deepEqual(
    reports.map(({ misfit }) => misfit),
    summary.misfits.toSorted((a, b) => b - a),
  );

  const noisy = (await newton(await addNoise(data, { noise: 0.05, seed: 1 }), { truth })).summary;
  assertAtMost(noisy.relativeError, 0.05);
  assert.equal(noisy.stop, 'discrepancy');
  assertNear(noisy.misfit, 0.05, 0.002);
});

test('strong discs are recovered from low to high wave numbers, sharply with a penalty', async () => {
  const truth = 'three-discs';
  assertAtMost((await newton(discs, { truth })).summary.relativeError, 0.19);
  const { summary } = await newton(discs, { truth, penalty: 'tv' });
  assertAtMost(summary.relativeError, 0.13);
  assert.deepEqual(summary.warnings, []);
});

test('the complex ship comes out better than by any direct method', async () => {
  const truth = 'ship';
  const data = await simulate(truth, {
    kappa: 60,
    directions: 200,
    model: 'full',
    tolerance: 1e-3,
    noise: 0.05,
  });
  const { contrast, summary } = await newton(data, { truth, real: false });
  assert.ok(contrast.im.every((value) => value >= 0));
  for (const method of ['triangular', 'prolate', 'nufft']) {
    const direct = await reconstruct(data, { truth, method });
    assertAtMost(summary.relativeError, 0.75 * direct.summary.relativeError);
  }
});

test('near-field data with few views and a gap are fitted as they are', async () => {
  const truth = { shapes: [{ type: 'disc', center: [2.2, 1], radius: 0.4, value: 1 }] };
  const antennas = { directions: 9, receivers: 60, sourceDistance: 6, receiverDistance: 7 };
  const options = { ...exactly, ...antennas, kappa: [3, 6, 12], aperture: [60, 300], noise: 0.03 };
  const data = await simulate(truth, options);
  const { summary } = await newton(data, { truth, roi: [2, 1, 0.8] });
  assertAtMost(summary.relativeError, 0.3);
  assertNear(summary.noise, 0.03, 0.01);
  await assertRefused(newton(data, { roi: [2, 1, 4] }), /past the antennas/);
});

test('bounds hold, steps are counted, and Born data are recognised', async () => {
  const { contrast, summary } = await newton(discs, { kappa: 4, bounds: [0, 0.5], steps: 1 });
  assert.ok(contrast.re.every((value) => value >= 0 && value <= 0.5));
  assert.deepEqual([summary.stop, summary.steps], ['steps', 1]);
  await assertRefused(newton(discs, { bounds: [-1, 1] }), /exclude -1/);
  const { fields } = await simulate('three-discs', { kappa: 4 });
  assert.ok((await newton({ fields })).summary.warningCodes.includes('born-data'));
});

test('a timer can stop it', async () => {
  const signal = AbortSignal.timeout(1);
  await assert.rejects(newton(discs, { penalty: 'tv', signal }), { name: 'TimeoutError' });
});

/** The mean of q over a disc, and the centroid of q > 1 in its surroundings. */
function measure({ x, y, re }, { center, radius }) {
  const pixels = Array.from(re, (q, i) => {
    const offset = [x[i % x.length] - center[0], y[Math.floor(i / x.length)] - center[1]];
    return { q, offset, distance: Math.hypot(...offset) / radius };
  });
  const mean = (list, value) => list.reduce((sum, pixel) => sum + value(pixel), 0) / list.length;
  const dense = pixels.filter(({ q, distance }) => q > 1 && distance < 1.6);
  return {
    mean: mean(
      pixels.filter(({ distance }) => distance < 1),
      ({ q }) => q,
    ),
    shift: Math.hypot(...[0, 1].map((axis) => mean(dense, ({ offset }) => offset[axis]))),
  };
}

// x, y and radius in millimetres, and the contrast.
const FRESNEL_TARGETS = {
  'dielTM_dec8f.txt': [[1, 27, 15, 2]],
  'twodielTM_8f.txt': [
    [-1.7, 45.6, 15, 2],
    [-14.3, -43.6, 15, 2],
  ],
  'FoamDielExtTM.exp': [
    [0, 0, 40, 0.45],
    [-55.5, 0, 15.5, 2],
  ],
};

for (const [name, cylinders] of Object.entries(FRESNEL_TARGETS)) {
  test(`the measured target ${name} is found`, withOutsideData, async () => {
    const shapes = cylinders.map(([x, y, radius, value]) => ({
      type: 'disc',
      center: [x / 1000, y / 1000],
      radius: radius / 1000,
      value,
    }));
    const data = await readMeasurement(readFileSync(new URL(`fresnel/${name}`, OUTSIDE_DATA)), {
      name,
    });
    const { contrast, summary, lengthUnit } = await newton(data, { truth: { shapes } });
    assertAtMost(summary.relativeError, 0.42);
    assert.deepEqual([lengthUnit, summary.warnings], ['m', []]);
    for (const shape of shapes) {
      const { mean, shift } = measure(contrast, shape);
      assertNear(mean, shape.value, shape.value === 2 ? 0.4 : 0.15);
      if (shape.value === 2) assertAtMost(shift, 0.003);
    }
  });
}
