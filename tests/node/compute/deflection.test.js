import assert from 'node:assert/strict';
import { test } from 'node:test';
import { contrastFromLinearised, linearise, reconstruct, relativeError, simulate } from 'bornscope';
import { assertAtMost, assertNear } from '../helpers.js';

const correct = (data, options) => reconstruct(data, { linearisation: 'deflection', ...options });
const SERIES = { model: 'full', solver: 'multipole', tolerance: 1e-9 };

const truth = 'born-fails';
const lagging = await simulate(truth, { kappa: 60, model: 'full', tolerance: 1e-4, noise: 0.05 });

test('each direct method sees a bump that lags by most of a turn, once it is corrected', async () => {
  for (const method of ['triangular', 'prolate', 'nufft']) {
    const options = { method, truth, real: true };
    const born = (await reconstruct(lagging, options)).summary;
    assert.ok(born.relativeError > 1);
    const [{ code, remedies }] = born.warningDetails;
    assert.equal(code, 'strong-scattering');
    const { summary } = await reconstruct(lagging, { ...options, ...remedies[0].options });
    assertAtMost(summary.relativeError, 0.07);
    assert.deepEqual(summary.warnings, []);
  }
});

test('the public stages give the picture that the option gives', async () => {
  const linear = await linearise(lagging);
  const { contrast } = await reconstruct(linear, { real: true, cutoff: 'knee' });
  const { summary } = await correct(lagging, { truth, real: true });
  assertNear(
    await relativeError(await contrastFromLinearised(contrast), truth),
    summary.relativeError,
    1e-10,
  );
  assert.deepEqual([linear.summary.bending, linear.summary.warnings], [summary.bending, []]);
});

test('a complex contrast is corrected alike wherever its region lies, and whatever its size', async () => {
  const errors = [];
  for (const [x, y, size] of [
    [0, 0, 1],
    [3, -7, 0.02],
  ]) {
    const disc = {
      type: 'disc',
      center: [x + 0.2 * size, y],
      radius: 0.6 * size,
      value: [0.08, 0.03],
    };
    const data = await simulate(
      { shapes: [disc] },
      { ...SERIES, kappa: 40 / size, directions: 100 },
    );
    const options = { truth: { shapes: [disc] }, roi: [x, y, size] };
    errors.push((await correct(data, options)).summary.relativeError);
    assertAtMost(errors.at(-1), 0.4 * (await reconstruct(data, options)).summary.relativeError);
  }
  assertNear(errors[0], errors[1], 1e-6);
});

test('noise is not blown up in the shadow of a strong absorber', async () => {
  const data = await simulate('absorber', { ...SERIES, kappa: 120, noise: 0.05 });
  assertAtMost((await correct(data, { truth: 'absorber' })).summary.relativeError, 0.6);
});

test('data from a ring of antennas with a gap are corrected too', async () => {
  const ring = { directions: 50, receivers: 80, receiverDistance: 5, aperture: [60, 300] };
  const data = await simulate(truth, { ...ring, kappa: 30, model: 'full', tolerance: 1e-4 });
  assertAtMost((await correct(data, { truth, real: true })).summary.relativeError, 0.1);
});

test('it warns on Born data, marked or not, and where rays bend too much', async () => {
  const born = await simulate('three-bumps', { kappa: 20 });
  for (const data of [born, { fields: born.fields }]) {
    const [{ code, remedies }] = (await correct(data)).summary.warningDetails;
    assert.deepEqual([code, remedies[0].options], ['born-data', { linearisation: 'born' }]);
  }
  const discs = await simulate('three-discs', { ...SERIES, kappa: 30 });
  assert.deepEqual((await correct(discs)).summary.warningCodes, ['rays-bend']);
});
