import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { readMeasurement, writeMeasurement, writeReconstruction } from 'bornscope';

export const KAPPA = 2.5;

export const fixture = (name) => readFileSync(new URL(`../../fixtures/${name}`, import.meta.url));

export const utf8 = (text) => new TextEncoder().encode(text);

/** The angles 2πl/count. */
export const circle = (count) => Array.from({ length: count }, (_, l) => (2 * Math.PI * l) / count);

/** Born data of a complex Gaussian off the centre, as [re, im]; tests/fixtures/make.py saves these. */
export function gaussian(observation, incidence, kappa = KAPPA) {
  const x = kappa * (Math.cos(observation) - Math.cos(incidence));
  const y = kappa * (Math.sin(observation) - Math.sin(incidence));
  const [size, phase] = [Math.exp(-0.02 * (x * x + y * y)), 0.2 * y - 0.3 * x];
  const [re, im] = [size * Math.cos(phase), size * Math.sin(phase)];
  return [0.3 * re - 0.1 * im, 0.1 * re + 0.3 * im];
}

/** The matrix of `entry(rowAngle, columnAngle)`, as the writers of formats take it. */
export function matrixAt(rows, columns, entry = gaussian) {
  const pairs = rows.flatMap((row) => columns.map((column) => entry(row, column)));
  const [re, im] = [0, 1].map((part) => Float64Array.from(pairs, (pair) => pair[part]));
  return { shape: [rows.length, columns.length], re, im };
}

export const vector = (...values) => ({ shape: [values.length], re: Float64Array.from(values) });

/** Asserts that the measured entries are the Gaussian's. */
export function assertGaussian(
  field,
  { rows = 10, columns = rows, kappa = KAPPA, tolerance = 1e-13 } = {},
) {
  assert.deepEqual([field.rows, field.columns, field.kappa], [rows, columns, kappa]);
  const { re, im } = matrixAt(circle(rows), circle(columns), (x, d) => gaussian(x, d, kappa));
  re.forEach((_, at) => {
    const weight = field.measured?.[at] ?? 1;
    const error = Math.hypot(field.re[at] - weight * re[at], field.im[at] - weight * im[at]);
    assert.ok(error <= tolerance, `entry ${at} is off by ${error}`);
  });
}

/** What tests/fixtures/make.py has NumPy, SciPy and Octave load, as [name, bytes]. */
export async function writtenFiles() {
  const { fields } = await readMeasurement(fixture('numpy/stack.npz'));
  const data = { fields, lengthUnit: 'µm', provenance: { model: 'born' } };
  const [x, y] = [Float64Array.of(0.5, 1.5), Float64Array.of(2.5, 3.5)];
  const [re, im] = [Float64Array.of(...x, ...x), Float64Array.of(y[0], y[0], y[1], y[1])];
  const contrast = { rows: 2, columns: 2, re, im, x, y, region: { center: [1, 3], radius: 1 } };
  const files = [];
  for (const format of ['npz', 'mat', 'csv']) {
    files.push([`data.${format}`, await writeMeasurement(data, format)]);
    files.push([`picture.${format}`, await writeReconstruction({ contrast }, format)]);
  }
  return files;
}
