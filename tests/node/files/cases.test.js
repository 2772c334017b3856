// Ordinary files that are easily misread. Each must give as good a picture as a plain far field.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readMeasurement, reconstruct, simulate } from 'bornscope';
import { writeNpz } from '../../../wasm/files/formats/npz.js';
import { assertAtMost, assertNear, assertRefused } from '../helpers.js';
import { SET_UPS, fresnelLines, times } from './builders.js';
import { circle, matrixAt, utf8, vector } from './helpers.js';
import { DISC, incident, polar, scattered, stacked, total } from './laboratory.js';

const GOOD = { triangular: 0.36, newton: 0.33 };
const RING = { sourceDistance: 3, receiverDistance: 3, incidence: 'source' };

const discOf = (changes) => ({ shapes: [{ ...DISC.shapes[0], ...changes }] });
const read = (variables, options) =>
  readMeasurement(writeNpz({ kappa: vector(10), ...variables }), options);
const solve = async (data, options) =>
  (await reconstruct(await data, { truth: DISC, grid: 96, real: true, ...options })).summary;

async function assertGood(data, method = 'triangular') {
  assertAtMost((await solve(data, { method })).relativeError, GOOD[method]);
}

async function farField(options, scene = DISC) {
  const { fields } = await simulate(scene, {
    kappa: 10,
    model: 'full',
    directions: 32,
    ...options,
  });
  return { shape: [fields[0].rows, fields[0].columns], re: fields[0].re, im: fields[0].im };
}

/** The matrix of `entry(valueAt, row, column)`. */
function rearranged({ shape, re, im }, [rows, columns], entry) {
  const valueAt = (row, column) => [re, im].map((part) => part[row * shape[1] + column]);
  return matrixAt([...Array(rows).keys()], [...Array(columns).keys()], (i, k) =>
    entry(valueAt, i, k),
  );
}
const scaled = (matrix, factor) =>
  rearranged(matrix, matrix.shape, (at, i, k) => times(factor, at(i, k)));

const ring = circle(32).map((angle) => polar(3, angle));
const onRing = (field) =>
  matrixAt(ring, ring, (r, s) => (r === s && field !== scattered ? [0, 0] : field(10, r, s)));
const F = await farField();

test('a raw field on a ring is right with flags, and its hint offers that reading', async () => {
  const Es = onRing(scattered);
  await assertGood(read({ Es }, { field: 'scattered', ...RING }));
  const { warningDetails } = await solve(read({ Es }, { incidence: 'source' }));
  assert.ok(warningDetails.some(({ remedies }) => remedies.some(({ options }) => options.field)));
});

test('plane waves with distant receivers draw a warning without flags', async () => {
  const u = matrixAt(circle(32), circle(32), (x, d) => scattered(10, polar(100, x), d));
  await assertGood(read({ u }, { field: 'scattered', receiverDistance: 100 }));
  assert.match(`${(await solve(read({ u }))).warningCodes}`, /-scale/);
});

test('a total and an incident field are offered as such', async () => {
  const fields = { E_total: onRing(total), E_incident: onRing(incident) };
  const { details } = await read(fields, RING).catch((error) => error);
  await assertGood(read(fields, { ...RING, ...details.remedies[0].options }));
});

test('an unknown strength draws a warning, and is found', async () => {
  const [truth, factor] = [discOf({ value: 0.3 }), polar(0.001, 0.8)];
  const fields = [await farField({ kappa: 5 }, truth), await farField({}, truth)];
  const file = { F: stacked(...fields.map((each) => scaled(each, factor))), kappa: vector(5, 10) };
  assert.match(`${(await solve(read(file))).warningCodes}`, /-scale/);
  const summary = await solve(read(file, { scale: 'auto' }), { truth, method: 'newton' });
  assertAtMost(summary.relativeError, GOOD.newton);
  summary.scale[1].forEach((part, k) => assertNear(part, factor[k], 3e-5));
});

test('of a negated far field, both readings are named', async () => {
  const [{ remedies }] = (await solve(read({ F: scaled(F, [-1, 0]) }))).warningDetails;
  assert.deepEqual(
    remedies.map(({ options }) => options),
    [{ timeFactor: 'plus' }, { scale: -1 }],
  );
});

