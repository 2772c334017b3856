// One thread of the pool: it answers each call with { value } or { fault }.
import { parentPort } from 'node:worker_threads';
import { BornscopeError } from '../core/errors.js';

parentPort?.on('message', async ({ module, name, args }) => {
  const task = (await import(module))[name];
  try {
    parentPort?.postMessage({ value: await task(...args) });
  } catch (error) {
    // Cloning would lose the kind. Anything else is a bug, which should end the run with its stack.
    if (!(error instanceof BornscopeError)) throw error;
    const { kind, message, details } = error;
    parentPort?.postMessage({ fault: { kind, message, details } });
  }
});
