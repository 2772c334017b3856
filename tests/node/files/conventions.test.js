// Wave numbers, stated angles and conventions, from the options to the canonical far field.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readMeasurement, reconstruct, writeMeasurement } from 'bornscope';
import { writeNpz } from '../../../wasm/files/formats/npz.js';
import { assertRefused } from '../helpers.js';
import { over, times } from './builders.js';
import { KAPPA, assertGaussian, circle, fixture, gaussian, matrixAt, vector } from './helpers.js';

const read = (variables, options) =>
  readMeasurement(writeNpz({ kappa: vector(KAPPA), ...variables }), options);
const fieldOf = async (...args) => (await read(...args)).fields[0];
const degrees = (angles) => vector(...angles.map((angle) => (180 * angle) / Math.PI));
const kappasOf = async (bytes, kappa) =>
  (await readMeasurement(bytes, { kappa })).fields.map((field) => field.kappa);

const COLTON_KRESS = over([Math.SQRT1_2, Math.SQRT1_2], [Math.sqrt(8 * Math.PI * KAPPA), 0]);

const CONVENTIONS = [
  [
    { normalisation: 'weighted' },
    (x, d, count) => times(gaussian(x, d), [Math.PI / (count / 2), 0]),
  ],
  [{ normalisation: 'colton-kress' }, (x, d) => times(gaussian(x, d), COLTON_KRESS)],
  [{ timeFactor: 'plus' }, (x, d) => gaussian(x, d).map((part, i) => (i ? -part : part))],
  [{ transpose: true }, (x, d) => gaussian(d, x)],
  [{ firstAngle: 7 }, (x, d) => gaussian(x + (7 * Math.PI) / 180, d + (7 * Math.PI) / 180)],
  [{ firstAngle: [90, -180], clockwise: true }, (x, d) => gaussian(Math.PI / 2 - x, -Math.PI - d)],
  [{ incidence: 'source' }, (x, d) => gaussian(x, d + Math.PI)],
];

for (const [options, entry] of CONVENTIONS) {
  test(`${JSON.stringify(options)} is undone for even and odd counts, with a repeated end too`, async () => {
    for (const [rows, repeatedEnd] of [
      [32, false],
      [33, false],
      [32, true],
    ]) {
      const angles = [...circle(rows), ...(repeatedEnd ? [2 * Math.PI] : [])];
      const F = matrixAt(angles, angles, (x, d) => entry(x, d, rows));
      assertGaussian(await fieldOf({ F }, { ...options, repeatedEnd }), { rows, tolerance: 1e-12 });
    }
  });
}

test('conventions that the data cannot show are stated until they are given', async () => {
  const F = matrixAt(circle(10), circle(10));
  const assumed = async (options) =>
    (await read({ F }, options)).summary.assumptionDetails.map(({ option }) => option);
  assert.deepEqual(await assumed({}), [
    'transpose',
    'clockwise',
    'firstAngle',
    'timeFactor',
    'normalisation',
  ]);
  assert.deepEqual(await assumed({ transpose: true, timeFactor: 'minus', firstAngle: 0 }), [
    'clockwise',
    'normalisation',
  ]);
  await assertRefused(read({ F }, { normalisation: 'colton-kres' }), /Did you mean "colton-kress"/);
  await assertRefused(read({ F }, { transposed: true }), /Did you mean "transpose"/);
  await assertRefused(read({ F }, { frequency: 2 }), /without the speed/);
});

test('real and imaginary parts may be a suffixed variable, or two layers', async () => {
  const { shape, re, im } = matrixAt(circle(10), circle(10));
  assertGaussian(await fieldOf({ far_field: { shape, re }, far_field_imag: { shape, re: im } }));
  assertGaussian(await fieldOf({ F: { shape: [2, 10, 10], re: Float64Array.of(...re, ...im) } }));
  const pairs = Float64Array.from([...re].flatMap((value, at) => [value, im[at]]));
  assertGaussian(await fieldOf({ far_field: { shape: [10, 10, 2], re: pairs } }));
  await assertRefused(read({ A: { shape, re }, B: { shape, re: im } }), /RE,IM/);
});

test('a matrix that is not square needs a flag, or angles for both sides', async () => {
  const F = matrixAt(circle(12), circle(8));
  await assertRefused(read({ F }), /"F" is 12 x 8, not square.*\{ rectangular: true \}/);
  assertGaussian(await fieldOf({ F }, { rectangular: true }), { rows: 12, columns: 8 });
  const angles = { theta_obs: degrees(circle(12)), thetaInc: vector(...circle(8)) };
  assertGaussian(await fieldOf({ F, ...angles }), { rows: 12, columns: 8 });
  const transposed = matrixAt(circle(8), circle(12), (d, x) => gaussian(x, d));
  assertGaussian(await fieldOf({ F: transposed, ...angles }), { rows: 12, columns: 8 });
});

