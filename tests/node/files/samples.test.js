import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readMeasurement } from 'bornscope';
import { writeMat5 } from '../../../wasm/files/formats/mat5-writer.js';
import { writeNpz } from '../../../wasm/files/formats/npz.js';
import { assertRefused } from '../helpers.js';
import { matBuilder } from './builders.js';
import { KAPPA, assertGaussian, circle, gaussian, matrixAt, vector } from './helpers.js';

/** An array whose entries `entry(...indices)` gives as [re, im]. */
function array(shape, entry) {
  const indices = shape.reduce(
    (lists, size) => lists.flatMap((list) => Array.from({ length: size }, (_, i) => [...list, i])),
    [[]],
  );
  const [re, im] = [0, 1].map((part) => Float64Array.from(indices, (at) => entry(...at)[part]));
  return { shape, re, im };
}

/** Only the second sample is the Gaussian. */
const entry = (sample, x, d, kappa) => (sample === 1 ? gaussian(x, d, kappa) : [7, 7]);

test("samples lie last in MATLAB's files and first in NumPy's", async () => {
  const [xs, ds, k] = [circle(10), circle(6), vector(KAPPA)];
  for (const bytes of [
    writeMat5({ k, E: array([10, 6, 12], (i, j, n) => entry(n, xs[i], ds[j])) }),
    writeNpz({ k, E: array([12, 10, 6], (n, i, j) => entry(n, xs[i], ds[j])) }),
  ]) {
    const read = (sample) => readMeasurement(bytes, { sample, rectangular: true });
    await assertRefused(read(), /12 samples of 10 x 6.*"sample"/);
    await assertRefused(read(13), /from 1 to 12/);
    assertGaussian((await read(2)).fields[0], { columns: 6 });
  }
});

test('a batch with several wave numbers is told from its true pictures', async () => {
  const [angles, kappas] = [circle(10), [1, 2]];
  const data = array([2, 2, 10, 10], (n, k, i, j) => entry(n, angles[i], angles[j], kappas[k]));
  const target = { shape: [2, 10, 10], re: new Float64Array(200) };
  const { fields } = await readMeasurement(writeNpz({ data, target, k: vector(1, 2) }), {
    sample: 2,
  });
  kappas.forEach((kappa, k) => assertGaussian(fields[k], { kappa }));
});

test('a single far field has no second sample', async () => {
  const bytes = writeNpz({ F: matrixAt(circle(10), circle(10)), k: vector(KAPPA) });
  await assertRefused(readMeasurement(bytes, { sample: 2 }), /only one sample/);
});

test('a cell array holds a far field for each wave number', async () => {
  const { file, cells, doubles, compressed } = matBuilder();
  const members = [1, 2].map((kappa) => {
    const { re, im } = matrixAt(circle(10), circle(10), (d, x) => gaussian(x, d, kappa));
    return doubles('', [10, 10], 'Float64', re, im);
  });
  const bytes = file(compressed(cells('F', ...members)), doubles('k', [1, 2], 'Float64', [1, 2]));
  for (const options of [{}, { variable: 'F' }]) {
    const { fields } = await readMeasurement(bytes, options);
    assert.equal(fields.length, 2);
    fields.forEach((field, k) => assertGaussian(field, { kappa: k + 1 }));
  }
});
