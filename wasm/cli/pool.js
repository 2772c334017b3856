// Spreads calls of one function over worker threads, each with an engine of its own.
import { once, setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { BornscopeError } from '../core/errors.js';
import { numbersOrText } from '../core/numbers.js';
import * as is from '../core/validation.js';
import { onInterrupt } from './interrupt.js';

const MOST_JOBS = 1024;

/** Workers that ended a run well, whose code is loaded and optimised. @type {Worker[]} */
const idle = [];

/** For `command.option(...JOBS_FLAG)`. @type {[string, string, (text: string) => number]} */
export const JOBS_FLAG = [
  '--jobs <n>',
  'how many cores to use (default: all)',
  (text) => is.parse(is.integer(1, MOST_JOBS), numbersOrText(text), '--jobs'),
];

/**
 * Calls a module's export once for each list of arguments. The first failure ends all the workers
 * and rejects. Arguments and results must be plain data.
 * @param {URL} module
 * @param {string} name
 * @param {unknown[][]} calls
 * @param {{ jobs?: number, onDone?: (index: number, doneCount: number) => void }} [options]
 * @returns {Promise<any[]>} In the order of `calls`.
 */
export async function mapInWorkers(
  module,
  name,
  calls,
  { jobs = availableParallelism(), onDone } = {},
) {
  const workers = Array.from(
    { length: Math.min(jobs, calls.length) },
    () => idle.pop() ?? new Worker(new URL('pool-worker.js', import.meta.url)),
  );
  for (const worker of workers) worker.ref();
  const results = new Array(calls.length);
  let [next, doneCount] = [0, 0];

  const endAll = () => {
    next = calls.length;
    return Promise.all(workers.map((worker) => worker.terminate()));
  };
  let isInterrupted = false;
  // The workers must have stopped writing before their drafts are removed.
  const release = onInterrupt(() => {
    isInterrupted = true;
    return endAll();
  });

  /** @param {Worker} worker */
  async function keepBusy(worker) {
    while (next < calls.length) {
      const index = next++;
      worker.postMessage({ module: module.href, name, args: calls[index] });
      const [{ value, fault }] = await once(worker, 'message');
      if (fault) throw new BornscopeError(fault.kind, fault.message, fault.details);
      results[index] = value;
      onDone?.(index, ++doneCount);
    }
  }

  const watching = new AbortController();
  setMaxListeners(MOST_JOBS, watching.signal);

  /** A worker ends only when it is told to, so any other end is a failure. @param {Worker} worker */
  async function watch(worker) {
    const [status] = await once(worker, 'exit', { signal: watching.signal });
    throw new BornscopeError(
      'computation',
      `A worker stopped with the status ${status}. Try fewer --jobs.`,
    );
  }

  try {
    await Promise.race([Promise.all(workers.map(keepBusy)), ...workers.map(watch)]);
    for (const worker of workers) worker.unref();
    idle.push(...workers);
    return results;
  } catch (error) {
    await endAll();
    throw error;
  } finally {
    watching.abort();
    // The signal ends the process, and there is nothing to report.
    if (isInterrupted) await new Promise(() => {});
    release();
  }
}
