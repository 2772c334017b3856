// Newton's method from one wave number, and what it says when it fails.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { inspect, readMeasurement, reconstruct, simulate, writeMeasurement } from 'bornscope';
import { austria, discs } from '../../bench/families/strong.js';
import { phaseShift } from '../../bench/families/scenes.js';
import { OUTSIDE_DATA, assertAtMost, assertNear, withOutsideData } from '../helpers.js';

const fit = async (data, options) =>
  (await reconstruct(data, { method: 'newton', real: true, grid: 128, ...options })).summary;
const solve = async ({ truth, data }, options) =>
  fit(await simulate(truth, data), { truth, ...options });
const readOutside = (name, options) =>
  readMeasurement(readFileSync(new URL(name, OUTSIDE_DATA)), { name, ...options });

test('three discs come back from κ = 30 alone, through 20% noise', async () => {
  const summary = await solve(discs(30, { noise: 0.2 }), { grid: 256 });
  assertAtMost(summary.relativeError, 0.21);
  assert.deepEqual(summary.warnings, []);
  assertNear(summary.phaseShift, await phaseShift('three-discs', 30), 0.3);
});

test("and from another group's solver", withOutsideData, async () => {
  const data = await readOutside('three_discs_k30_full.mat', { kappa: 30 });
  assertAtMost((await fit(data, { truth: 'three-discs' })).relativeError, 0.21);
});

test('half the circle is enough at κ = 21', async () => {
  const summary = await solve(discs(21, { directions: 96, aperture: [90, 270], noise: 0.05 }));
  assertAtMost(summary.relativeError, 0.26);
  assert.deepEqual(summary.warnings, []);
});

test('the Austria profile comes back from a ring of antennas, real or not', async () => {
  assertAtMost((await solve(austria(2))).relativeError, 0.38);
  assertAtMost((await solve(austria(2), { real: false })).relativeError, 0.42);
});

test('a wrong minimum is reported, with advice that fits one wave number', async () => {
  const { relativeError, warningDetails } = await solve(discs(28, { directions: 64, noise: 0.05 }));
  assert.ok(relativeError > 0.8);
  const [{ code, finding, remedies }] = warningDetails;
  assert.equal(code, 'wrong-minimum');
  assert.match(finding, /One wave number may not determine/);
  assert.doesNotMatch(finding, /is real/);
  assert.deepEqual(remedies[0].options, { method: 'auto' });
});

test('an absorber that is taken for real is named as the cause', async () => {
  const data = await simulate('absorber', { kappa: 12, model: 'full', directions: 48 });
  const [{ finding, remedies }] = (await fit(data)).warningDetails;
  assert.match(finding, /lose energy/);
  assert.deepEqual((await fit(data, remedies[0].options)).warnings, []);
});

const { data: arc } = discs(10, { directions: 64, aperture: [60, 300], noise: 0.02 });
const partial = await simulate('three-discs', arc);

test('what a misread file leaves unexplained does not pass as noise', async () => {
  const bytes = await writeMeasurement(partial, 'npz');
  const summary = await fit(await readMeasurement(bytes, { incidence: 'source' }));
  assert.ok(summary.warningCodes.includes('little-explained'));
  assert.ok(summary.misfit > 0.5);
  assert.notEqual(summary.stop, 'discrepancy');
});

test('nor do the waves from outside the region', async () => {
  const summary = await fit(partial, { roi: [0.45, 0.1, 0.4] });
  assert.ok(summary.warningCodes.includes('roi-cuts-scatterer'));
  assertNear(summary.noise, 0.02, 0.005);
});

test('a picture of mostly noise says so', async () => {
  const summary = await solve(discs(6, { directions: 64, noise: 1.5 }));
  assert.deepEqual(summary.warningCodes, ['little-explained']);
  assert.match(summary.warnings[0], /The rest is noise/);
});

test('a wild entry is named by every method, and costs none of them anything', async () => {
  for (const { fields } of [partial, await simulate('three-discs', { ...arc, aperture: null })]) {
    const spoilt = { fields: [{ ...fields[0], re: fields[0].re.with(4 * 64 + 2, 5e4) }] };
    assert.ok((await inspect(spoilt)).summary.warningCodes.includes('wild-entries'));
    for (const method of ['triangular', 'newton']) {
      const options = { method, truth: 'three-discs' };
      const summary = await fit(spoilt, options);
      const { numbers } = summary.warningDetails.find(({ code }) => code === 'wild-entries');
      assert.deepEqual(numbers, { count: 1, kappa: 10, row: 5, column: 3 });
      assertNear(summary.noise, 0.02, 0.003);
      assertNear(summary.relativeError, (await fit({ fields }, options)).relativeError, 0.005);
    }
  }
});

test('a strong object seen by few antennas may fit and still be wrong, and that is said', async () => {
  const few = { directions: 6, receivers: 24, receiverDistance: 4 };
  const summary = await solve(discs(24, few));
  assert.ok(summary.relativeError > 0.6 && summary.noiseIsAssumed);
  assert.deepEqual(summary.warningCodes, ['too-few-directions', 'undetermined']);
});

test('the damaged file of two rods is not passed off as a picture', withOutsideData, async () => {
  const { warningCodes } = await fit(await readOutside('fresnel/twodielTM_4f.txt'));
  for (const code of ['wild-entries', 'inconsistent-data', 'little-explained']) {
    assert.ok(warningCodes.includes(code), code);
  }
});

test('the inside of an opaque absorber is not passed off as known', async () => {
  const truth = { shapes: [{ type: 'disc', center: [0.1, 0], radius: 0.5, value: [0, 2] }] };
  const data = { kappa: 10, model: 'full', directions: 48, noise: 0.02 };
  const summary = await solve({ truth, data }, { real: false });
  assert.ok(summary.relativeError > 0.5);
  assert.match(summary.warnings[0], /absorbs nearly all/);
});

test('options that keep a fit from the data are named, and can be dropped', async () => {
  const data = await simulate('three-discs', { ...arc, noise: 0.05 });
  for (const [given, cause] of [
    [{ bounds: [-0.5, 0.3] }, /too tight/],
    [{ noise: 0 }, /more noise/],
  ]) {
    const [{ finding, remedies }] = (await fit(data, given)).warningDetails;
    assert.match(finding, cause);
    assert.deepEqual((await fit(data, { ...given, ...remedies[0].options })).warnings, []);
  }
});

test('a receiver that reads zero is named, and its neighbours are not blamed', async () => {
  const [field] = (await simulate('three-discs', { ...arc, aperture: null })).fields;
  for (const part of [field.re, field.im]) part.fill(0, 7 * 64, 8 * 64);
  const summary = await fit({ fields: [field] }, { truth: 'three-discs' });
  assert.deepEqual(summary.warningCodes, ['dead-antennas']);
  assert.match(summary.warnings[0], /receiver 8\./);
  assertAtMost(summary.misfit, 0.025);
});