test('angles beside the matrix settle start, order and end', async () => {
  const base = circle(32);
  for (const theta of [
    base.map((x) => x + Math.PI / 32),
    base.map((x) => 1 - x),
    base.map((x) => x + Math.PI / 16),
    [...base, 2 * Math.PI],
  ]) {
    const F = matrixAt(theta, theta);
    assertGaussian(await fieldOf({ F, theta: vector(...theta) }), { rows: 32, tolerance: 1e-12 });
    assertGaussian(await fieldOf({ F, angles_deg: degrees(theta) }), {
      rows: 32,
      tolerance: 1e-12,
    });
  }
});

test('angles that cannot be used are refused, and can be overruled', async () => {
  const F = matrixAt(circle(10), circle(10));
  const uneven = {
    F,
    theta: vector(...circle(10).map((angle) => 3 + 3 * Math.sin(40 * angle ** 2))),
  };
  await assertRefused(read(uneven), /"theta".*in no order.*\{ firstAngle: 0 \}/);
  assertGaussian(await fieldOf(uneven, { firstAngle: 0 }));
  await assertRefused(
    read({ F, theta: vector(...circle(10)), phi: vector(...circle(10).reverse()) }),
    /"theta" and "phi"/,
  );
});

test('a limited aperture and holes are refused unless missing entries are allowed', async () => {
  const half = circle(20).slice(0, 11);
  const limited = { F: matrixAt(half, half), theta: degrees(half) };
  await assertRefused(
    read(limited),
    /"theta" do not go round the circle: 198°.*\{ allowMissing: true \}/,
  );
  const field = await fieldOf(limited, { allowMissing: true });
  assertGaussian(field, { rows: 20 });
  assert.equal(field.measured.filter(Boolean).length, 121);

  const F = matrixAt(circle(10), circle(10));
  F.im[23] = NaN;
  await assertRefused(read({ F }), /"F" is NaN in row 3, column 4/);
  assert.equal((await fieldOf({ F }, { allowMissing: true })).measured.indexOf(0), 23);
});

test('kappa picks among the wave numbers of a file', async () => {
  const bytes = fixture('numpy/stack.npz');
  assert.deepEqual(await kappasOf(bytes), [1.5, 2.5]);
  assertGaussian((await readMeasurement(bytes, { kappa: 1.500001 })).fields[0], { kappa: 1.5 });
  await assertRefused(kappasOf(bytes, 2), /no data at kappa = 2, only at 1.5, 2.5/);
  await assertRefused(kappasOf(bytes, -1), /"kappa" must be a positive number/);
});

test("kappa overrules another program's file with a warning, and never Bornscope's", async () => {
  const data = await readMeasurement(fixture('numpy/plain.npz'), { kappa: 3 });
  assert.deepEqual([data.fields[0].kappa, data.summary.warningCodes], [3, ['kappa-overruled']]);
  await assertRefused(
    kappasOf(await writeMeasurement(data, 'mat'), 4),
    /no data at kappa = 4, only at 3/,
  );
});

test('reading and reconstructing match a typed wave number alike, with the nearest', async () => {
  const F = matrixAt(circle(10), circle(10));
  const data = await read({ F, kappa: vector(Math.PI) }, { kappa: 3.1415 });
  assert.deepEqual([data.fields[0].kappa, data.summary.warnings], [Math.PI, []]);
  const fields = [3.1413, Math.PI].map((kappa) => ({ ...data.fields[0], kappa }));
  assert.equal((await reconstruct({ fields }, { kappa: 3.1415, grid: 2 })).summary.kappa, Math.PI);
  assert.equal((await read({ F, kappa: vector(Infinity) }, { kappa: 3 })).fields[0].kappa, 3);
});

test('a wave number that is unusable or ambiguous must be given', async () => {
  const F = matrixAt(circle(10), circle(10));
  await assertRefused(read({ F, kappa: vector(0) }), /"kappa" must be positive/);
  await assertRefused(read({ F, Kappa: vector(9) }), /option for this is "kappa"/);
  const stack = { shape: [2, 10, 10], re: new Float64Array(200), im: new Float64Array(200) };
  await assertRefused(read({ stack }), /2 far fields.*Give all 2/);
  assert.deepEqual(await kappasOf(writeNpz({ stack }), [5, 4]), [4, 5]);
});
