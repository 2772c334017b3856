// Keeps the site for use offline. The build puts `SITE`, the list of its files, in front of this.
//
// Old and new files cannot mix: a file in assets/ is named after its content, and only index.html
// says which of them belong together. So index.html comes from the network where there is one, and
// else from the one cache that holds all that it names.

/* global SITE */

// @ts-expect-error The build defines it.
const site = /** @type {{ version: string, entry: string, files: string[] }} */ (SITE);
const worker = /** @type {any} */ (self);
const { scope } = worker.registration;

/** Several sites may share one origin. */
const PREFIX = `bornscope ${scope} `;
const CACHE = PREFIX + site.version;

/** Tabs that are still open on an earlier version go on loading its files. */
const VERSIONS_KEPT = 3;

/** A network that is slower to answer than this is taken for none. */
const PATIENCE_MILLISECONDS = 4000;

/** @param {string} address */
const isHashed = (address) => address.startsWith(`${scope}assets/`);

/** @param {string} file @returns {Promise<[string, Response]>} */
async function fetchFile(file) {
  const address = new URL(file, scope).href;
  const known = isHashed(address) && (await caches.match(address));
  const response =
    known || (await fetch(address, { cache: isHashed(address) ? 'default' : 'reload' }));
  const body = await response.blob();
  // Some hosts answer for a missing file with a page of their own.
  const isStandIn = isHashed(address) && body.type.startsWith('text/html');
  const isStale = file === './' && !(await body.text()).includes(site.entry);
  if (!response.ok || isStandIn || isStale) throw new Error(`${file} is not of this version.`);
  return [address, new Response(body, { headers: response.headers })];
}

async function install() {
  const files = await Promise.all(site.files.map(fetchFile));
  const cache = await caches.open(CACHE);
  await Promise.all(files.map(([address, response]) => cache.put(address, response)));
  await worker.skipWaiting();
}

async function activate() {
  const earlier = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(earlier.slice(0, 1 - VERSIONS_KEPT).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request */
async function answer(request) {
  if (isHashed(request.url)) return (await caches.match(request.url)) ?? fetch(request);
  const address = request.url.replace(/[?#].*/, '').replace(/index\.html$/, '');
  const kept = await caches.match(address, { cacheName: CACHE });
  if (!kept) return fetch(request);
  return Promise.race([
    fetch(request, { cache: 'no-cache' }).then(
      (response) => (response.status < 500 ? response : kept),
      () => kept,
    ),
    new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS, kept)),
  ]);
}

worker.oninstall = (/** @type {any} */ event) => event.waitUntil(install());
worker.onactivate = (/** @type {any} */ event) => event.waitUntil(activate());
worker.onfetch = (/** @type {any} */ event) => {
  const { request } = event;
  if (request.method === 'GET' && request.url.startsWith(scope)) event.respondWith(answer(request));
};
