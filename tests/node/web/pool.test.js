// When the page's pool starts a worker. The workers are stand-ins, and the clock is simulated.
import assert from 'node:assert/strict';
import { test } from 'node:test';

const CORES = 2;

Object.defineProperty(globalThis, 'navigator', { value: { hardwareConcurrency: CORES } });

/** A new pool, whose calls take as many milliseconds as their argument says. */
async function newPool(t) {
  const alive = new Set();
  globalThis.Worker = class extends EventTarget {
    constructor() {
      super();
      alive.add(this);
    }
    postMessage({ args: [value] }) {
      const answer = () => this.dispatchEvent(new MessageEvent('message', { data: { value } }));
      // As in a browser, each message is a task of its own.
      setTimeout(() => setImmediate(answer), value);
    }
    terminate() {
      alive.delete(this);
    }
  };
  const { engine, growPool } = await import(
    `../../../web/lab/workers/pool.js?${encodeURI(t.name)}`
  );
  let now = 0;
  t.mock.timers.enable({ apis: ['setTimeout'] });
  t.mock.method(performance, 'now', () => now);
  async function pass(milliseconds, step = 10) {
    for (const end = now + milliseconds; now < end;) {
      await new Promise(setImmediate);
      now += step;
      t.mock.timers.tick(step);
    }
    await new Promise(setImmediate);
  }
  /** Makes one call more than there are cores, each as many times in a row. */
  async function crowd(milliseconds, times = 1) {
    const callers = Array.from({ length: CORES + 1 }, async () => {
      for (let k = 0; k < times; k++) await engine.work(milliseconds);
    });
    await pass((CORES + 1) * milliseconds * times);
    await Promise.all(callers);
  }
  return { alive, engine, growPool, pass, crowd };
}

test('short waits with rests between them start no worker beyond the cores', async (t) => {
  const { alive, growPool, crowd } = await newPool(t);
  growPool();
  for (let k = 0; k < 20; k++) await crowd(50);
  assert.equal(alive.size, CORES);
});

test('a quick call does not wait for the end of long ones', async (t) => {
  const { engine, growPool, pass } = await newPool(t);
  growPool();
  const done = [];
  for (const length of [5000, 5000, 10]) engine.work(length).then((value) => done.push(value));
  await pass(300);
  assert.deepEqual(done, [10]);
});

test('a drag gains a worker, and afterwards the pool is as sparing as before', async (t) => {
  const { alive, growPool, pass, crowd } = await newPool(t);
  growPool();
  await crowd(50, 20);
  assert.equal(alive.size, CORES + 1);
  await pass(60_000, 1000);
  assert.equal(alive.size, CORES);
  await crowd(50);
  assert.equal(alive.size, CORES);
});

test('there is one worker until the pool may grow, however long calls wait', async (t) => {
  const { alive, crowd } = await newPool(t);
  await crowd(1000);
  assert.equal(alive.size, 1);
});
