// The one door to the WebAssembly module: loads it, calls it and turns its failures into errors.
import { loadingAdvice, readBinary, yieldToHost } from '#host';
import { BornscopeError } from './errors.js';
import { loadingError, requireFeatures } from './features.js';
import { refusal } from './warnings.js';

/** How long the engine works before the host may show progress or deliver an abort. */
const SLICE_MILLISECONDS = 20;

/** @type {ReturnType<typeof instantiate> | undefined} */
let instance;

/** What `instance` has resolved to. @type {any} */
let loaded;

async function instantiate() {
  requireFeatures();
  try {
    const [compiled, wasmBinary] = await Promise.all([import('#compiled'), readBinary()]);
    loaded = await compiled.default({ wasmBinary, locateFile: (name) => name });
    return loaded;
  } catch (error) {
    throw loadingError('The engine', error, loadingAdvice);
  }
}

/** @param {() => any} enter A call into the module, which answers { value } or { error }. */
function unwrap(enter) {
  let answer;
  try {
    answer = enter();
  } catch (error) {
    // After a trap the heap cannot be trusted, so the next call starts a new module.
    instance = loaded = undefined;
    throw new BornscopeError('computation', `The engine failed (${error}) and was restarted.`);
  }
  const { value, error } = answer;
  if (error?.details.code) throw refusal({ ...error.details, message: error.message });
  if (error) throw new BornscopeError(error.kind, error.message, error.details);
  return value;
}

/** Loads the engine now rather than in the first call that needs it. */
export async function loadEngine() {
  await loadedModule();
}

function loadedModule() {
  instance ??= instantiate().catch((error) => {
    instance = undefined;
    throw error;
  });
  return instance;
}

/**
 * Calls a function that wasm/bindings exposes.
 * @param {string} name
 * @param {object} [args]
 * @returns {Promise<any>}
 */
export async function call(name, args = {}) {
  const module = await loadedModule();
  return unwrap(() => module[name](args));
}

/**
 * The same as `call`, for functions that cannot wait for the engine to load.
 * @param {string} name
 * @param {object} args
 * @returns {any}
 */
export function callLoaded(name, args) {
  if (loaded) return unwrap(() => loaded[name](args));
  throw new BornscopeError('environment', 'The engine is not loaded. Await loadEngine() first.');
}

/**
 * Starts a task that wasm/bindings exposes and drives it to its result, in slices.
 * @param {string} name
 * @param {object} args
 * @param {string} stage What to call the work in progress reports.
 * @param {import('./types.js').Control} control
 * @param {(report: any) => any} [annotate] Adds to each report that the task makes.
 * @returns {Promise<any>}
 */
export async function runTask(name, args, stage, { onProgress, signal }, annotate = (r) => r) {
  signal?.throwIfAborted();
  const task = await call(name, args);
  try {
    for (;;) {
      signal?.throwIfAborted();
      const { done, fraction, report, result } = unwrap(() => task.work(SLICE_MILLISECONDS));
      onProgress?.({ stage, fraction, ...(report && { report: await annotate(report) }) });
      signal?.throwIfAborted();
      if (done) return result;
      await yieldToHost();
    }
  } finally {
    task.delete();
  }
}

/**
 * Starts a clock for a summary's `seconds`, which leaves out loading the engine.
 * @returns {Promise<() => number>} Reads the clock.
 */
export async function startClock() {
  await loadEngine();
  const start = performance.now();
  return () => (performance.now() - start) / 1000;
}

/**
 * The size of the engine's heap, which never shrinks, and how much of it is in use.
 * @returns {Promise<{ heapBytes: number, usedBytes: number }>}
 */
export const memoryUsage = () => call('memoryUsage');
