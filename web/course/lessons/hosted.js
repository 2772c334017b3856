// Lessons from the site's lessons/ folder. The last copy that could be read serves offline.
// The page keeps it, since the service worker does not yet run on a first visit.

const CACHE = 'bornscope lessons';

/** With a copy at hand, a network that is slower to answer than this is taken for none. */
const PATIENCE_MILLISECONDS = 4000;

/** @param {Response} response */
const bytesOf = async (response) => new Uint8Array(await response.arrayBuffer());

/** Without HTTPS or storage there is none, and lessons need the network. */
async function openCache() {
  try {
    return await caches.open(CACHE);
  } catch {
    return undefined;
  }
}

/**
 * @template Lesson
 * @param {string} name
 * @param {(bytes: Uint8Array) => Lesson} read Throws for what is no lesson.
 * @returns {Promise<Lesson | undefined>} Nothing if the site does not have it.
 */
export async function fetchHosted(name, read) {
  const address = `lessons/${name}.txt`;
  const cache = await openCache();
  const kept = await cache?.match(address);
  const signal = kept && AbortSignal.timeout(PATIENCE_MILLISECONDS);
  const response = await fetch(address, { cache: 'no-cache', signal }).catch(() => undefined);
  if (response && !response.ok && response.status < 500) {
    await cache?.delete(address);
    return undefined;
  }
  const bytes = response?.ok && (await bytesOf(response).catch(() => undefined));
  if (!bytes) return kept && read(await bytesOf(kept));
  const lesson = read(bytes);
  await cache?.put(address, new Response(bytes)).catch(() => {});
  return lesson;
}
