// Keeps each release whole, in a cache of its own. A new one takes over as soon as all of it is
// stored. That is safe because scripts are named after their contents, and an older release stays
// for as long as a tab runs it.

declare const self: ServiceWorkerGlobalScope & { __WB_MANIFEST: { url: string }[] };

/** The build puts the list here, with a hash of each file whose name has none. */
const MANIFEST = self.__WB_MANIFEST;

const { scope } = self.registration;
const addressOf = (path: string) => new URL(path, scope).href;
const FILES = MANIFEST.map(({ url }) => addressOf(url));
const PAGE = addressOf("index.html");
const ASSETS = addressOf("assets/");

/** Some hosts refuse kinds of file that they do not know. The page runs without icons and fonts. */
const isEssential = (address: string) =>
  address === PAGE || (address.startsWith(ASSETS) && !address.endsWith(".woff2"));

/** Copies of the page in other folders of one host share its storage. */
const CACHE_PREFIX = `clutterscope ${scope} `;
const ownCacheName = crypto.subtle
  .digest("SHA-256", new TextEncoder().encode(JSON.stringify(MANIFEST)))
  .then((digest) => CACHE_PREFIX + new Uint32Array(digest, 0, 2).join("-"));

/**
 * Holds the name of the newest whole release. A browser may leave an older worker in charge for
 * minutes, and that one must already open the newer release.
 */
const POINTER_CACHE = `clutterscope-newest ${scope}`;

const ANY_VARIANT = { ignoreVary: true };

/** A host halfway through an upload may serve another release's page, or a page for a script. */
async function belongsHere(address: string, response: Response): Promise<boolean> {
  if (address !== PAGE) return !response.headers.get("Content-Type")?.includes("text/html");
  const named = (await response.clone().text()).match(/\.\/assets\/[\w.-]+/g);
  return named?.every((path) => FILES.includes(addressOf(path))) ?? false;
}

async function download(address: string): Promise<Response> {
  const isAsset = address.startsWith(ASSETS);
  const unchanged = isAsset && (await caches.match(address, ANY_VARIANT));
  if (unchanged) return unchanged;
  const response = await fetch(address, { cache: isAsset ? "default" : "reload", priority: "low" });
  if (!response.ok || !(await belongsHere(address, response)))
    throw new Error(`The host does not have this release's ${address}.`);
  // A copy forgets any redirect, with which a browser would refuse it as a page.
  return new Response(await response.blob(), { headers: response.headers });
}

/** Stores whatever the cache lacks: all of it at first, and again if the cache was cleared. */
async function storeRelease(): Promise<void> {
  const cacheName = await ownCacheName;
  const stored = (await caches.has(cacheName)) ? await (await caches.open(cacheName)).keys() : [];
  const missing = FILES.filter((address) => !stored.some(({ url }) => url === address));
  const downloads = await Promise.all(
    missing.map(async (address) => {
      try {
        return [{ address, response: await download(address) }];
      } catch (error) {
        if (isEssential(address)) throw error;
        return [];
      }
    }),
  );
  const cache = await caches.open(cacheName);
  await Promise.all(downloads.flat().map(({ address, response }) => cache.put(address, response)));
}

/** Each tab holds a lock named after its first script. */
async function isInUse(cacheName: string): Promise<boolean> {
  const { held = [] } = await navigator.locks.query();
  const files = await (await caches.open(cacheName)).keys();
  return files.some(({ url }) => held.some(({ name }) => name === url));
}

async function dropUnusedReleases(): Promise<void> {
  const own = await ownCacheName;
  const others = (await caches.keys()).filter(
    (name) => name.startsWith(CACHE_PREFIX) && name !== own,
  );
  // The last one stays in any case: a tab that is still loading it has no lock yet.
  for (const name of others.slice(0, -1)) if (!(await isInUse(name))) await caches.delete(name);
}

async function install(): Promise<void> {
  await storeRelease();
  await (await caches.open(POINTER_CACHE)).put(scope, new Response(await ownCacheName));
  await dropUnusedReleases();
  await self.skipWaiting();
}

async function storedCopy(address: string): Promise<Response | undefined> {
  if (address.startsWith(ASSETS)) return caches.match(address, ANY_VARIANT);
  const pointer = await caches.match(scope, { cacheName: POINTER_CACHE });
  const cacheName = await (pointer?.text() ?? ownCacheName);
  return caches.match(address, { ...ANY_VARIANT, cacheName });
}

async function respond(request: Request, address: string): Promise<Response> {
  return (await storedCopy(address).catch(() => undefined)) ?? fetch(request);
}

/** Tells a tab, which names its first script, whether it runs the stored release. */
async function answer(tab: Client, script: string): Promise<void> {
  // A forced reload leaves a tab without a service worker. One that is not yet in charge cannot claim it.
  await self.clients.claim().catch(() => undefined);
  await storeRelease();
  tab.postMessage(FILES.includes(script) ? "ready" : "outdated");
}

self.addEventListener("install", (event) => {
  event.waitUntil(install());
});

self.addEventListener("activate", (event) => {
  event.waitUntil(self.clients.claim());
});

self.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const address = origin + pathname === scope ? PAGE : origin + pathname;
  const isOurs = FILES.includes(address) || address.startsWith(ASSETS);
  if (isOurs && event.request.method === "GET") event.respondWith(respond(event.request, address));
});

self.addEventListener("message", (event) => {
  if (event.source instanceof Client) event.waitUntil(answer(event.source, String(event.data)));
});

export {};
