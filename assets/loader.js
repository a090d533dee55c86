// The only code that knows where the app's parts are: beside the page, in the offline cache, or inside a single-file
// copy. It starts the program that the address needs, makes such a copy, and is the worker's script too.
// It also shows the rescue page, which must work when the WebAssembly does not.

/* global importScripts, wasm_bindgen -- A worker has the first, and a program's script defines the second. */

/**
 * What the Rust code imports, in `src/kit/browser/loader.rs`.
 * @typedef {object} Loader
 * @property {(program: "workbench" | "workbook", job: string) => Worker} spawn Numbers report progress, a string the outcome.
 * @property {(report: (offline: string) => void) => void} watchOffline Reports `offline`, as JSON, when it changes.
 * @property {() => void} update
 * @property {() => void} install
 * @property {string | undefined} carried Only in a single-file copy: its project file, or "" if it holds none.
 * @property {(project: string) => Promise<Blob>} copy A single-file copy, given the markup that holds its project.
 * @property {(cause: string, unsaved: string[]) => void} rescue
 */

/** @typedef {"workbench" | "questionnaire" | "workbook"} Program */

/** @typedef {`${Program}-${"script" | "wasm"}`} PartName */

/**
 * A single-file copy shows questionnaires with its workbench.
 * @type {PartName[]}
 */
const CARRIED_PARTS = ["workbench-script", "workbench-wasm", "workbook-script", "workbook-wasm"];
const PROJECT_PREFIX = "bruma:project:";

/**
 * Adds a script or a style sheet to the page, and waits until it has come.
 * @param {HTMLElement} tag
 * @param {string} address
 */
function load(tag, address) {
  return new Promise((onload, fail) => {
    const onerror = () => fail(new Error(`${address} could not be loaded`));
    document.head.append(Object.assign(tag, { onload, onerror }));
  });
}

/**
 * Runs a program's script in the page. It is a classic one, so that a worker can be made of it and this file together.
 * @param {string | Blob} script
 */
function runScript(script) {
  const src = script instanceof Blob ? URL.createObjectURL(script) : script;
  return load(Object.assign(document.createElement("script"), { src }), src);
}

/**
 * The page holds the workbench's styles back in a template, so that an expert's phone never fetches them.
 * A single-file copy has them in its head already.
 * @param {Program} program
 */
async function addStyles(program) {
  const link = /** @type {HTMLTemplateElement} */ (element("workbench-styles")).content.querySelector("link");
  if (link && program === "workbench") await load(link, link.href);
}

