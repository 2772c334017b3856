import { lab } from '../lab/lab.js';

/** Leaves the network and the processor to the visitor's first moves. */
const DELAY_MILLISECONDS = 1500;

/** Fetches the rest of the site in the background, once the first picture is there. */
export function keepForOffline() {
  const waiting = new AbortController();
  // Without HTTPS or storage the page works all the same, though not offline.
  const register = async () => navigator.serviceWorker.register('./service-worker.js');
  lab.watch(
    ['outcome', 'problem'],
    ({ outcome, problem }) => {
      if (!outcome && !problem) return;
      waiting.abort();
      setTimeout(() => register().catch(() => {}), DELAY_MILLISECONDS);
    },
    waiting.signal,
  );
}
