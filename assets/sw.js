// The service worker: it keeps a release, and serves it with no network. scripts/stamp.sh fills in the release.
// A browser that has opened only questionnaires keeps only their files.

const RELEASE = "@RELEASE@";
const FILES = "@FILES@".split(" ");

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
// Other copies of Bruma on this origin have other scopes. A page holds the lock of this name while it is open.
const PREFIX = `bruma ${scope} `;
const CACHE = PREFIX + RELEASE;

/** The names of these files stay when their content changes. Every other name holds a hash or the release. */
const UNHASHED = /^(index\.html|manifest\.json|icon-\d+\.png)$/;
/** A questionnaire needs neither the other programs, nor what installing the app takes. */
const FOR_WORKBENCH = /^(workbench-|workbook-|icon-\d+\.png$)/;

/** @param {string} file */
async function download(file) {
  // A file that the page has just fetched is taken from the browser's cache, if it has one.
  let response = await fetch(file, { cache: UNHASHED.test(file) ? "no-cache" : "force-cache" });
  if (!response.ok) response = await fetch(file, { cache: "reload" });
  if (!response.ok) throw new Error(`${file}: ${response.status}`);
  // A copy, since a host may redirect index.html, and a page cannot be served from a redirected response.
  return new Response(await response.blob(), { headers: response.headers });
}

/**
 * Stores what a program needs and the cache lacks. The workbench needs every file.
 * @param {string} program
 */
async function store(program) {
  const needed = FILES.filter((file) => program === "workbench" || !FOR_WORKBENCH.test(file));
  const cache = await caches.open(CACHE);
  const stored = (await cache.keys()).map((request) => request.url);
  const files = needed.filter((file) => !stored.includes(scope + file));
  const responses = await Promise.all(files.map(download));
  const page = await responses[files.indexOf("index.html")]?.clone().text();
  if (page !== undefined && !page.includes(RELEASE)) throw new Error("The host is between two releases.");
  // The scripts of the pages go last, since a page takes its own as the sign that all is stored.
  const isPageScript = (/** @type {string} */ file) => /^(workbench|questionnaire)-.*\.js$/.test(file);
  const put = (/** @type {string} */ file) => cache.put(file, responses[files.indexOf(file)]);
  await Promise.all(files.filter((file) => !isPageScript(file)).map(put));
  await Promise.all(files.filter(isPageScript).map(put));
}

/**
 * Whether a cache holds the workbench. In every release, the workbook binary is stored with it and only with it.
 * @param {string} cacheName
 */
async function hasWorkbench(cacheName) {
  const stored = await (await caches.open(cacheName)).keys();
  return stored.some((request) => request.url.startsWith(`${scope}workbook-`));
}

/** A new release takes over only with as much as an earlier one kept, so the workbench never stops working offline. */
async function install() {
  const earlier = (await caches.keys()).filter((name) => name.startsWith(PREFIX));
  await store((await Promise.all(earlier.map(hasWorkbench))).includes(true) ? "workbench" : "questionnaire");
}

/**
 * Stores a program for a page, and tells it how that ended. A page of another release has other files.
 * @param {ExtendableMessageEvent} request
 */
async function storeForPage({ data, source }) {
  try {
    if (data.release !== RELEASE) throw new Error("The page is of another release.");
    await store(data.store);
    source?.postMessage("stored");
  } catch {
    source?.postMessage("failed");
  }
}

/** Deletes the releases that no tab is running. */
async function tidy() {
  const { held = [] } = await navigator.locks.query();
  for (const name of await caches.keys()) {
    const isNext = worker.registration.installing || worker.registration.waiting;
    const inUse = name === CACHE || held.some((lock) => lock.name === name);
    if (name.startsWith(PREFIX) && !inUse && !isNext) await caches.delete(name);
  }
}

/**
 * @param {Request} request
 * @param {string} file
 */
async function answer(request, file) {
  const cached = await caches.match(file, { cacheName: CACHE, ignoreVary: true });
  // The host may have moved on from a release whose workbench was never stored, so its own page is tried first.
  const isForWorkbench = request.mode === "navigate" && !request.url.includes("#/ask/");
  if (cached && isForWorkbench && !(await hasWorkbench(CACHE))) return fetch(request).catch(() => cached);
  // An older tab asks for the files of its own release.
  return cached ?? (await caches.match(file, { ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("message", (event) => {
  if (event.data === "update") event.waitUntil(worker.skipWaiting());
  else if (event.data.store) event.waitUntil(storeForPage(event));
  else event.waitUntil(tidy());
});
worker.addEventListener("fetch", (event) => {
  const [address] = event.request.url.split(/[?#]/);
  if (event.request.method === "GET" && address.startsWith(scope)) {
    event.respondWith(answer(event.request, address === scope ? `${scope}index.html` : address));
  }
});
