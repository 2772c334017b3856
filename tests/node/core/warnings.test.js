// A remedy is right if the call that it leads to no longer has the warning or the error.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { writeNpz } from '../../../wasm/files/formats/npz.js';
import { inspect, readMeasurement, reconstruct, simulate } from '../../../wasm/index.js';
import { bornscope, scratchFolder } from '../helpers.js';

const scene = {
  shapes: [
    { type: 'disc', center: [0.4, 0.2], radius: 0.3, value: 0.3 },
    { type: 'disc', center: [-0.3, -0.3], radius: 0.2, value: 0.5 },
  ],
};
const request = { kappa: 8, directions: 40, model: 'full', tolerance: 1e-6 };
const data = await simulate(scene, request);
const [{ re, im }] = data.fields;
const matrix = { shape: [40, 40], re, im };
const kappa = { shape: [], re: Float64Array.of(8) };
const file = writeNpz({ far_field: matrix, kappa });

/** The warning or the error of this code that a call ends with, if any. */
const outcome = (promise, code) =>
  promise.then(
    ({ summary }) => summary.warningDetails.find((detail) => detail.code === code),
    (error) => (error.details?.code === code ? error.details : Promise.reject(error)),
  );

async function assertMended(call, options, code) {
  const { finding, remedies } = (await outcome(call(options), code)) ?? assert.fail(`No ${code}`);
  assert.doesNotMatch(finding, /--[a-z]/);
  assert.ok(remedies.length > 0, code);
  for (const remedy of JSON.parse(JSON.stringify(remedies))) {
    assert.equal(await outcome(call({ ...options, ...remedy.options }), code), undefined, code);
  }
  return { ...options, ...remedies[0].options };
}

test('the remedies of reconstruct and simulate mend their causes', async () => {
  const noisy = await simulate(scene, { ...request, noise: 0.1 });
  const invert = (options) => reconstruct(noisy, { grid: 8, ...options });
  await assertMended(invert, { roi: [0.3, 0.2, 0.4] }, 'roi-cuts-scatterer');
  await assertMended(invert, { roi: [1.5, 0, 0.2] }, 'roi-misses-scatterer');
  await assertMended(invert, { truncation: 1 }, 'truncation-small');
  await assertMended(invert, { truncation: 100 }, 'truncation-large');
  await assertMended(invert, { truncation: 12, cutoff: 'none' }, 'unstable');
  await assertMended(invert, { real: true }, 'strong-scattering');
  const compute = (options) => simulate('three-bumps', { kappa: 12, ...options });
  await assertMended(compute, { directions: 8 }, 'few-directions');
  await assertMended(compute, { receivers: 8 }, 'few-directions');
  await assertMended(compute, { kappa: 2, model: 'full', solver: 'multipole' }, 'multipole-unfit');
});

test('a hint is worked out from the options with which the file was read', async () => {
  const misread = async (options) => inspect(await readMeasurement(file, options));
  for (const [options, code, mended] of [
    [{ timeFactor: 'plus' }, 'likely-time-factor', { timeFactor: 'minus' }],
    [{ incidence: 'source' }, 'likely-source-incidence', { incidence: 'direction' }],
    [{ firstAngle: [9, 54] }, 'likely-angle-offset', { firstAngle: [9, 9] }],
    [{ normalisation: 'weighted' }, 'likely-paper', { normalisation: 'paper' }],
  ]) {
    assert.deepEqual(await assertMended(misread, options, code), mended);
  }
});

test('no remedy discards the angle vectors of a file', async () => {
  const degrees = (first) => ({
    shape: [40],
    re: new Float64Array(40).map((_, l) => first - 9 * l),
  });
  const angles = { observation_deg: degrees(0), incidence_deg: degrees(45) };
  const read = await readMeasurement(writeNpz({ far_field: matrix, kappa, ...angles }));
  const { numbers, remedies } = await outcome(inspect(read), 'likely-angle-offset');
  assert.equal(numbers.degrees, -45);
  assert.deepEqual(remedies, []);
});

test('a factor that remains comes on top of the normalisation in force', async () => {
  // Colton and Kress's exp(iπ/4)/√(8πκ), times the weight π/L.
  const size = (Math.PI / 20 / Math.sqrt(8 * Math.PI * 8)) * Math.SQRT1_2;
  const scaled = {
    ...matrix,
    re: re.map((value, k) => size * (value - im[k])),
    im: im.map((value, k) => size * (value + re[k])),
  };
  const read = async (options) =>
    inspect(await readMeasurement(writeNpz({ far_field: scaled, kappa }), options));
  assert.deepEqual(await assertMended(read, { normalisation: 'weighted' }, 'likely-colton-kress'), {
    normalisation: 'colton-kress-weighted',
  });
});

test("the reader's remedies mend its refusals and warnings", async () => {
  const holed = { ...matrix, re: re.with(3, NaN) };
  for (const [variables, options, code] of [
    [{ F: holed }, {}, 'missing-entries'],
    [{ F: { ...matrix, shape: [32, 50] } }, {}, 'not-square'],
    [{ F: matrix, G: matrix }, {}, 'unclear-variable'],
    [{ F: matrix }, { kappa: 7 }, 'kappa-overruled'],
    [{ F: matrix }, { kappa: [6, 7] }, 'absent-from-file'],
  ]) {
    const read = (given) => readMeasurement(writeNpz({ ...variables, kappa }), given);
    await assertMended(read, options, code);
  }
});

test('the API words a remedy as options, and the command as flags', async (t) => {
  const { summary } = await reconstruct(data, { method: 'nufft', reciprocity: false, grid: 8 });
  const [{ finding }] = summary.warningDetails;
  assert.equal(
    summary.warnings[0],
    `${finding} Drop it: { reciprocity: true }. Let it take effect: { method: "triangular" }.`,
  );
  assert.deepEqual(
    summary.warningCodes,
    summary.warningDetails.map(({ code }) => code),
  );

  const cwd = scratchFolder(t);
  writeFileSync(path.join(cwd, 'a.npz'), file);
  writeFileSync(path.join(cwd, 'b.npz'), writeNpz({ 'a b': matrix, G: matrix, kappa }));
  const line = 'reconstruct a.npz --method nufft --no-reciprocity --grid 8 --json';
  const { status, stdout, stderr } = await bornscope(line, { cwd });
  const words = `${finding} Drop it: leave out --no-reciprocity. Let it take effect: --method triangular.`;
  const printed = JSON.parse(stdout);
  assert.deepEqual([status, printed.warnings[0]], [0, words]);
  assert.deepEqual(printed.warningDetails, summary.warningDetails);
  assert.ok(stderr.includes(`warning: ${words}\n`));
  assert.match(
    (await bornscope('inspect b.npz', { cwd })).stderr,
    /^error: b\.npz: There are several.* --variable 'a b'\..* --variable G\.$/m,
  );
});
