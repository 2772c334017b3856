import assert from 'node:assert/strict';
import { test } from 'node:test';
import { colourMap, colourScale, colourise, formatNumber, formatPercent, ticks } from 'bornscope';
import fc from 'fast-check';

const labels = (...args) => ticks(...args).map(({ label }) => label);

test('numbers are short, with a true minus sign', () => {
  const values = [0, -0, 0.17123, -12.54, 99999, 3.21e-8, -1e21, NaN, -Infinity];
  assert.deepEqual(
    values.map((value) => formatNumber(value)),
    ['0', '0', '0.171', '−12.5', '10⁵', '3.21×10⁻⁸', '−10²¹', '–', '−∞'],
  );
  assert.equal(formatPercent(0.1712), '17.1%');
});

test('ticks are round', () => {
  assert.deepEqual(labels(-1, 1), ['−1', '−0.5', '0', '0.5', '1']);
  assert.deepEqual(labels(0, 0.3, { count: 3 }), ['0', '0.1', '0.2', '0.3']);
  assert.deepEqual(labels(0.5, 2.5, { whole: true }), ['1', '2']);
  assert.deepEqual(labels(0.15, 11, { log: true }), ['0.2', '0.5', '1', '2', '5', '10']);
  assert.deepEqual(labels(1e-16, 10, { log: true }), ['10⁻¹⁵', '10⁻¹⁰', '10⁻⁵', '10⁰']);
  for (const range of [
    [1, 1],
    [2, 1],
    [0, Infinity],
    [NaN, 1],
    [0, 1, { log: true }],
  ]) {
    assert.deepEqual(ticks(...range), []);
  }
});

test('any range gets a few distinct ticks inside it', () => {
  const number = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(number(-1e6, 1e6), number(1, 10), number(-30, 30), (start, length, exponent) => {
      const [min, max] = [start, start + length].map((value) => value * 10 ** exponent);
      const marks = ticks(min, max);
      const slack = 1e-6 * (max - min);
      assert.ok(marks.length >= 2 && marks.length <= 9);
      assert.ok(marks.every(({ value }) => value >= min - slack && value <= max + slack));
      assert.equal(new Set(marks.map(({ label }) => label)).size, marks.length);
    }),
    { seed: 1 },
  );
});

test('zero is neutral, the cycle closes, and the first row is at the bottom', () => {
  const cyclic = colourMap('cyclic');
  assert.deepEqual(cyclic.slice(0, 4), cyclic.slice(-4));

  const matrix = { rows: 2, columns: 2, values: Float64Array.of(-1, NaN, 0, 4) };
  const scale = colourScale('diverging', [matrix]);
  assert.deepEqual(scale, { map: 'diverging', min: -4, max: 4 });
  const pixels = colourise(matrix, scale);
  const [zero, most, negative, missing] = [0, 4, 8, 12].map((at) => pixels.slice(at, at + 4));
  assert.ok(zero[0] === zero[1] && zero[1] === zero[2]);
  assert.deepEqual(most, colourMap('diverging').slice(-4));
  assert.ok(negative[2] > negative[0]);
  assert.equal(missing[3], 0);
});
