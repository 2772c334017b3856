import { readFile } from 'node:fs/promises';
import { setImmediate } from 'node:timers/promises';

/** @returns {Promise<ArrayBuffer | Uint8Array>} */
export const readBinary = () =>
  readFile(new URL('../../dist/engine/bornscope.wasm', import.meta.url));

export const loadingAdvice = 'In a clone of the repository, run "npm run build" first.';

export const memoryAdvice =
  'Node reserves about 10 GB of addresses for each module, which a limit on virtual memory ' +
  '("ulimit -v") can forbid although little is used. Lift the limit, or set ' +
  'NODE_OPTIONS=--disable-wasm-trap-handler, with which Node does without them.';

/** @returns {Promise<void>} Settles once timers and messages have had their turn. */
export const yieldToHost = () => setImmediate();
