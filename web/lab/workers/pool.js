// The public API, run on a pool of workers so that the page itself never computes.
import { EngineWorker, WorkerLost } from './engine-worker.js';

/** @import { Call } from './engine-worker.js' */

/** How many calls a batch should keep in flight. The pool has two more for the laboratory. */
export const batchSize = Math.min(8, Math.max(1, navigator.hardwareConcurrency || 2));

/** A worker's heap never shrinks, so one that a batch has left idle for this long is ended. */
const IDLE_MILLISECONDS = 30_000;

/** This many workers are never ended, so that the main figure does not wait for a new engine. */
const KEPT_WORKERS = 2;

/** About the time that a worker takes to start. */
const PATIENCE_MILLISECONDS = 250;

/**
 * A call takes the first free place, so the laboratory keeps to the worker whose caches are warm.
 * There is one place at first, so that the first picture fetches the engine only once.
 * @type {{ worker?: EngineWorker, isTaken?: boolean, retirement?: ReturnType<typeof setTimeout> }[]}
 */
const places = [{}];

/** The milliseconds that one more worker would have saved, since the pool last grew or rested. */
let timeLost = 0;

/** @type {((value?: unknown) => void)[]} */
const waiting = [];

const wakeWaiting = () => waiting.splice(0).forEach((wake) => wake());

/**
 * A worker is costly, so one beyond the cores starts only once the lack of it has cost as much.
 * That may be one long wait, or the many short ones of a drag.
 */
async function acquire() {
  for (;;) {
    const patience = PATIENCE_MILLISECONDS - timeLost;
    const place = places.find(
      ({ isTaken, worker }, k) => !isTaken && (k < batchSize || worker?.isAlive || patience <= 0),
    );
    if (place) {
      if (!place.worker?.isAlive) timeLost = 0;
      clearTimeout(place.retirement);
      return Object.assign(place, { isTaken: true });
    }
    const [since, hasRoom] = [performance.now(), places.some(({ isTaken }) => !isTaken)];
    await new Promise((resolve) => {
      waiting.push(resolve);
      if (hasRoom) setTimeout(resolve, patience);
    });
    if (hasRoom) timeLost += performance.now() - since;
  }
}

/** @param {(typeof places)[number]} place */
function release(place) {
  place.isTaken = false;
  if (places.indexOf(place) >= KEPT_WORKERS) {
    place.retirement = setTimeout(() => place.worker?.end(), IDLE_MILLISECONDS);
  }
  if (waiting.length === 0 && !places.some(({ isTaken }) => isTaken)) timeLost = 0;
  wakeWaiting();
}

/** Lets the pool grow to its full size. */
export function growPool() {
  while (places.length < batchSize + KEPT_WORKERS) places.push({});
  wakeWaiting();
}

/**
 * @param {Call} call
 * @param {number} [retries] How often a lost worker is replaced.
 * @returns {Promise<unknown>}
 */
async function run(call, retries = 2) {
  const signal = call.control?.signal;
  const place = await acquire();
  try {
    signal?.throwIfAborted();
    if (!place.worker?.isAlive) place.worker = new EngineWorker();
    const value = await place.worker.run(call);
    signal?.throwIfAborted();
    return value;
  } catch (error) {
    signal?.throwIfAborted();
    if (!(error instanceof WorkerLost) || retries === 0) throw error;
  } finally {
    release(place);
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
