// Decides which work runs, and keeps count of it for `<main data-state>`.
import { createStore } from './store.js';

export const activity = createStore({ jobs: 0 });

/**
 * Counts the page as busy until `work` settles.
 * @template Value
 * @param {Promise<Value>} work
 */
export function track(work) {
  activity.set({ jobs: activity.get().jobs + 1 });
  return work.finally(() => activity.set({ jobs: activity.get().jobs - 1 }));
}

/**
 * Runs `work` for the newest request only. A newer request aborts the running one, except during
 * a drag: drafts arrive faster than they can be computed, so aborting each would show none.
 * @template {{ draft?: boolean }} Request
 * @param {(request: Request, signal: AbortSignal) => Promise<unknown>} work
 * @param {(error: unknown, request: Request) => void} onError Not called for aborted work.
 */
export function newestOnly(work, onError) {
  /** @type {{ request: Request, controller: AbortController } | undefined} */
  let running;
  /** @type {Request | undefined} */
  let next;
  let drained = Promise.resolve();

  async function drain() {
    while (next) {
      const [request, controller] = [next, new AbortController()];
      [running, next] = [{ request, controller }, undefined];
      await work(request, controller.signal).catch(
        (error) => controller.signal.aborted || onError(error, request),
      );
    }
    running = undefined;
  }

  return {
    /** @param {Request} request */
    request(request) {
      next = request;
      if (!running) drained = track(drain());
      else if (!(request.draft && running.request.draft)) running.controller.abort();
    },
    cancel() {
      next = undefined;
      running?.controller.abort();
    },
    /** Settles once the work that has been requested so far is over. */
    idle: () => drained,
  };
}

/**
 * @param {AbortSignal} [lifetime] Aborts the last signal.
 * @returns {() => AbortSignal} Gives a new signal, and aborts the one that it gave before.
 */
export function successiveSignals(lifetime) {
  let current = new AbortController();
  lifetime?.addEventListener('abort', () => current.abort());
  return () => (current.abort(), (current = new AbortController()).signal);
}
