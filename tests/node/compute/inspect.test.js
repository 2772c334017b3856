import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { addNoise, inspect, reconstruct, sceneSupport, simulate } from 'bornscope';
import { assertAtMost, assertNear } from '../helpers.js';

test('the noise level is read off Born and full data to within a tenth', async () => {
  for (const model of ['born', 'full']) {
    const exact = await simulate('three-discs', { kappa: 30, model });
    for (const noise of [0.01, 0.05, 0.2, 0.8]) {
      const [field] = (await inspect(await addNoise(exact, { noise, seed: 3 }))).fields;
      assertNear(field.noise, noise, noise / 10);
      assert.equal(field.model, model);
    }
  }
});

test('an automatic region holds an off-centre scatterer, with at most 30% to spare', async () => {
  const between = (least, most) =>
    fc.integer({ min: 0, max: 1000 }).map((i) => least + (i / 1000) * (most - least));
  const offset = between(-0.2, 0.2);
  const shapesAt = ([x, y]) =>
    fc.oneof(
      fc
        .record({
          type: fc.constant('disc'),
          center: fc.constant([x, y]),
          radius: between(0.25, 0.5),
        })
        .map((disc) => [disc]),
      fc
        .record({
          type: fc.constant('ellipse'),
          center: fc.constant([x, y]),
          radii: fc.tuple(between(0.3, 0.5), between(0.1, 0.3)),
          rotation: between(0, 180),
        })
        .map((ellipse) => [ellipse]),
      fc.tuple(offset, offset).map((shifts) =>
        shifts.map((shift, i) => ({
          type: 'disc',
          center: [x + 0.6 * i - 0.3, y + shift],
          radius: 0.2 - 0.08 * i,
        })),
      ),
    );
  const cases = fc.record({
    shapes: fc.tuple(between(-1.2, 1.2), between(-1.2, 1.2)).chain(shapesAt),
    kappa: between(25, 40),
    value: between(0.05, 0.6),
    model: fc.constantFrom('born', 'full'),
    noise: fc.constantFrom(0, 0.05, 0.2),
  });
  const encloses = async ({ shapes, value, ...options }) => {
    const scene = { shapes: shapes.map((shape) => ({ ...shape, value })) };
    const { center, radius } = await sceneSupport(scene);
    const data = await simulate(scene, options);
    const { roi } = (await reconstruct(data, { roi: 'auto', grid: 2 })).summary;
    assertAtMost(Math.hypot(...roi.center.map((x, i) => x - center[i])) + radius, roi.radius);
    assertAtMost(roi.radius, 1.3 * radius);
  };
  await fc.assert(fc.asyncProperty(cases, encloses), { seed: 1, numRuns: 16, endOnFailure: true });
});

test('what would stop a reconstruction is a warning here', async () => {
  const data = await simulate('three-discs', { kappa: 30, directions: 40 });
  const { fields, summary } = await inspect(data, { roi: [0, 0, 1] });
  assert.deepEqual([fields[0].directionsNeeded, fields[0].directionsSuffice], [62, false]);
  assert.deepEqual(summary.warningCodes, ['too-few-directions']);
});
