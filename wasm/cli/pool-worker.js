// One thread of the pool: it answers each list of arguments with { value } or { fault }.
import { parentPort, workerData } from 'node:worker_threads';
import { BornscopeError } from '../core/errors.js';

const task = (await import(workerData.module))[workerData.name];

parentPort?.on('message', async (args) => {
  try {
    parentPort?.postMessage({ value: await task(...args) });
  } catch (error) {
    // Cloning would lose the kind. Anything else is a bug, which should end the run with its stack.
    if (!(error instanceof BornscopeError)) throw error;
    const { kind, message, details } = error;
    parentPort?.postMessage({ fault: { kind, message, details } });
  }
});
