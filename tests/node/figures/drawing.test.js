import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as api from 'bornscope';
import { decode } from 'fast-png';

const plot = (fields) => ({ panels: [{ type: 'plot', x: {}, y: {}, series: [], ...fields }] });

/** The mean position of the pixels that pass `test`. */
function centroid({ width, data, channels }, test) {
  let [x, y, count] = [0, 0, 0];
  for (let k = 0; k < data.length / channels; k++) {
    if (!test(...data.subarray(channels * k, channels * k + 3))) continue;
    [x, y, count] = [x + (k % width), y + Math.floor(k / width), count + 1];
  }
  return { x: x / count, y: y / count };
}

test('a picture has x to the right and y upwards', async () => {
  const disc = (center, value) => ({ type: 'disc', center, radius: 0.4, value });
  const scene = { shapes: [disc([0.5, 0.5], 0.5), disc([-0.5, -0.5], -0.5)] };
  const figure = api.reconstructionFigure({ contrast: await api.rasterise(scene, { grid: 32 }) });
  const image = decode(await api.figurePng(figure));
  const red = centroid(image, (r, g, b) => r > 90 && g < 10 && b < 50);
  const blue = centroid(image, (r, g, b) => r < 10 && g < 60 && b > 85);
  assert.ok(red.x > blue.x + 200 && red.y < blue.y - 200, JSON.stringify({ red, blue }));
});

test('the font has Greek and accents', async () => {
  // Missing glyphs would all be drawn alike.
  const drawn = new Set();
  for (const title of ['κ', 'Ψ', 'Ł', 'ő']) {
    drawn.add(
      Buffer.from(await api.figurePng(plot({ title }), { draft: true })).toString('base64'),
    );
  }
  assert.equal(drawn.size, 4);
});

test('markup in any text stays text', async () => {
  const text = '"><script>alert(1)</script>&\u0000\ud800';
  const series = [{ label: text, x: [1], y: [1] }];
  const panel = { title: text, x: { label: text }, series, rules: [{ x: 1, label: text }] };
  const figure = { title: text, caption: text, ...plot(panel) };
  const svg = api.figureSvg(figure);
  assert.ok(!svg.includes('<script') && svg.includes('&#60;script&#62;') && svg.isWellFormed());
  assert.ok(decode(await api.figurePng(figure, { draft: true })).width > 0);
});

test('empty, constant and broken series leave no NaN', () => {
  for (const y of [[], [2, 2], [0, 0], [NaN, Infinity], [-1, 1e300]]) {
    for (const log of [false, true]) {
      const figure = plot({ y: { log }, series: [{ x: y.map((_, k) => k), y }] });
      assert.doesNotMatch(api.figureSvg(figure), /NaN|Infinity|undefined/);
    }
  }
});

test('a faulty description is refused by name', () => {
  assert.throws(() => api.figureSvg({ panels: [] }), { kind: 'input', message: /panels/ });
  assert.throws(() => api.figureSvg({ panels: [{ type: 'pie' }] }), {
    kind: 'input',
    message: /type/,
  });
  assert.throws(() => api.figureSvg(plot({ series: [{ x: [1] }] })), {
    kind: 'input',
    message: /series\[0\]\.y/,
  });
});

test('a reconstruction shares one scale with the truth, and names its units', async () => {
  const truth = await api.rasterise('ship', { grid: 16 });
  const contrast = { ...truth, re: truth.re.map((value) => 2 * value) };
  const summary = { method: 'prolate', kappa: 60, relativeError: 0.25 };
  const { panels, caption } = api.reconstructionFigure(
    { contrast, summary, lengthUnit: 'm' },
    { truth },
  );
  assert.deepEqual(
    panels.map(({ title }) => title.slice(-4)),
    ['Re q', 'Re q', 'Im q', 'Im q'],
  );
  assert.ok(panels.every(({ scale }) => scale.max === Math.max(...contrast.re)));
  assert.equal(panels[0].x.label, 'x (m)');
  assert.match(caption, /prolate.*κ = 60.*25%/);
  const automatic = { method: 'auto', chosen: { method: 'nufft' }, linearisation: 'deflection' };
  assert.equal(
    api.reconstructionFigure({ contrast, summary: automatic }).caption,
    'Method: auto (nufft) · corrected for deflection',
  );
});

test('entries that were not measured have no value', async () => {
  const data = await api.simulate('three-discs', { kappa: 3, directions: 12, aperture: [60, 300] });
  const [{ measured }] = data.fields;
  assert.ok(measured.includes(0));
  for (const { matrix } of api.measurementFigure(data).panels) {
    assert.deepEqual(
      Uint8Array.from(matrix.values, (value) => !Number.isNaN(value)),
      measured,
    );
  }
});
