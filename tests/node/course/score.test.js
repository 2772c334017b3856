import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readContrast, reconstruct, scoreContrast, simulate, writeReconstruction } from 'bornscope';
import { writeMat5 } from '../../../wasm/files/formats/mat5-writer.js';
import { writeNpy } from '../../../wasm/files/formats/npy.js';
import { writeNpz } from '../../../wasm/files/formats/npz.js';

const TRUTH = { shapes: [{ type: 'bump', center: [0.4, -0.2], radius: 0.4, value: 1 }] };
const q = (x, y) => Math.max(0, 1 - ((x - 0.4) ** 2 + (y + 0.2) ** 2) / 0.16) ** 3;
const masked = (x, y) => (x * x + y * y < 1 ? q(x, y) : NaN);

const linspace = (first, last, count) =>
  Array.from({ length: count }, (_, k) => first + ((last - first) * k) / (count - 1));
const table = (down, across, value) => down.map((b) => across.map((a) => value(a, b)));
const array = (values) => ({
  shape: Array.isArray(values[0]) ? [values.length, values[0].length] : [values.length],
  re: Float64Array.from(values.flat()),
});
const arrays = (named) =>
  Object.fromEntries(Object.entries(named).map(([name, values]) => [name, array(values)]));
const text = (rows) => Buffer.from(rows.join('\n'));

const [x, y] = [linspace(-1.1, 1.1, 101), linspace(1, -1, 90)];
const centres = linspace(-0.99, 0.99, 100);

async function score(bytes) {
  return (await scoreContrast(await readContrast(bytes, { allowMissing: true }), TRUTH)).summary;
}

const SUBMISSIONS = {
  'descending axes': writeNpz(arrays({ contrast: table(y, x, q), x, y })),
  'one axis for both': writeNpz(arrays({ result: table(x, x, q), xs: x })),
  '[x, y] with unequal sides': writeNpz(arrays({ q: table(x, y, (b, a) => q(a, b)), x, y })),
  'a meshgrid, with NaN outside the disc': writeMat5(
    arrays({ Z: table(y, x, masked), X: table(y, x, (a) => a), Y: table(y, x, (a, b) => b) }),
  ),
  'a square ndgrid': writeMat5(
    arrays({
      Z: table(x, x, (b, a) => q(a, b)),
      X: table(x, x, (b, a) => a),
      Y: table(x, x, (b) => b),
    }),
  ),
  JSON: text([JSON.stringify({ contrast: table(y, x, masked), x, y })]),
  'a table of the points in the disc': text([
    'x,y,q',
    ...table(y, x, (a, b) => [a, b, masked(a, b)])
      .flat()
      .filter(([, , value]) => value >= 0),
  ]),
  'a matrix with its axes along the edges': text([
    ['', ...x],
    ...table(y, x, q).map((row, k) => [y[k], ...row]),
  ]),
};

for (const [form, bytes] of Object.entries(SUBMISSIONS)) {
  test(`a submission is scored: ${form}`, async () => {
    const { relativeError, warningCodes } = await score(bytes);
    assert.ok(relativeError < 0.005, `error ${relativeError}`);
    assert.deepEqual(warningCodes, []);
  });
}

test("a bare array fills the region's square, with a warning", async () => {
  const rows = table(centres, centres, q);
  for (const bytes of [writeNpy(array(rows)), text(rows), text([JSON.stringify(rows)])]) {
    const { relativeError, warningCodes } = await score(bytes);
    assert.ok(relativeError < 0.005, `error ${relativeError}`);
    assert.deepEqual(warningCodes, ['axes-assumed']);
  }
});

test('a slip is named, but not forgiven', async () => {
  const slips = {
    transposed: (a, b) => q(b, a),
    'upside-down': (a, b) => q(a, -b),
    turned: (a, b) => q(-a, -b),
    scaled: (a, b) => 400 * q(a, b),
  };
  for (const [code, slip] of Object.entries(slips)) {
    const summary = await score(writeNpz(arrays({ contrast: table(y, x, slip), x, y })));
    assert.deepEqual(summary.warningCodes, [code]);
    assert.ok(summary.relativeError > 1);
  }
});

test('a perfect answer on half of the scatterer misses the other half', async () => {
  const right = linspace(0.402, 1, 150);
  const summary = await score(writeNpz(arrays({ contrast: table(y, right, q), x: right, y })));
  assert.ok(Math.abs(summary.relativeError - Math.SQRT1_2) < 0.01);
  assert.deepEqual(summary.warningCodes, ['partial-grid']);
});

test('our own reconstruction scores its own error, in every format', async () => {
  const result = await reconstruct(await simulate(TRUTH, { kappa: 5, noise: 0.5 }), {
    truth: TRUTH,
  });
  for (const format of ['npz', 'mat', 'csv']) {
    const { relativeError } = await score(await writeReconstruction(result, format));
    assert.ok(Math.abs(relativeError / result.summary.relativeError - 1) < 1e-9);
  }
});

test('axes that do not fit, and holes in the disc, are refused', async () => {
  const contrast = table(y, x, q);
  await assert.rejects(score(writeNpz(arrays({ contrast, x, y: centres }))), /"y" is 100/);
  await assert.rejects(score(writeNpz(arrays({ contrast: table(y, x, () => NaN) }))), /NaN/);
});
