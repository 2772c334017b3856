import { BornscopeError } from 'bornscope';

/** A call that ignores its abort for this long is ended together with its worker. */
const GRACE_MILLISECONDS = 400;

/** @typedef {{ name: string, args: unknown[], control?: import('bornscope').Control }} Call */

export class WorkerLost extends Error {
  /** @param {string} [cause] What the browser said, if anything. */
  constructor(cause) {
    const reason = cause ? ` (${cause})` : '';
    const advice = 'Try a smaller problem, or reload the page.';
    super(`The worker that computes has stopped${reason}. ${advice}`, { cause });
  }
}

/** One worker with its own engine, seen from the page. */
export class EngineWorker {
  isAlive = true;

  #worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });

  /** @type {((message: any) => void) | undefined} */
  #receive;

  constructor() {
    this.#worker.addEventListener('message', ({ data }) => {
      if (data.lock) navigator.locks.request(data.lock, () => this.end());
      else this.#receive?.(data);
    });
    this.#worker.addEventListener('error', (event) => {
      event.preventDefault();
      // A script that fails to load gives an event with no message.
      this.end(event.message ?? 'its script could not be loaded');
    });
    this.#worker.addEventListener('messageerror', () => this.end('its answer could not be read'));
  }

  /** @param {string} [cause] */
  end(cause) {
    this.isAlive = false;
    this.#worker.terminate();
    this.#receive?.({ isLost: true, cause });
  }

  /**
   * @param {Call} call
   * @returns {Promise<any>} Settles once the worker is free again, or lost.
   */
  run({ name, args, control }) {
    /** @type {ReturnType<typeof setTimeout> | undefined} */
    let deadline;
    const abort = () => {
      this.#worker.postMessage('abort');
      deadline = setTimeout(() => this.end(), GRACE_MILLISECONDS);
    };
    control?.signal?.addEventListener('abort', abort);
    return new Promise((resolve, reject) => {
      this.#receive = ({ progress, value, error, isLost, cause }) => {
        if (progress) return control?.signal?.aborted || control?.onProgress?.(progress);
        if (isLost) return reject(new WorkerLost(cause));
        if (!error) return resolve(value);
        reject(new BornscopeError(error.kind ?? 'computation', error.message, error.details));
      };
      this.#worker.postMessage({ name, args, isControlled: Boolean(control) });
    }).finally(() => {
      this.#receive = undefined;
      clearTimeout(deadline);
      control?.signal?.removeEventListener('abort', abort);
    });
  }
}
