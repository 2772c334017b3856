import assert from 'node:assert/strict';
import { test } from 'node:test';
import { addNoise, memoryUsage, presets, reconstruct, simulate } from 'bornscope';
import { assertAtMost, assertNear, assertRefused } from '../helpers.js';

const truth = 'three-discs';
const born = await simulate(truth, { kappa: 30 });

const summaryOf = async (data, options) => (await reconstruct(data, { truth, ...options })).summary;
const errorOf = async (data, options) => (await summaryOf(data, options)).relativeError;

// The expected errors in the next two tests come from an independent implementation in NumPy.
const SHARED_ERRORS = { 5: 0.832, 10: 0.589, 15: 0.425, 20: 0.267, 25: 0.179 };

test("the paper's algorithm is best at N = 29 and breaks down at 31", async () => {
  const paper = { orthogonalisation: 'gram-schmidt', cutoff: 'none' };
  for (const [truncation, error] of Object.entries({ ...SHARED_ERRORS, 29: 0.171 })) {
    assertNear(await errorOf(born, { ...paper, truncation: Number(truncation) }), error, 0.005);
  }
  const broken = await summaryOf(born, { ...paper, truncation: 31 });
  assert.ok(broken.relativeError > 1);
  assert.deepEqual(broken.warningCodes, ['unstable']);
  assert.ok((await errorOf(born, { ...paper, truncation: 40 })) > 100);
});

test('Householder with a cut-off goes on improving', async () => {
  const errors = { ...SHARED_ERRORS, 29: 0.17, 30: 0.169, 31: 0.168, 40: 0.162 };
  for (const [truncation, error] of Object.entries(errors)) {
    assertNear(
      await errorOf(born, { cutoff: 1e-13, truncation: Number(truncation) }),
      error,
      0.005,
    );
  }
});

test('the defaults suit exact and noisy data, whatever N', async () => {
  for (const [noise, limit] of [
    [0, 0.19],
    [0.2, 0.21],
    [0.8, 0.33],
  ]) {
    for (const [seed, truncation] of [[1], [2], [3, 45], [4, 90]]) {
      const summary = await summaryOf(await addNoise(born, { noise, seed }), { truncation });
      assertAtMost(summary.relativeError, limit);
      assert.deepEqual(summary.warnings, []);
    }
  }
});

test("Morozov's principle keeps the paper's shares of the components", async () => {
  for (const [noise, share, tolerance] of [
    [0.2, 0.45, 0.03],
    [0.8, 0.24, 0.04],
  ]) {
    for (const given of [noise, 'auto']) {
      const data = await addNoise(born, { noise, seed: 7 });
      const { keptShare } = await summaryOf(data, { cutoff: 'morozov', noise: given });
      assertNear(keptShare, share, tolerance);
    }
  }
});

test('averaging by reciprocity lessens the effect of noise', async () => {
  const data = await addNoise(born, { noise: 0.8, seed: 1 });
  assertAtMost(await errorOf(data), (await errorOf(data, { reciprocity: false })) - 0.01);
});

test('a scene moved and scaled with its region gives the same error', async () => {
  const [scale, x, y] = [0.004, 0.3, -0.7];
  const shapes = presets[truth].shapes.map(({ center, radius, ...rest }) => ({
    ...rest,
    center: [x + scale * center[0], y + scale * center[1]],
    radius: scale * radius,
  }));
  const data = await simulate({ shapes }, { kappa: 30 / scale, directions: 250 });
  const { contrast, summary } = await reconstruct(data, { roi: [x, y, scale], truth: { shapes } });
  assertNear(summary.relativeError, await errorOf(born), 1e-3);
  assertNear(contrast.x[0], x - scale * (1 - 1 / 256), 1e-12);
  assertNear(contrast.y[255], y + scale * (1 - 1 / 256), 1e-12);
  assert.equal(contrast.re[0], 0);
});

test('full data give a fair picture while scattering is weak, and a warning once it is not', async () => {
  const data = await simulate('three-bumps', { kappa: [11, 46], model: 'full' });
  const weak = await summaryOf(data, { truth: 'three-bumps', kappa: 11, real: true });
  assertAtMost(weak.relativeError, 0.18);
  assert.deepEqual(weak.warnings, []);
  const strong = await summaryOf(data, { truth: 'three-bumps', real: true });
  assertAtMost(strong.relativeError, 0.62);
  assert.deepEqual([strong.kappa, strong.warningCodes], [46, ['strong-scattering']]);
});

