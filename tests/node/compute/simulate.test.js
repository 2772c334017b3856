import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { addNoise, memoryUsage, readMeasurement, simulate, waveField } from 'bornscope';
import {
  OUTSIDE_DATA,
  assertAtMost,
  assertNear,
  assertRefused,
  withOutsideData,
} from '../helpers.js';
import { columns, disc, distance } from './helpers.js';

const field = async (scene, options) => (await simulate(scene, options)).fields[0];
const fullField = (scene, options) => field(scene, { model: 'full', ...options });

test("the three solvers agree with another group's", withOutsideData, async () => {
  const name = 'three_discs_k30_full.mat';
  const bytes = new Uint8Array(readFileSync(new URL(name, OUTSIDE_DATA)));
  const [truth] = (await readMeasurement(bytes, { name, kappa: 30 })).fields;
  const by = (solver, more) => fullField('three-discs', { kappa: 30, solver, ...more });
  assertAtMost(distance(await by('multipole'), truth), 1e-10);
  assertAtMost(distance(await by('rings'), truth), 1e-2);
  const few = await by('vainikko', { directions: 5, receivers: 250 });
  assertAtMost(distance(few, columns(truth, 50)), 1e-2);
});

test('the sweep meets each tolerance in WebAssembly', async () => {
  const scene = { shapes: [disc([0.3, 0], 0.4, [1, 0.1]), disc([-0.4, 0.3], 0.3, -0.6)] };
  const truth = await fullField(scene, { kappa: 14, solver: 'multipole' });
  for (const tolerance of [1e-1, 1e-2, 1e-3, 1e-4]) {
    assertAtMost(
      distance(await fullField(scene, { kappa: 14, solver: 'rings', tolerance }), truth),
      tolerance,
    );
  }
});

test('the sweep is stable at kappa R = 200', async () => {
  const scene = { shapes: [disc([0.98, 0], 0.02, 0.5), disc([-0.97, 0], 0.03, -0.3)] };
  const by = (solver) => fullField(scene, { kappa: 200, solver });
  assertAtMost(distance(await by('rings'), await by('multipole')), 1e-2);
});

test('three bumps differ from their Born data by 80% at kappa = 46', async () => {
  const [born, full] = [
    await field('three-bumps', { kappa: 46 }),
    await fullField('three-bumps', { kappa: 46 }),
  ];
  assertNear(distance(full, born), 0.798, 0.005);
});

test('the solver is chosen to suit the scene, and named with its resolution', async () => {
  const summary = async (scene, tolerance) =>
    (await simulate(scene, { kappa: 20, model: 'full', tolerance })).summary;
  assert.equal((await summary('three-discs', 1e-6)).solver, 'multipole');
  const crowd = Array.from({ length: 100 }, (_, k) =>
    disc([(k % 10) / 10, Math.floor(k / 10) / 10], 0.04, 0.2),
  );
  assert.equal((await summary({ shapes: crowd })).solver, 'rings');
  const { solver, resolution, estimatedError } = await summary('three-bumps');
  assert.deepEqual([solver, ...Object.keys(resolution)], ['rings', 'rings', 'order']);
  assert.ok(estimatedError > 0 && estimatedError <= 1e-2);
});

test('shapes that cancel end in a warning, not in endless refinement', async () => {
  const scene = { shapes: [disc([0, 0], 1, 0.5), disc([0, 0], 1, -0.2), disc([0, 0], 1, -0.3)] };
  const { summary } = await simulate(scene, { kappa: 5, model: 'full' });
  assert.deepEqual(summary.warningCodes, ['tolerance-not-met']);
});

test('several wave numbers come sorted, with the directions that the highest needs', async () => {
  const { fields, provenance } = await simulate('three-discs', { kappa: [150, 4], seed: 3 });
  assert.deepEqual(
    fields.map(({ kappa }) => kappa),
    [4, 150],
  );
  assert.ok(fields.every(({ rows }) => rows > 302 && rows === fields[0].columns));
  const { scene, ...made } = provenance;
  assert.deepEqual(made, { model: 'born', solver: 'born', tolerance: 1e-2, noise: 0, seed: 3 });
  assert.equal(scene.shapes.length, 3);
});

test('too few directions give a warning, and an empty scene zeros', async () => {
  const { summary } = await simulate('three-discs', { kappa: 30, directions: 20 });
  assert.match(summary.warnings[0], /20 directions cannot resolve .* at least 48/);
  const { re, im } = await fullField({ shapes: [] }, { kappa: 3 });
  assert.ok([...re, ...im].every((value) => value === 0));
});

