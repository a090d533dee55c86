// What a first visit downloads, and how long an expert waits for it.
import { readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";

import { serve } from "../../scripts/serve.js";
import { weigh } from "../../scripts/weigh.js";

/**
 * @param {import("@playwright/test").Page} page
 * @param {string} site
 */
export async function arrival(page, site) {
  const row = (/** @type {string} */ what, /** @type {number} */ bytes) =>
    console.log(`| ${what}, gzipped | ${(bytes / 1e3).toFixed(0)} kB |  |`);
  row("Sent before the first figure", await weigh(page, site));
  const sizes = readdirSync("dist").map((file) => gzipSync(readFileSync(`dist/${file}`)).length);
  row(
    "The whole site, with the workbook binary",
    sizes.reduce((sum, size) => sum + size),
  );
}

/**
 * Opens a released questionnaire's link at 400 kbit/s, with 400 ms for each round trip and a CPU four times slower.
 * @param {import("@playwright/test").Page} page
 * @param {URL} [folder] The site's files.
 */
async function openOnWeakSignal(page, folder) {
  const { fragment } = JSON.parse(readFileSync("tests/formats/questionnaire/1.link-and-draft.json", "utf8"));
  const host = await serve(folder, { gzip: true });
  const phone = await page.context().newCDPSession(page);
  const signal = { offline: false, latency: 400, downloadThroughput: 50_000, uploadThroughput: 50_000 };
  await phone.send("Network.enable");
  await phone.send("Network.emulateNetworkConditions", signal);
  await phone.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  const start = performance.now();
  await page.goto(host.url + fragment, { waitUntil: "commit" });
  await page.getByRole("textbox", { name: "Your name or code" }).waitFor({ timeout: 300_000 });
  const seconds = (performance.now() - start) / 1000;
  await page.evaluate("navigator.serviceWorker.ready.then(() => {})");
  host.close();
  return { seconds, kilobytes: host.bytesSent() / 1000 };
}

/**
 * `BEFORE` may name the folder of another build of the site, to measure beside this one.
 * @param {import("@playwright/test").Page} page
 */
export async function questionnaire(page) {
  const now = await openOnWeakSignal(page);
  console.log(`| The first question, on a weak signal | ${now.seconds.toFixed(1)} s |  |`);
  console.log(`| All that the expert's phone fetches, gzipped | ${now.kilobytes.toFixed(0)} kB |  |`);
  if (!process.env.BEFORE) return;
  const before = await openOnWeakSignal(page, pathToFileURL(`${process.env.BEFORE}/`));
  const ratio = (before.seconds / now.seconds).toFixed(1);
  console.log(
    `| The other build: ${before.kilobytes.toFixed(0)} kB, ${ratio} × as slow | ${before.seconds.toFixed(1)} s |  |`,
  );
}
