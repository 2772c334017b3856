// Each preset of the gallery makes the point that its description claims.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { presets, reconstruct, sceneSupport, simulate, waveField } from 'bornscope';
import { assertAtMost, assertNear } from '../helpers.js';

/** The entry of `values`, which lie on the image's pixels, that is nearest to (x, y). */
function at(image, values, x, y) {
  const index = (centres, value) => Math.round((value - centres[0]) / (centres[1] - centres[0]));
  return values[index(image.y, y) * image.columns + index(image.x, x)];
}

async function realPart(name, options) {
  const { contrast } = await reconstruct(await simulate(name, { kappa: 30, ...options }));
  return (x, y) => at(contrast, contrast.re, x, y);
}

/** The difference between the greatest and the least value of `f` from `from` to `to`. */
function swing(f, from, to) {
  const values = Array.from({ length: 50 }, (_, k) => f(from + ((to - from) * k) / 49));
  return Math.max(...values) - Math.min(...values);
}

test('there are at least ten presets, each described, physical and inside the unit disc', async () => {
  assert.ok(Object.keys(presets).length >= 10);
  for (const [key, { name, description }] of Object.entries(presets)) {
    assert.ok(name && description, key);
    const { radius } = await sceneSupport(key);
    assertAtMost(radius, 1);
  }
});

test('bars merge when their period is below half a wavelength', async () => {
  const q = await realPart('resolution-chart');
  assert.ok(swing((x) => q(x, -0.35), -0.57, -0.33) > 0.08, 'The period 0.12 is resolved');
  assertAtMost(
    swing((x) => q(x, -0.35), 0.44, 0.51),
    0.03,
  );
});

test("the chirp's rings vanish where their frequency, 100 r, passes 2 kappa", async () => {
  const q = await realPart('chirp');
  assert.ok(swing((r) => q(r, 0), 0.3, 0.5) > 0.16);
  assertAtMost(
    swing((r) => q(r, 0), 0.75, 0.9),
    0.05,
  );
});

test('the lens focuses on its rim', async () => {
  const { total } = await waveField('lens', { kappa: 30, direction: 0, model: 'full', grid: 100 });
  const moduli = total.re.map((re, k) => Math.hypot(re, total.im[k]));
  const peak = moduli.indexOf(Math.max(...moduli));
  assertNear(total.x[peak % total.columns], 0.6, 0.06);
  assertNear(total.y[Math.floor(peak / total.columns)], 0, 0.02);
});

test('where Born fails, the picture of a bump is hollow', async () => {
  const q = await realPart('born-fails', { model: 'full' });
  assert.ok(q(0, 0) < q(0.4, 0) / 2);
});