test('addNoise gives what simulate gives, and seeds and wave numbers differ', async () => {
  const options = { kappa: [3, 5], directions: 16, aperture: [60, 300] };
  const exact = await simulate('three-discs', options);
  const noisy = await simulate('three-discs', { ...options, noise: '20%', seed: 9 });
  const added = await addNoise(exact, { noise: 0.2, seed: 9 });
  assert.deepEqual([added.fields, added.provenance], [noisy.fields, noisy.provenance]);
  assertNear(distance(noisy.fields[1], exact.fields[1]), 0.2, 1e-12);
  assert.notDeepEqual((await addNoise(exact, { noise: 0.2, seed: 10 })).fields, noisy.fields);
  const signs = (k) =>
    noisy.fields[k].re.map((value, i) => Math.sign(value - exact.fields[k].re[i]));
  assert.notDeepEqual(signs(0), signs(1));
});

test('noise has the same bits as in the native tests', async () => {
  const ones = { kappa: 1, rows: 3, columns: 3, re: Array(9).fill(1), im: Array(9).fill(0) };
  const [{ re, im }] = (await addNoise({ fields: [ones] }, { noise: 0.2, seed: 42 })).fields;
  assert.deepEqual([re[7], im[7]], [0.7894531574892198, 0.07590395507934514]);
});

test('data from distant antennas tend to the far field', async () => {
  for (const model of ['born', 'full']) {
    const options = { kappa: 5, directions: 12, receivers: 18, model, tolerance: 1e-4 };
    const far = await field('three-bumps', options);
    const distant = await field('three-bumps', {
      ...options,
      sourceDistance: 1e4,
      receiverDistance: 2e4,
    });
    assert.deepEqual([distant.sourceDistance, distant.receiverDistance], [1e4, 2e4]);
    assertAtMost(distance(distant, far), 1e-3);
  }
});

test('the wave is the sum of its parts, and has a column of the far field', async () => {
  const wave = await waveField('three-discs', { kappa: 12, direction: 72, grid: 32 });
  const { total, incident, scattered } = wave;
  assert.deepEqual(
    total.re,
    incident.re.map((value, i) => value + scattered.re[i]),
  );
  const [x, y] = [incident.x[5], incident.y[2]];
  const angle = 0.4 * Math.PI;
  assertNear(
    incident.im[2 * 32 + 5],
    Math.sin(12 * (x * Math.cos(angle) + y * Math.sin(angle))),
    1e-12,
  );
  const matrix = await fullField('three-discs', { kappa: 12 });
  assertAtMost(distance(wave.farField, columns(matrix, 250, 50)), 1e-2);
});

test('bad requests are refused before anything large is allocated', async () => {
  const before = (await memoryUsage()).heapBytes;
  const full = { kappa: 5, model: 'full' };
  const overlapping = { shapes: [disc([0, 0], 0.5, 1), disc([0.5, 0], 0.5, 1)] };
  const manyKappas = Array.from({ length: 9 }, (_, k) => k + 1);
  for (const [scene, options, message] of [
    ['three-discs', { kappa: 0 }, /"kappa" must be a positive number/],
    ['three-discs', { kappa: [3, 3] }, /twice/],
    ['three-discs', { kappa: 3, modle: 'full' }, /Did you mean "model"/],
    ['three-discs', { kappa: [5, 1e4] }, /but the limit is 256/],
    ['three-discs', { kappa: manyKappas, directions: 4096 }, /fewer directions or wave numbers/],
    ['three-discs', { kappa: 3, aperture: [10, 20], directions: 4 }, /leaves no entry/],
    ['three-discs', { kappa: 3, sourceDistance: 0.5 }, /sources .* inside the scene/],
    ['three-bumps', { ...full, solver: 'multipole' }, /shape 1 is not a disc/],
    [overlapping, { ...full, solver: 'multipole' }, /discs 1 and 2 overlap/],
    [{ shapes: [disc([0, 0], 1, 1e6)] }, { ...full, solver: 'rings' }, /too much for the solver/],
  ]) {
    await assertRefused(simulate(scene, options), message);
  }
  assert.equal((await memoryUsage()).heapBytes, before);
});

test('a long run shows progress, can be aborted and leaves nothing behind', async () => {
  const before = (await memoryUsage()).usedBytes;
  const controller = new AbortController();
  const fractions = [];
  const onProgress = ({ fraction }) => fractions.push(fraction) === 5 && controller.abort();
  await assert.rejects(
    simulate('three-bumps', {
      kappa: 100,
      model: 'full',
      solver: 'vainikko',
      onProgress,
      signal: controller.signal,
    }),
    { name: 'AbortError' },
  );
  assert.deepEqual(
    fractions,
    fractions.toSorted((a, b) => a - b),
  );
  assertAtMost((await memoryUsage()).usedBytes, before + 1e4);
});
