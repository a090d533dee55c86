// The only code that knows where the app's parts are. It starts the page and its offline copy, and it is
// the worker's script too.
// It also shows the rescue page, which must work when the WebAssembly does not.

/**
 * What the Rust code exports.
 * @typedef {object} App
 * @property {(options: {module_or_path: Parts["module"]}) => Promise<unknown>} default
 * @property {(loader: Loader) => void} start
 * @property {(job: string, progress: (share: number) => void) => string} run_job
 */

/**
 * What the Rust code imports, in `src/browser/loader.rs`.
 * @typedef {object} Loader
 * @property {(binary: "app" | "workbook", job: string) => Worker} spawn Numbers report progress, a string the outcome.
 * @property {(report: (offline: string) => void) => void} watchOffline Reports `offline`, as JSON, when it changes.
 * @property {() => void} update
 * @property {() => void} install
 * @property {(cause: string, unsaved: string[]) => void} rescue
 */

/** @typedef {{script: string, module: WebAssembly.Module | string}} Parts A binary, compiled or by its address. */

const PROJECT_PREFIX = "bruma:project:";

/**
 * @param {Parts} parts
 * @returns {Promise<App>}
 */
async function instantiate({ script, module }) {
  const app = await import(script);
  await app.default({ module_or_path: module });
  return app;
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

/** @returns {Promise<Parts>} */
async function fetchParts() {
  /** @param {string} id */
  const address = (id) => /** @type {HTMLLinkElement} */ (element(id)).href;
  const response = await fetch(address("app-wasm"));
  if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
  // Streaming needs the right media type, which not every static host sends.
  const streams = response.headers.get("Content-Type") === "application/wasm";
  const module = streams ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
  return { script: address("app-script"), module: await module };
}

const offline = { ready: false, failed: false, update: false, installable: false };
/** @type {(Event & {prompt?: () => void}) | undefined} */
let installOffer;
/** @type {(offline: string) => void} */
let reportOffline = () => {};

/** @param {Partial<typeof offline>} change */
function noteOffline(change) {
  reportOffline(JSON.stringify(Object.assign(offline, change)));
}

/** @param {string} release */
async function keepOffline(release) {
  const { serviceWorker, locks } = navigator;
  // While this tab is open, the service worker keeps its release.
  locks.request(`bruma ${new URL("./", location.href)} ${release}`, { mode: "shared" }, () => new Promise(() => {}));
  let controlled = Boolean(serviceWorker.controller);
  serviceWorker.addEventListener("controllerchange", () => {
    noteOffline({ ready: true, update: controlled });
    controlled = true;
  });
  const registration = await serviceWorker.register("sw.js");
  const look = () => {
    const { active, waiting, installing } = registration;
    const update = offline.update || Boolean(active && waiting);
    noteOffline({ ready: Boolean(active), failed: !(active || waiting || installing), update });
    for (const worker of [installing, waiting])
      worker?.addEventListener("statechange", () => setTimeout(look), { once: true });
  };
  registration.addEventListener("updatefound", look);
  look();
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

async function startPage() {
  document.documentElement.lang = navigator.language.startsWith("pt") ? "pt-BR" : "en";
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
  const release = /** @type {HTMLMetaElement} */ (element("release")).content;
  const [script, module] = [".js", "_bg.wasm"].map((end) => new URL(`workbook-${release}${end}`, location.href).href);
  const parts = await fetchParts();
  const app = await instantiate(parts);
  element("loading").hidden = true;
  app.start({
    spawn(binary, job) {
      const worker = new Worker(import.meta.url, { type: "module" });
      worker.postMessage({ parts: binary === "app" ? parts : { script, module }, job });
      return worker;
    },
    watchOffline(report) {
      reportOffline = report;
      noteOffline({});
    },
    update,
    install() {
      installOffer?.prompt?.();
      noteOffline({ installable: false });
    },
    rescue,
  });
  keepOffline(release).catch(() => noteOffline({ failed: true }));
}

/** @param {MessageEvent<{parts: Parts, job: string}>} message */
function runJob({ data }) {
  instantiate(data.parts)
    .then((app) => postMessage(app.run_job(data.job, (share) => postMessage(share))))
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
    ...savedProjects().map((file) => rescuedProject(file, false)),
  );
  element("rescue-restart").addEventListener("click", () => {
    // From Home, in case the page that was open is what stopped it.
    history.replaceState(null, "", "#/");
    location.reload();
  });
}

if (typeof document === "undefined") {
  addEventListener("message", runJob);
} else {
  startPage().catch((error) => rescue(String(error), []));
}
