import { readFile } from 'node:fs/promises';
import { setImmediate } from 'node:timers/promises';

/** @returns {Promise<ArrayBuffer | Uint8Array>} */
export const readBinary = () =>
  readFile(new URL('../../dist/engine/bornscope.wasm', import.meta.url));

export const loadingAdvice = 'In a clone of the repository, run "npm run build" first.';

/** @returns {Promise<void>} Settles once timers and messages have had their turn. */
export const yieldToHost = () => setImmediate();
