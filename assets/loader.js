// The only code that knows where the app's parts are. It starts the page, and it is the worker's script too.
// It also shows the rescue page, which must work when the WebAssembly does not.

/**
 * What the Rust code exports.
 * @typedef {object} App
 * @property {(options: {module_or_path: WebAssembly.Module}) => Promise<unknown>} default
 * @property {(loader: Loader) => void} start
 * @property {(job: string, progress: (share: number) => void) => string} run_job
 */

/**
 * What the Rust code imports, in `src/browser/loader.rs`.
 * @typedef {object} Loader
 * @property {(job: string) => Worker} spawn Runs a job. Numbers report its progress, and a string is its outcome.
 * @property {(cause: string, unsaved: string[]) => void} rescue
 */

/** @typedef {{script: string, module: WebAssembly.Module}} Parts */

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

async function startPage() {
  document.documentElement.lang = navigator.language.startsWith("pt") ? "pt-BR" : "en";
  // Running out of memory or stack stops the app without passing through its panic hook.
  addEventListener("error", ({ error }) => {
    if (error instanceof WebAssembly.RuntimeError || error instanceof RangeError) rescue(String(error), []);
  });
  const parts = await fetchParts();
  const app = await instantiate(parts);
  element("loading").hidden = true;
  app.start({
    spawn(job) {
      const worker = new Worker(import.meta.url, { type: "module" });
      worker.postMessage({ parts, job });
      return worker;
    },
    rescue,
  });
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
