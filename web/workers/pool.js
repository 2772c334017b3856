// The public API, run on a pool of workers so that the page itself never computes.
import { EngineWorker, WorkerLost } from './engine-worker.js';

/** @import { Call } from './engine-worker.js' */

/** How many calls a batch should keep in flight. The pool has two more for the laboratory. */
export const batchSize = Math.min(8, Math.max(1, navigator.hardwareConcurrency || 2));

/** The worker used last is on top: its caches are warm. @type {EngineWorker[]} */
const idle = [];

/** @type {(() => void)[]} */
const waiting = [];

let inUse = 0;

/** One until the first answer, so that the first picture fetches the engine only once. */
let capacity = 1;

async function acquire() {
  while (inUse >= capacity) await new Promise((resolve) => waiting.push(() => resolve(null)));
  inUse++;
  let worker = idle.pop();
  while (worker && !worker.isAlive) worker = idle.pop();
  return worker ?? new EngineWorker();
}

/** @param {EngineWorker} worker */
function release(worker) {
  inUse--;
  idle.push(worker);
  for (const wake of waiting.splice(0)) wake();
}

/** Lets the pool grow to its full size. */
export function growPool() {
  capacity = batchSize + 2;
  for (const wake of waiting.splice(0)) wake();
}

/**
 * @param {Call} call
 * @param {number} [retries] How often a lost worker is replaced.
 * @returns {Promise<unknown>}
 */
async function run(call, retries = 2) {
  const signal = call.control?.signal;
  const worker = await acquire();
  try {
    signal?.throwIfAborted();
    const value = await worker.run(call);
    signal?.throwIfAborted();
    return value;
  } catch (error) {
    signal?.throwIfAborted();
    if (!(error instanceof WorkerLost) || retries === 0) throw error;
  } finally {
    release(worker);
  }
  return run(call, retries - 1);
}

/**
 * Functions and signals cannot be sent to a worker, so they are taken out of the last argument.
 * @param {string} name
 * @param {any[]} args
 * @returns {Call}
 */
function describeCall(name, args) {
  if (!args.at(-1)?.signal && !args.at(-1)?.onProgress) return { name, args };
  const { signal, onProgress, ...options } = args.at(-1);
  return { name, args: [...args.slice(0, -1), options], control: { signal, onProgress } };
}

/**
 * Has every asynchronous function of 'bornscope', with the same arguments, `signal` and
 * `onProgress` included: `await engine.simulate(scene, { kappa: 30, signal })`.
 */
export const engine = /** @type {typeof import('bornscope')} */ (
  new Proxy(
    {},
    {
      get:
        (_, name) =>
        (/** @type {unknown[]} */ ...args) =>
          run(describeCall(String(name), args)),
    },
  )
);
