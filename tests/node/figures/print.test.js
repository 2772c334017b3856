import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as api from 'bornscope';
import { decode } from 'fast-png';

const textsOf = (figure) =>
  [...api.figureSvg(figure).matchAll(/<text[^>]*>(.*?)<\/text>/g)].map(([, text]) =>
    text.replace(/<.*?>/g, ''),
  );

const plot = (...series) => ({
  type: 'plot',
  x: {},
  y: {},
  series: series.map((look) => ({ x: [0, 1, 2], y: [1, 2, 3], ...look })),
});

const field = (rows, columns, more) => {
  const re = new Float64Array(rows * columns).fill(1);
  return { kappa: 2, rows, columns, re, im: re, ...more };
};

test('panels are lettered, unless there is only one', () => {
  const letters = (count) =>
    textsOf({ panels: Array(count).fill(plot()), columns: 4 }).filter((text) => /^\(/.test(text));
  assert.deepEqual(letters(1), []);
  assert.deepEqual(letters(2), ['(a)', '(b)']);
  assert.deepEqual(letters(28).slice(25), ['(z)', '(aa)', '(ab)']);
});

test('a figure has one legend, which names the panel where a look is reused', () => {
  const legend = (...labels) =>
    textsOf({ panels: labels.map((label) => plot({ label })) }).filter((text) =>
      /ours|theirs/.test(text),
    );
  assert.deepEqual(legend('ours', 'ours'), ['ours']);
  assert.deepEqual(legend('ours', 'theirs'), ['(a) ours', '(b) theirs']);
});

test('curves differ in more than their colours', () => {
  for (const [style, count] of [
    [undefined, 12],
    ['line', 12],
    ['dashed', 7],
    ['points', 12],
  ]) {
    const series = Array.from({ length: count }, (_, k) => ({ label: `${k}`, style }));
    const { legend } = api.layOutPanel(plot(...series), { width: 300, height: 200 });
    const shapes = legend.map(({ sample }) => `${sample.d} ${sample.fill === 'none'}`);
    assert.equal(new Set(shapes).size, count, style);
  }
});

test('a missing row is hatched, and no colour is blended into it', async () => {
  const measured = new Uint8Array(160 * 160).fill(1).fill(0, 160 * 80, 160 * 81);
  const panel = api.farFieldPanel(field(160, 160, { measured }), 'modulus');
  assert.ok(textsOf({ panels: [panel] }).includes('Not measured'));
  const { data, width, height } = decode(await api.figurePng({ panels: [panel] }));
  const pixel = (x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)];
  const isYellow = (colour) => `${colour}` === `${api.colourMap('sequential').subarray(-4, -1)}`;
  const yellowRows = [...Array(height).keys()].filter((y) => isYellow(pixel(400, y)));
  const last = yellowRows.find((y, k) => yellowRows[k + 1] !== y + 1);
  // One row of 160 is 4 of the 640 pixels.
  assert.equal(yellowRows[yellowRows.indexOf(last) + 1] - last - 1, 4);
  const gap = Array.from({ length: 48 }, (_, k) => pixel(400 + (k >> 2), last + 1 + (k % 4)));
  assert.ok(gap.every(([red, , blue]) => blue >= red));
  assert.ok(gap.some(([red]) => red < 150) && gap.some(([red]) => red > 200));
});

test('listed antennas are shown by their numbers, even a single one', () => {
  const listed = { observationAngles: Float64Array.of(3, 1, 2), sourcePositions: [[4, 0]] };
  const panel = api.farFieldPanel(field(3, 1, listed), 'phase');
  const { x, y } = api.layOutPanel(panel, { width: 300, height: 300 });
  assert.deepEqual([x.label, x.ticks], ['source number', [{ label: '1', share: 0.5 }]]);
  assert.deepEqual(
    [y.label, ...y.ticks.map(({ label }) => label)],
    ['receiver number', '1', '2', '3'],
  );
});

test('bare figures keep their labelled bars, and have no title, caption or timing', async () => {
  const contrast = await api.rasterise('ship', { grid: 8 });
  const settings = { kappa: 3, directions: 16, grid: 8, scene: 'three-bumps' };
  const plan = api.planStudy('comparison', settings);
  const results = [await api.runStudyCase(plan, 0)];
  const makers = [
    [(look) => api.measurementFigure({ fields: [field(4, 4)] }, look), /Scattering|sources/],
    [
      (look) => api.reconstructionFigure({ contrast, summary: { method: 'nufft' } }, look),
      /Reconstructed|nufft/,
    ],
    [
      (look) => api.reportStudy(plan, results, look).figures['kappa-3'],
      /Three methods|\d ms|times/,
    ],
  ];
  for (const [make, extras] of makers) {
    assert.match(api.figureSvg(make()), extras);
    const bare = make({ bare: true });
    assert.doesNotMatch(textsOf(bare).join('\n'), extras);
    assert.ok(bare.panels.every(({ quantity }) => textsOf(bare).includes(quantity)));
  }
});