test('a sinogram needs no flag', async () => {
  const x = Array.from({ length: 96 }, (_, k) => (k - 47.5) / 8);
  const sinogram = matrixAt(circle(32), x, (view, position) => {
    const pair = [10, times([1.5, position], polar(1, view)), view];
    const [re, im] = incident(...pair);
    return times(total(...pair), [re, -im]);
  });
  const geometry = {
    angles: vector(...circle(32)),
    detector_x: vector(...x),
    detector_distance: vector(1.5),
  };
  assertAtMost((await solve(read({ sinogram, ...geometry }))).relativeError, 0.46);
});

test('uneven angles are taken as they are given', async () => {
  for (const most of [1, 3]) {
    const angles = circle(32).map((_, l) => 11.25 * l + most * Math.sin(l * l));
    const uneven = await farField({ incidenceAngles: angles, observationAngles: angles });
    const data = await read({ F: uneven, theta: vector(...angles) });
    assertNear(data.fields[0].incidenceAngles[2], (Math.PI * angles[2]) / 180, 1e-12);
    await assertGood(data);
  }
});

test('an odd number of sources by position is not interpolated', async () => {
  const truth = discOf({ center: [0.55, 0.2], radius: 0.1, value: 0.3 });
  const incidenceAngles = circle(21).map((_, l) => 180 + (360 * l) / 21);
  const odd = await farField({ kappa: 20, directions: 21, receivers: 21, incidenceAngles }, truth);
  const data = read({ F: odd, kappa: vector(20) }, { incidence: 'source' });
  assertAtMost(
    (await solve(data, { truth, method: 'newton', roi: [0, 0, 0.75] })).relativeError,
    0.43,
  );
});

test('rows may be an arc that turns with the source', async () => {
  const fine = await farField({ receivers: 96 });
  const arc = rearranged(fine, [33, 32], (at, row, column) =>
    at((3 * column + 64 + 2 * row) % 96, column),
  );
  await assertRefused(read({ arc }), /aperture/);
  // The arc misses the echoes, which hold the finest detail.
  const sameArc = simulate(DISC, {
    kappa: 10,
    model: 'full',
    directions: 32,
    receivers: 96,
    aperture: [60, 300],
  });
  const [got, wanted] = [
    await solve(read({ arc }, { aperture: [60, 300] }), { method: 'newton' }),
    await solve(sameArc, { method: 'newton' }),
  ];
  assertNear(got.relativeError, wanted.relativeError, 0.01);
  assertAtMost(got.relativeError, GOOD.triangular);
});

test('each column may lack its own antenna', async () => {
  const Es = rearranged(F, [31, 32], (at, row, column) =>
    at(row + Number(row >= column), (column + 16) % 32),
  );
  await assertRefused(read({ Es }), /selfPairs/);
  await assertGood(read({ Es }, { selfPairs: false }), 'newton');
});

test("few sources are for Newton's method, as the direct ones say", async () => {
  const lone = await read({ F: await farField({ directions: 1, receivers: 32 }) });
  await assertRefused(solve(lone), /Newton/);
  assertAtMost((await solve(lone, { method: 'newton' })).misfit, 0.1);
  const sixteen = await farField({ kappa: 8.4, directions: 16, receivers: 32 });
  const data = read({ F: sixteen, kappa: vector(8.4) }, { rectangular: true });
  assertAtMost((await solve(data, { method: 'newton' })).relativeError, 0.38);
});

test('frequency and speed give the wave number, and the region is asked for', async () => {
  const kappa = (2 * Math.PI * 2e5) / 1500;
  const truth = discOf({ center: [0.008, 0.004], radius: 0.005, value: 0.02 });
  const file = {
    F: await farField({ kappa, directions: 64 }, truth),
    frequency: vector(2e5),
    c0: vector(1500),
  };
  const data = await readMeasurement(writeNpz(file));
  assertNear(data.fields[0].kappa, kappa, 1e-9);
  await assertRefused(solve(data, { truth }), /roi: "auto"/);
  assertAtMost((await solve(data, { truth, roi: 'auto' })).relativeError, GOOD.triangular);
});

test('a mask of all ones changes nothing', async () => {
  const { fields } = await read({ F });
  const masked = { fields: [{ ...fields[0], measured: new Uint8Array(1024).fill(1) }] };
  const [plain, same] = [await solve({ fields }), await solve(masked)];
  assert.deepEqual(
    [same.relativeError, same.warningCodes],
    [plain.relativeError, plain.warningCodes],
  );
});

test('a header that says metal is named', async () => {
  const lines = fresnelLines(SET_UPS[2001], [4]);
  const bytes = utf8(['# Target: a rectangular metallic cylinder, TM', ...lines].join('\n'));
  assert.deepEqual((await readMeasurement(bytes)).summary.warningCodes, ['metal']);
});
