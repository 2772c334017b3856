// Tidies up when the user stops a command. At other times a signal ends it at once, as usual.
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** @type {Set<() => unknown>} */
const duties = new Set();
let isListening = false;

/** @param {boolean} wanted */
function listen(wanted) {
  if (wanted === isListening) return;
  isListening = wanted;
  for (const signal of SIGNALS) process[wanted ? 'on' : 'off'](signal, stop);
}

/** @param {string} signal */
async function stop(signal) {
  listen(false);
  try {
    for (const duty of [...duties].reverse()) await duty();
  } finally {
    // Ending by the signal itself tells a shell's loop to stop too.
    process.kill(process.pid, signal);
  }
}

/**
 * Until the returned function is called, a signal waits for running code to yield, and then for
 * `duty`. Later duties are done first. Worker threads get no signals, so there it does nothing.
 * @param {() => unknown} [duty]
 */
export function onInterrupt(duty = () => {}) {
  duties.add(duty);
  listen(true);
  return () => {
    duties.delete(duty);
    // A signal that has come meanwhile is delivered only in the event loop's next full turn.
    setImmediate(() => setImmediate(() => duties.size === 0 && listen(false)));
  };
}
