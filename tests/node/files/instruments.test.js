import assert from 'node:assert/strict';
import { test } from 'node:test';
import { reconstruct, simulate } from 'bornscope';
import { assertAtMost } from '../helpers.js';

test('a line detector that is out of focus is refocused', async () => {
  const truth = { shapes: [{ type: 'bump', center: [0.2, 0.1], radius: 0.6, value: 0.4 }] };
  const geometry = { detectorDistance: 1.3, directions: 32, model: 'full' };
  const [field] = (await simulate(truth, { kappa: 12, ...geometry })).fields;
  const blurred = { fields: [{ ...field, detector: { ...field.detector, distance: 1 } }] };
  const { summary } = await reconstruct(blurred, { method: 'auto', truth, grid: 64 });
  assert.ok(summary.reasonCodes.includes('refocused'), `${summary.reasons}`);
  assertAtMost(summary.relativeError, 0.1);
});

test('a sinogram with missing pixels is refused, not filled with zeros', async () => {
  const data = await simulate('three-bumps', { kappa: 6, detectorDistance: 1.2, directions: 16 });
  const [field] = data.fields;
  const measured = new Uint8Array(field.re.length).fill(1, 1);
  await assert.rejects(reconstruct({ fields: [{ ...field, measured }] }), /missing pixels/);
});