/** @param {Blob} packed */
function gunzip(packed) {
  return new Response(packed.stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
function element(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`index.html has no #${id}`);
  return found;
}

function release() {
  return /** @type {HTMLMetaElement} */ (element("release")).content;
}

/** The project file that a single-file copy holds, which may be empty. The hosted site has none. */
function carried() {
  return document.getElementById("carried-project")?.textContent ?? undefined;
}

/**
 * @param {string} address
 * @param {RequestInit} [options]
 */
async function fetched(address, options) {
  const response = await fetch(address, options);
  if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
  return response;
}

/** @param {PartName} name */
function hostedAt(name) {
  const [program, kind] = name.split("-");
  return new URL(`${program}-${release()}${kind === "wasm" ? "_bg.wasm" : ".js"}`, location.href).href;
}

/**
 * @param {PartName} name
 * @returns {string | Blob}
 */
function part(name) {
  if (carried() === undefined) return hostedAt(name);
  const text = atob(element(name).textContent ?? "");
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return new Blob([bytes], { type: name.endsWith("wasm") ? "application/gzip" : "text/javascript" });
}

/**
 * Compiles the page's binary, and shows meanwhile how much of it has come.
 * @param {Program} program
 * @returns {Promise<{module: WebAssembly.Module, download?: Response}>}
 */
async function compile(program) {
  const wasm = part(`${program}-wasm`);
  if (wasm instanceof Blob) return { module: await WebAssembly.compile(await gunzip(wasm)) };
  const response = await fetched(wasm);
  const download = response.clone();
  // Streaming needs the right media type, which not every static host sends.
  const streams = response.headers.get("Content-Type") === "application/wasm";
  const [, module] = await Promise.all([
    showProgress(program, response.clone()),
    streams ? WebAssembly.compileStreaming(response) : response.arrayBuffer().then(WebAssembly.compile),
  ]);
  return { module, download };
}

/**
 * The build wrote each binary's size into the bar, since a host's own count may be of compressed bytes.
 * @param {Program} program
 * @param {Response} response
 */
async function showProgress(program, { body }) {
  const bar = /** @type {HTMLProgressElement} */ (element("loaded"));
  bar.max = Number(bar.dataset[program]);
  await body?.pipeTo(new WritableStream({ write: (chunk) => void (bar.value += chunk.length) }));
}

/**
 * A hosted part as a single-file copy holds it: in base64, in an element that the browser does not run.
 * @param {PartName} name
 */
async function packed(name) {
  const { body } = await fetched(hostedAt(name));
  const blob = await new Response(
    name.endsWith("wasm") ? body?.pipeThrough(new CompressionStream("gzip")) : body,
  ).blob();
  const reader = new FileReader();
  await new Promise((onload, onerror) => Object.assign(reader, { onload, onerror }).readAsDataURL(blob));
  const textContent = String(reader.result).split(",")[1];
  return keptElement("script", { id: name, type: "application/octet-stream", textContent });
}

/**
 * An element that a single-file copy keeps. It must stay out of the document, whose policy would refuse it.
 * @param {string} tag
 * @param {object} properties
 */
function keptElement(tag, properties) {
  const kept = Object.assign(document.createElement(tag), properties);
  kept.toggleAttribute("data-part");
  return kept;
}

/**
 * Puts into a copy of the hosted page all that it refers to. Its policy then allows no request at all, and its scripts
 * and styles by the hashes that Trunk gave them. So their text must go in unchanged, and hold no closing tag.
 * @param {HTMLElement} page
 */
async function inline(page) {
  const heldBack = /** @type {HTMLTemplateElement} */ (page.querySelector("#workbench-styles"));
  heldBack.after(heldBack.content);
  /** @param {string} selector */
  const all = (selector) => [...page.querySelectorAll(selector)];
  /** @param {Element} link */
  const content = async (link) => (await fetched(link.getAttribute("href") ?? link.getAttribute("src") ?? "")).text();
  /** @param {Element[]} links */
  const hashes = (links) => links.map((link) => `'${link.getAttribute("integrity")}'`).join(" ");
  const [styles, scripts, [icon]] = ["link[rel=stylesheet][integrity]", "script[integrity]", "link[rel=icon]"].map(all);

  const policy = /** @type {HTMLMetaElement} */ (all("meta[http-equiv=Content-Security-Policy]")[0]);
  policy.content = policy.content
    .replace("script-src 'self'", `script-src ${hashes(scripts)} blob:`)
    .replace("style-src 'self'", `style-src ${hashes(styles)}`)
    .replace("img-src 'self'", "img-src data:")
    .replace("worker-src 'self'", "worker-src blob:")
    .replaceAll("'self'", "'none'");
  for (const style of styles) style.replaceWith(keptElement("style", { textContent: await content(style) }));
  const href = `data:image/svg+xml,${encodeURIComponent(await content(icon))}`;
  icon.replaceWith(keptElement("link", { rel: "icon", href }));
  for (const script of /** @type {HTMLScriptElement[]} */ (scripts))
    script.replaceWith(keptElement("script", { id: script.id, type: script.type, textContent: await content(script) }));
  page.querySelector("body")?.append(...(await Promise.all(CARRIED_PARTS.map(packed))));
}

/**
 * @param {Node} pristine The page as it was before the app started.
 * @param {string} project
 */
async function singleFile(pristine, project) {
  const page = /** @type {HTMLElement} */ (pristine.cloneNode(true));
  if (carried() === undefined) await inline(page);
  // This drops the project of an earlier copy, and whatever a host or an extension has added.
  page.querySelectorAll(":is(link, script, style):not([data-part])").forEach((other) => other.remove());
  const [head, body] = ["head", "body"].map((tag) => page.querySelector(tag)?.innerHTML.trim());
  // The project comes before the binaries, so that a file which is cut short still gives it up.
  const html = `<!doctype html>\n<html lang="en"><head>${head}</head>\n<body>${project}\n${body}</body></html>\n`;
  return new Blob([html], { type: "text/html" });
}

const OFFLINE_CHECK_MS = 3000;
const offline = { ready: false, failed: false, update: false, installable: false };
/** @type {(Event & {prompt?: () => void}) | undefined} */
let installOffer;
/** @type {(offline: string) => void} */
let reportOffline = () => {};

/** @param {Partial<typeof offline>} change */
function noteOffline(change) {
  const before = JSON.stringify(offline);
  const after = JSON.stringify(Object.assign(offline, change));
  if (after !== before) reportOffline(after);
}

/**
 * @param {Program} program
 * @param {Response} download Its binary. A private window has no cache from which the service worker could take it.
 */
async function keepOffline(program, download) {
  const { serviceWorker, locks } = navigator;
  const cacheName = `bruma ${new URL("./", location.href)} ${release()}`;
  // While this tab is open, the service worker keeps its release.
  locks.request(cacheName, { mode: "shared" }, () => new Promise(() => {}));
  const cache = await caches.open(cacheName);
  const binary = hostedAt(`${program}-wasm`);
  if (await cache.match(binary, { ignoreVary: true })) download.body?.cancel();
  else await cache.put(binary, download);
  let controlled = Boolean(serviceWorker.controller);
  serviceWorker.addEventListener("controllerchange", () => {
    noteOffline({ update: controlled });
    controlled = true;
  });
  const registration = await serviceWorker.register("sw.js");
  let isStoring = false;
  let hasFailedToStore = false;
  serviceWorker.addEventListener("message", ({ data }) => {
    [isStoring, hasFailedToStore] = [false, data === "failed"];
    check();
  });
  serviceWorker.startMessages();
  const check = async () => {
    const { active, waiting, installing } = registration;
    const registered = (await serviceWorker.getRegistration()) === registration;
    // The service worker stores a program's script after all else that it needs.
    const isStored = await caches.match(hostedAt(`${program}-script`), { cacheName, ignoreVary: true });
    const ready = Boolean(active && registered && isStored);
    if (active && !isStored && !isStoring && !hasFailedToStore) {
      isStoring = true;
      active.postMessage({ store: program, release: release() });
    }
    const failed = !ready && !isStoring && !installing && Boolean(active || !waiting);
    noteOffline({ ready, failed, update: offline.update || Boolean(active && waiting) });
  };
  const look = () => {
    check();
    for (const worker of [registration.installing, registration.waiting])
      worker?.addEventListener("statechange", () => setTimeout(look), { once: true });
  };
  registration.addEventListener("updatefound", look);
  look();
  // No event tells a page that its caches were cleared.
  setInterval(() => document.hidden || check(), OFFLINE_CHECK_MS);
  addEventListener("online", () => (hasFailedToStore = false));
  registration.active?.postMessage("tidy");
  // With no network the check fails, and the release in hand goes on.
  document.addEventListener("visibilitychange", () => document.hidden || registration.update().catch(() => {}));
}

async function update() {
  const waiting = (await navigator.serviceWorker.getRegistration())?.waiting;
  // Another tab may have brought the new release in already.
  if (!waiting) return location.reload();
  navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
  waiting.postMessage("update");
}

/**
 * A short link, `#/file/NAME.html`, may name a questionnaire's file. The address then becomes the link in that file.
 */
async function followShortLink() {
  // The name may have no slash, and so no escape but of a space or a letter that is not ASCII.
  const name = /^#\/file\/((?:[\w.-]|%20|%[89a-f]\w)+\.html)$/i.exec(location.hash)?.[1];
  if (!name || name.endsWith(".bruma.html")) return;
  document.documentElement.dataset.program = "questionnaire";
  const file = await (await fetched(`./${name}`, { cache: "no-cache" })).text();
  const link = /<a href="[^"]*(#\/ask\/[\w.-]+)"/.exec(file)?.[1];
  if (link) history.replaceState(null, "", link);
}

/** @returns {Promise<Program>} */
async function programForAddress() {
  if (carried() !== undefined) return "workbench";
  await followShortLink();
  return location.hash.startsWith("#/ask/") ? "questionnaire" : "workbench";
}

async function startPage() {
  const pristine = document.documentElement.cloneNode(true);
  const program = await programForAddress();
  // The rescue page chooses its words by this.
  document.documentElement.dataset.program = program;
  // Running out of memory or stack stops the app without passing through its panic hook.
  addEventListener("error", ({ error }) => {
    if (error instanceof WebAssembly.RuntimeError || error instanceof RangeError) rescue(String(error), []);
  });
  addEventListener("beforeinstallprompt", (event) => {
    // An expert who came to answer a questionnaire is not asked to install anything.
    event.preventDefault();
    installOffer = event;
    noteOffline({ installable: true });
  });
  const [{ module, download }] = await Promise.all([
    compile(program),
    runScript(part(`${program}-script`)),
    addStyles(program),
  ]);
  await wasm_bindgen({ module_or_path: module });
  element("loading").hidden = true;
  /** @type {Loader} */
  const loader = {
    spawn: (wanted, job) => startWorker(wanted, wanted === program ? module : part(`${wanted}-wasm`), job),
    watchOffline(report) {
      reportOffline = report;
      report(JSON.stringify(offline));
    },
    update,
    install() {
      installOffer?.prompt?.();
      noteOffline({ installable: false });
    },
    carried: carried(),
    copy: (project) => singleFile(pristine, project),
    rescue,
  };
  wasm_bindgen.start(loader);
  if (download) keepOffline(program, download).catch(() => noteOffline({ failed: true }));
}

/**
 * Under file:, WebKit lets a worker read no blob, and Chromium starts no module worker. So a single-file copy's worker
 * is one classic script, of the program's and this one, and is sent its binary unpacked.
 * @param {Program} program
 * @param {string | Blob | WebAssembly.Module} wasm An address, gzipped bytes, or the module itself.
 * @param {string} job
 */
function startWorker(program, wasm, job) {
  const { src, text } = /** @type {HTMLScriptElement} */ (element("loader"));
  const script = part(`${program}-script`);
  const joined = script instanceof Blob && URL.createObjectURL(new Blob([script, text], { type: "text/javascript" }));
  if (joined) setTimeout(() => URL.revokeObjectURL(joined), 60_000);
  const worker = new Worker(joined || src);
  Promise.resolve(wasm instanceof Blob ? gunzip(wasm) : wasm)
    .then((binary) => worker.postMessage({ imports: joined ? [] : [script], binary, job }))
    .catch(() => worker.dispatchEvent(new Event("error")));
  return worker;
}

/** @param {MessageEvent<{imports: string[], binary: unknown, job: string}>} message */
function runJob({ data }) {
  importScripts(...data.imports);
  wasm_bindgen({ module_or_path: data.binary })
    .then(() => postMessage(wasm_bindgen.run_job(data.job, (share) => postMessage(share))))
    .catch(reportError);
}

/** @returns {string[]} */
function savedProjects() {
  try {
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(PROJECT_PREFIX) ? [localStorage[key]] : []));
  } catch {
    return []; // Storage is blocked.
  }
}

