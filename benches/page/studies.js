// Each kind of study at its example's size and at its largest.
import { execFileSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { aggregatePairwise, censored, randomPanel } from "../peer.js";
import { ARALIA, aralia } from "../trees.js";
import { answers, edit, fill, go, newStudy, paste, SYMBOLS, undoRedo } from "./actions.js";
import { repeat, report, reportTasks, slide, watchTasks } from "./timing.js";

/** @typedef {import("@playwright/test").Page} Page */

const [EXPERTS, ITEMS] = [200, 2000];

/**
 * @param {Page} page
 * @param {string} site
 */
export async function example(page, site) {
  await page.goto(`${site}#/example/ignition/study/1/answers`);
  await page.locator('[aria-rowindex="2"] [aria-colindex="4"]').click();
  report("Example: an answer typed, until painted", await repeat(page, edit(page)));
  await go(page, "Results");
  await page.locator("aside .mark").first().waitFor();
  report("Example: undo or redo on Results, until painted", await repeat(page, undoRedo(page)));
}

/**
 * @param {Page} page
 * @param {string} site
 */
export async function large(page, site) {
  const panel = randomPanel(EXPERTS, ITEMS);
  /** @param {string} selector */
  const click = async (selector) => {
    await page.locator(selector).first().click();
    return Number(await page.evaluate("window.painted"));
  };
  await newStudy(page, site, "Expert panel");
  await paste(page, answers("E", ITEMS, EXPERTS, SYMBOLS));
  await page.locator("dialog table").last().waitFor();
  report("Large: pasted, until the preview is painted", [Number(await page.evaluate("window.painted"))]);
  await click("dialog .primary");

  report("Large: Results opened", [await click(".tabs a[href$=results]")]);
  const top = await page.locator(".results > .data tbody tr").first().locator("td").nth(2).getAttribute("title");
  const started = Date.now();
  await go(page, "Can I trust it?");
  await page.locator(".finding:not(:empty)").waitFor();
  report("Large: every β and each expert left out, in the worker", [Date.now() - started]);

  await go(page, "Answers");
  await click('[aria-rowindex="2"] [aria-colindex="4"]');
  const aggregating = report("Large: aggregating all items", await repeat(page, edit(page, "Enter"), "judge"));
  const peer = Array.from({ length: 3 }, () => {
    const start = performance.now();
    const best = Math.max(...aggregatePairwise(panel));
    if (!(Math.abs(best - Number(top)) < 1e-9))
      throw new Error(`The page's top score is ${top}, and the peer's ${best}.`);
    return performance.now() - start;
  });
  const ratio = report("Large: the same, pair by pair in JavaScript", peer) / aggregating;
  report("Large: an answer typed, until painted", await repeat(page, edit(page, "Enter")));
  report("Large: an arrow key, until painted", await repeat(page, () => page.keyboard.press("ArrowDown")));
  report("Large: Page Down, until painted", await repeat(page, () => page.keyboard.press("PageDown")));
  const frames = await page.locator(".grid-frame").evaluate(async (frame) => {
    /** @type {number[]} */
    const stamps = [];
    for (let step = 0; step <= 120; step++) {
      frame.scrollBy(step < 60 ? 0 : 40, step < 60 ? 60 : 0);
      stamps.push(await new Promise(requestAnimationFrame));
    }
    return stamps.slice(1).map((stamp, index) => stamp - stamps[index]);
  });
  report("Large: a frame while scrolling", frames);
  report("Large: autosave", [
    Number(await page.evaluate('performance.getEntriesByName("save", "measure")[0].duration')),
  ]);

  const megabytes = Number(await page.evaluate("window.memory.buffer.byteLength")) / 1e6;
  const stored = Number(
    await page.evaluate("Object.values(localStorage).sort((p, q) => q.length - p.length)[0].length"),
  );
  console.log(`\nAggregation is ${ratio.toFixed(0)} times as fast as the peer's, with the same top score.`);
  console.log(`Peak wasm memory: ${megabytes.toFixed(0)} MB. Autosave: ${(stored / 1e3).toFixed(0)} k characters.`);
}

/**
 * @param {Page} page
 * @param {string} site
 */
export async function ultrasound(page, site) {
  await page.goto(`${site}#/example/ultrasound/study/2/answers`);
  await page.locator('[aria-rowindex="2"] [aria-colindex="4"]').click();
  report("Ultrasound: an answer typed, until painted", await repeat(page, edit(page, undefined, ["B", "A", "MA"])));
  await go(page, "How errors spread");
  await page.locator("aside .mark").first().waitFor();
  report("Ultrasound: undo or redo on the tree, until painted", await repeat(page, undoRedo(page)));
  await go(page, "In practice");
  await page.locator(".ties .fraction input").fill("3");
  await page.keyboard.press("Enter");
  await page.locator("aside .equations").first().waitFor();
  const multiply = async (/** @type {number} */ turn) => {
    await page.locator(".ties .fraction input").fill(String(4 + turn));
    await page.keyboard.press("Enter");
  };
  report("Ultrasound: a multiplier changed, until painted", await repeat(page, multiply));
}

/**
 * @param {Page} page
 * @param {string} site
 */
export async function factors(page, site) {
  const ratings = ["P", "RU", "R", "B", "O"];
  await newStudy(page, site, "Performance shaping factors");
  await fill(page, "Importance", answers("E", 600, 10, ["IR", "PC", "C", "MC", "CR"]));
  await fill(page, "Ratings", answers("I", 600, 50, ratings));
  await page.locator('[aria-rowindex="2"] [aria-colindex="4"]').first().click();
  report(
    "600 factors × 50 inspectors: a rating typed, until painted",
    await repeat(page, edit(page, undefined, ratings)),
  );
  await go(page, "Workplaces");
  await page.locator("aside .equations").first().waitFor();
  report("600 factors × 50 inspectors: undo or redo on Inspectors", await repeat(page, undoRedo(page)));
}

/**
 * Each step disturbs 30 later ones, and about a fifth of those pairs are links.
 * @param {Page} page
 * @param {string} site
 */
export async function procedure(page, site) {
  const disturbances = ["N", "N", "P", "A", "C"];
  await newStudy(page, site, "Procedure");
  await fill(page, "Answers", answers("E", 200, 10, ["Zero", "QZ", "MB", "B"]));
  await fill(page, "Dependence", answers("E", 200, 10, ["Zero", "B", "Mod", "A"]));
  const pairs = randomPanel(30, 200).flatMap((row, from) =>
    row.map((term, k) => [from + 1, from + 2 + 2 * k, disturbances[term % 5]]),
  );
  await fill(page, "Matrix", [["from", "to", "value"], ...pairs.filter(([, to]) => Number(to) <= 200)]);
  await page.locator('[aria-rowindex="2"] [aria-colindex="5"]').click();
  await page.waitForTimeout(1000);
  await watchTasks(page);
  report("200 steps: a disturbance typed, until painted", await repeat(page, edit(page, "ArrowRight", ["C", "A"])));
  for (const tab of ["How errors spread", "What if"]) {
    const started = Date.now();
    await go(page, tab);
    await page.getByText("simulated with").first().waitFor();
    report(`200 steps: ${tab}, simulated in the worker`, [Date.now() - started]);
  }
  await reportTasks(page, "200 steps");
}

/**
 * @param {Page} page
 * @param {string} site
 */
export async function bowtie(page, site) {
  await page.goto(`${site}#/example/pipeline`);
  await page.locator(".canvas .mark[data-key='4']").click();
  report("Pipeline: a barrier switched, until painted", await repeat(page, () => page.keyboard.press("o")));
  await go(page, "Fuzzy gates");
  await go(page, "Rule bases");
  await page.getByRole("radio", { name: "Edit" }).check();
  await page.locator('[aria-rowindex="2"] [aria-colindex="3"]').first().click();
  await page.locator(".two-figures figure").first().scrollIntoViewIfNeeded();
  report(
    "Pipeline: a rule typed, until both 101 × 101 surfaces are painted",
    await repeat(page, edit(page, undefined, ["low", "high", "moderate"])),
  );
  await page.getByRole("radio", { name: "Audit and calibration" }).check();
  const started = Date.now();
  await page.getByRole("button", { name: "Calibrate", exact: true }).click();
  await page.getByRole("button", { name: "Use the calibrated one" }).waitFor();
  report("Pipeline: a Mamdani gate calibrated, in the worker", [Date.now() - started]);
}

/**
 * @param {Page} page
 * @param {string} site
 */
export async function life(page, site) {
  await page.goto(`${site}#/example/two-sources`);
  await slide(page, "Two sources: the cursor moved");
  await newStudy(page, site, "Life (Weibull and others)");
  await go(page, "Curves");
  await slide(page, "A typed curve: a slider moved");
  await go(page, "Records");
  await page.locator(".toolbar button").first().click();
  const file = join(mkdtempSync(join(tmpdir(), "bruma-")), "life.csv");
  writeFileSync(file, censored(1e6));
  await watchTasks(page);
  let started = Date.now();
  await page.locator("dialog input[type=file]").setInputFiles(file);
  await page.locator("dialog table").last().waitFor();
  report("A million records: read, in parts", [Date.now() - started]);
  started = Date.now();
  await page.locator("dialog .primary").click();
  await go(page, "Fit");
  await page.locator(".drawing svg").waitFor({ timeout: 120_000 });
  report("A million records: fitted three ways, in the worker", [Date.now() - started]);
  await reportTasks(page, "A million records");
}

/**
 * The hard Aralia trees in the worker, beside the command line.
 * @param {Page} page
 * @param {string} site
 */
export async function trees(page, site) {
  for (const name of ARALIA.slice(-3)) {
    await page.goto(site);
    await page.locator("#app .home input[type=file]").setInputFiles(aralia(name));
    await page.locator("dialog .primary").click();
    let started = performance.now();
    await page.locator(".finding:not(:empty)").waitFor({ timeout: 120_000 });
    report(`${name}: every gate's value, in the worker`, [performance.now() - started]);
    started = performance.now();
    await go(page, "Results");
    await page.locator(".data").first().waitFor({ timeout: 120_000 });
    const wasm = performance.now() - started;
    await go(page, "Tables");
    started = performance.now();
    execFileSync("target/release/bruma", ["tree", aralia(name)]);
    report(`${name}: the top event, in the worker; ${(wasm / (performance.now() - started)).toFixed(1)} × native`, [
      wasm,
    ]);
  }
}
