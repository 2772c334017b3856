import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as api from 'bornscope';
import { assertNear, assertRefused } from '../helpers.js';

/** The squares of 1, 2 and 2 + i, less one, and a value at which no wave travels. */
const contrast = {
  ...(await api.rasterise({ shapes: [] }, { grid: 2 })),
  re: Float64Array.of(0, 3, 2, -2),
  im: Float64Array.of(0, 0, 4, 0),
};
const background = { index: 1.5, speed: 1500 };

test('a contrast becomes an index, a permittivity or a speed', async () => {
  for (const [quantity, re, im] of [
    ['contrast', [0, 3, 2, -2], 4],
    ['index', [1.5, 3, 3, NaN], 1.5],
    ['permittivity', [2.25, 9, 6.75, -2.25], 9],
    ['speed', [1500, 750, 600, NaN], -300],
  ]) {
    const image = await api.convertContrast(contrast, { quantity, background });
    assert.deepEqual(
      Array.from(image.re, (value) => Number(value.toFixed(9))),
      re,
    );
    assertNear(image.im[2], im, 1e-9);
    assert.deepEqual(image.region, contrast.region);
  }
  await assertRefused(api.convertContrast(contrast, { quantity: 'sped' }), /Did you mean "speed"/);
});

test("the colours centre on the background's value, and the bar names the unit", () => {
  const figure = api.reconstructionFigure(
    { contrast, background },
    { quantity: 'speed', truth: contrast },
  );
  const [truth, , imaginary] = figure.panels;
  assert.equal(truth.quantity, 'Wave speed, Re c (m/s)');
  assert.equal(truth.matrix.values[1], 750);
  assertNear(truth.scale.min, 600, 1e-9);
  assertNear(truth.scale.max, 2400, 1e-9);
  assertNear(imaginary.scale.min, -900, 1e-9);
  assert.match(api.figureSvg(figure), /No speed, since Re q is −1 or less/);
});

test('without the background, values are relative, and the bar stops at zero', () => {
  const real = { ...contrast, re: Float64Array.of(0, 0, 0, 8), im: new Float64Array(4) };
  const figure = api.reconstructionFigure(
    { contrast: real, background: { speed: 1500 } },
    { quantity: 'index' },
  );
  const [panel] = figure.panels;
  assert.equal(panel.quantity, 'Re n/n₀, relative to the background');
  assert.deepEqual([...panel.matrix.values], [1, 1, 1, 3]);
  assert.deepEqual(api.layOutPanel(panel, { width: 300, height: 300 }).barTicks[0], {
    label: '0',
    share: 0,
  });
});