/**
 * A save is a project file, so it is offered just as it is.
 * @param {string} file
 * @param {boolean} unsaved
 * @returns {Node}
 */
function rescuedProject(file, unsaved) {
  let name = "Bruma";
  try {
    const { project, name: packedName } = JSON.parse(file);
    const { en, pt } = project?.name ?? packedName;
    name = (document.documentElement.lang === "en" ? (en ?? pt) : (pt ?? en)) ?? name;
  } catch {
    // An unreadable save is offered all the same.
  }
  const row = document.importNode(/** @type {HTMLTemplateElement} */ (element("rescue-project")).content, true);
  const href = URL.createObjectURL(new Blob([file], { type: "application/json" }));
  Object.assign(row.querySelector("a") ?? {}, { href, textContent: name, download: `${name}.bruma.json` });
  row.querySelector(".badge")?.toggleAttribute("hidden", !unsaved);
  return row;
}

/** @type {Loader["rescue"]} */
function rescue(cause, unsaved) {
  if (!element("rescue").hidden) return;
  // Hiding a dialog's parent would leave the rest of the page inert.
  document.querySelectorAll("dialog").forEach((dialog) => dialog.remove());
  element("loading").hidden = element("app").hidden = true;
  element("rescue").hidden = false;
  element("rescue-cause").textContent = cause;
  element("rescue-projects").append(
    ...unsaved.map((file) => rescuedProject(file, true)),
    ...[carried(), ...savedProjects()].flatMap((file) => (file ? [rescuedProject(file, false)] : [])),
  );
  element("rescue-retry").addEventListener("click", () => location.reload());
  element("rescue-restart").addEventListener("click", () => {
    // From Home, in case the page that was open is what stopped it.
    history.replaceState(null, "", "#/");
    location.reload();
  });
}

if (typeof document === "undefined") {
  addEventListener("message", runJob);
} else if (document.documentElement.className === "old-browser") {
  rescue(navigator.userAgent, []);
} else {
  startPage().catch((error) => rescue(String(error), []));
}