test('a poor picture comes with its reason', async () => {
  assert.deepEqual((await summaryOf(born, { truncation: 10 })).warningCodes, ['truncation-small']);
  const cut = await summaryOf(born, { roi: [0, 0, 0.6] });
  assert.deepEqual(cut.warningCodes, ['roi-cuts-scatterer']);
  const empty = await reconstruct(await simulate({ shapes: [] }, { kappa: 5 }));
  assert.deepEqual(empty.summary.warningCodes, ['no-signal']);
  assert.ok(empty.contrast.re.every((value) => value === 0));
});

test('data with missing entries are estimated, with a warning', async () => {
  const options = { kappa: 12, directions: 64, aperture: [20, 340] };
  const whole = await simulate(truth, { kappa: 12 });
  for (const method of ['triangular', 'prolate', 'nufft']) {
    const summary = await summaryOf(await simulate(truth, options), { method });
    assert.deepEqual(summary.warningCodes, ['estimated-coefficients']);
    assertAtMost(summary.relativeError, (await errorOf(whole, { method, cutoff: 'knee' })) + 0.03);
  }
});

test('bad input is refused by its cause, and the engine stays usable', async () => {
  const [field] = born.fields;
  const few = await simulate(truth, { kappa: 30, directions: 40 });
  const withNaN = { fields: [{ ...field, im: field.im.with(2 * 250 + 4, NaN) }] };
  const refusals = [
    [few, {}, /40 directions cannot resolve kappa \* R = 30: at least 62/],
    [born, { roi: [2, 1, 0.5] }, /region of interest 2,1,0.5 misses the scatterer/],
    [born, { roi: [40, 0, 1] }, /misses the scatterer/],
    [born, { roi: [0, 0, 0] }, /"roi.radius" must be a positive number/],
    [withNaN, {}, /NaN in row 3, column 5/],
    [{ fields: [{ ...field, rows: 249 }] }, {}, /not rows \* columns/],
    [undefined, {}, /Pass what simulate or readMeasurement returns/],
    [born, { trunction: 5 }, /"trunction" is not known. Did you mean "truncation"/],
    [born, { cutoff: 'morosov' }, /Did you mean "morozov"/],
    [born, { noise: 20 }, /write 20%/],
    [born, { truncation: 125 }, /at most 124/],
    [born, { kappa: 31 }, /no wave number 31. Choose among: 30/],
    [
      born,
      { truth: { shapes: [{ ...presets[truth].shapes[0], value: -1 }] } },
      /Re q must exceed -1/,
    ],
  ];
  for (const [data, options, message] of refusals) {
    await assertRefused(reconstruct(data, options), message);
  }
  assertAtMost(await errorOf(born), 0.19);
});

test('a thousand calls, good and bad, leave the heap as it was', async () => {
  const round = async (seed) => {
    const data = await simulate(truth, { kappa: 4, directions: 16, noise: 0.1, seed });
    await reconstruct(data, { grid: 16, truth });
    await assert.rejects(reconstruct(data, { roi: [0, 0, 5] }));
  };
  await round(0);
  const before = await memoryUsage();
  for (let seed = 1; seed <= 1000; seed++) await round(seed);
  const after = await memoryUsage();
  assert.equal(after.heapBytes, before.heapBytes);
  assertAtMost(after.usedBytes, before.usedBytes + 4096);
});

test('the cache of offline stages is bounded', async () => {
  for (let i = 0; i < 12; i++) await reconstruct(born, { roi: [0, 0, 2 + i / 100], grid: 2 });
  assertAtMost((await memoryUsage()).usedBytes, 50 * 2 ** 20);
});

test('a signal ends the offline stage', async () => {
  const controller = new AbortController();
  const fractions = [];
  const onProgress = ({ fraction }) => {
    fractions.push(fraction);
    controller.abort();
  };
  const options = { roi: [0, 0, 4], onProgress, signal: controller.signal };
  await assert.rejects(reconstruct(born, options), { name: 'AbortError' });
  assert.equal(fractions.length, 1);
});
