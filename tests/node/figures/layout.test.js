import assert from 'node:assert/strict';
import { test } from 'node:test';
import { figureSvg, layOutPanel } from 'bornscope';

const SIZE = { width: 320, height: 320 };

const PLOT = {
  type: 'plot',
  square: true,
  x: { min: 0, max: 4, ticks: [1, 2, 9] },
  y: { min: 1, max: 100, log: true },
  series: [{ label: 'curve', style: 'line', x: [0, 1, 2, 3, 4], y: [1, 10, NaN, 10, 100] }],
  rules: [{ x: 3, label: 'rule' }],
};

test('a plot is laid out in pixels from the top left, and printed so', () => {
  const { x, y, marks, legend } = layOutPanel(PLOT, SIZE);
  assert.deepEqual(x.ticks, [
    { label: '1', share: 0.25 },
    { label: '2', share: 0.5 },
  ]);
  assert.ok(Math.abs(y.valueAt(0.5) - 10) < 1e-12);
  const paths = ['M240 0L240 320', 'M0 320L80 160M240 160L320 0'];
  assert.deepEqual(
    marks.map(({ d }) => d),
    paths,
  );
  assert.deepEqual(
    legend.map(({ label }) => label),
    ['curve', 'rule'],
  );
  const printed = figureSvg({ panels: [PLOT] });
  assert.ok(paths.every((d) => printed.includes(`d="${d}"`)));
});

test('a colour bar is printed with its quantity, and is shared only by the same one', () => {
  const axis = { min: 0, max: 1 };
  const heatMap = (quantity) => ({
    type: 'heatmap',
    matrix: { rows: 1, columns: 1, values: Float64Array.of(1) },
    scale: { map: 'cyclic', min: -Math.PI, max: Math.PI },
    x: axis,
    y: axis,
    quantity,
  });
  assert.deepEqual(
    layOutPanel(heatMap(), SIZE).barTicks.map(({ label }) => label),
    ['−π', '0', 'π'],
  );
  const labels = (...quantities) => figureSvg({ panels: quantities.map(heatMap) }).match(/arg \w/g);
  assert.deepEqual(labels('arg u', 'arg u'), ['arg u']);
  assert.deepEqual(labels('arg u', 'arg q'), ['arg u', 'arg q']);
});
