/** @returns {Promise<ArrayBuffer | Uint8Array>} */
export async function readBinary() {
  const response = await fetch(new URL('../../dist/engine/bornscope.wasm', import.meta.url));
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.arrayBuffer();
}

export const loadingAdvice = 'Check the connection and reload the page.';

export const memoryAdvice = 'Close other tabs and reload the page.';

/**
 * Unlike a timer, a message is neither delayed by 4 ms nor throttled in a hidden tab.
 * @returns {Promise<void>} Settles once timers and messages have had their turn.
 */
export const yieldToHost = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
