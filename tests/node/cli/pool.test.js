import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mapInWorkers } from '../../../wasm/cli/pool.js';

const tasks = new URL('pool-tasks.js', import.meta.url);
const run = (orders, options) =>
  mapInWorkers(
    tasks,
    'task',
    orders.map((order) => [order]),
    { jobs: 2, ...options },
  );

test('results keep their order, and come from every worker', async () => {
  const counts = [];
  const results = await run([0, 1, 2, 3, 4], { onDone: (_, count) => counts.push(count) });
  assert.deepEqual(
    results.map(({ order }) => order),
    [0, 1, 2, 3, 4],
  );
  assert.deepEqual(counts, [1, 2, 3, 4, 5]);
  assert.equal(new Set(results.map(({ threadId }) => threadId)).size, 2);
  assert.deepEqual(await run([]), []);
});

test('a run takes over the workers of the last, and many of them draw no warning', async (t) => {
  const warnings = t.mock.method(process, 'emitWarning');
  const orders = Array.from({ length: 12 }, (_, order) => order);
  const threads = async () => (await run(orders, { jobs: 12 })).map(({ threadId }) => threadId);
  assert.deepEqual(new Set(await threads()), new Set(await threads()));
  assert.equal(warnings.mock.callCount(), 0);
});

test('any failure ends the run, even while another worker is busy', async () => {
  await assert.rejects(run(['spin', 'refuse']), { name: 'BornscopeError', kind: 'input' });
  await assert.rejects(run(['spin', 'crash']), { message: 'A bug.' });
  await assert.rejects(run(['spin', 'exit']), { kind: 'computation', message: /status 3/ });
});
