// Preloaded into Emscripten's Node: leads `import 'acorn'` to Debian's copy. NODE_PATH does so
// only for `require`.
import { register } from 'node:module';
import { isMainThread } from 'node:worker_threads';

const ACORN = 'file:///usr/share/nodejs/acorn/dist/acorn.mjs';

/** @type {import('node:module').ResolveHook} */
export const resolve = (specifier, context, next) =>
  next(specifier === 'acorn' ? ACORN : specifier, context);

// Node loads this file again, on a thread of its own, to call the hook.
if (isMainThread) register(import.meta.url);
