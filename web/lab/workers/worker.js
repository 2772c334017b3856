// Runs calls of the public API for the page, one at a time.

/** Progress that only moves a bar need not be sent more often than this. */
const PROGRESS_MILLISECONDS = 50;

/** Calls whose large arrays are made anew each time, and so can be handed over without a copy. */
const GIVES_FRESH_ARRAYS = ['addNoise', 'rasterise', 'reconstruct', 'simulate', 'waveField'];

let running = new AbortController();

/** @param {string} name @returns {Promise<Function>} */
const lookUp = async (name) =>
  Object(await import('./first-calls.js'))[name] ?? Object(await import('./later-calls.js'))[name];

/** @returns {import('bornscope').Control} */
function control() {
  let lastSent = performance.now();
  return {
    signal: running.signal,
    onProgress(progress) {
      if (!progress.report && performance.now() - lastSent < PROGRESS_MILLISECONDS) return;
      lastSent = performance.now();
      postMessage({ progress });
    },
  };
}

/** @param {any} value @returns {ArrayBuffer[]} */
function buffersIn(value) {
  if (value instanceof Float64Array) return [/** @type {ArrayBuffer} */ (value.buffer)];
  if (typeof value !== 'object' || ArrayBuffer.isView(value)) return [];
  // A scene holds no buffers, but may hold a million pixels to search.
  return value?.shapes ? [] : Object.values(value ?? {}).flatMap(buffersIn);
}

/** @param {{ name: string, args: any[], isControlled: boolean }} call */
async function answer({ name, args, isControlled }) {
  running = new AbortController();
  if (isControlled) Object.assign(args.at(-1), control());
  try {
    // Some calls are synchronous, and count on the engine being there.
    await (
      await lookUp('loadEngine')
    )();
    const value = await (await lookUp(name))(...args);
    const transfer = GIVES_FRESH_ARRAYS.includes(name) ? [...new Set(buffersIn(value))] : [];
    postMessage({ value }, { transfer });
  } catch (/** @type {any} */ error) {
    postMessage({ error: { kind: error.kind, message: error.message, details: error.details } });
  }
}

addEventListener('message', ({ data }) => (data === 'abort' ? running.abort() : answer(data)));

// A worker that is ended from outside sends no event, but its lock is released.
const lock = `bornscope-worker-${Math.random()}`;
navigator.locks?.request(lock, () => new Promise(() => postMessage({ lock }))).catch(() => {}); // Sandboxed frames have no locks.
