// One edit on every tab of every example, and of studies ten times their size.
import { censored } from "../peer.js";
import { answers, fill, go, newStudy, SYMBOLS, typeInto, undoRedo } from "./actions.js";
import { repeat, report } from "./timing.js";

/** @typedef {import("@playwright/test").Page} Page */

/**
 * Makes one edit, and then undoes and redoes it on each tab of the study. Only the slowest tab is reported.
 * @param {Page} page
 * @param {string} what
 */
async function slowestTab(page, what) {
  /** @type {{name: string | null, times: number[]}[]} */
  const tabs = [];
  const measure = async (/** @type {import("@playwright/test").Locator} */ tab) => {
    await tab.click();
    await tab.and(page.locator("[aria-current]")).waitFor();
    await page.locator(".job:visible").first().waitFor({ state: "detached" });
    const times = (await repeat(page, undoRedo(page), undefined, 6)).toSorted((p, q) => p - q);
    tabs.push({ name: await tab.textContent(), times });
  };
  for (const tab of await page.locator(".study-head .tabs a").all()) {
    await measure(tab);
    for (const screen of (await page.locator(".screens a").all()).slice(1)) await measure(screen);
  }
  const { name, times } = tabs.toSorted((p, q) => q.times[2] - p.times[2])[0];
  report(`${what}: its slowest tab, ${name}`, times);
}

/**
 * For each study that is timed: its example and place, and a cell to type in, as its tab, row, column and text.
 * @type {[string, number, string, number, number, string][]}
 */
const EDITS = [
  ["ignition", 1, "1/answers", 0, 2, "C"],
  ["ultrasound", 1, "1/ratings", 0, 2, "P"],
  ["ultrasound", 2, "2/dependence", 2, 3, "C"],
  ["vibration", 1, "1/ratings", 0, 2, "P"],
  ["vibration", 2, "2/answers", 1, 2, "A"],
  ["pipeline", 1, "1/barriers", 0, 3, "0.02"],
  ["tank-farm", 1, "2/answers", 0, 2, "P3"],
  ["tank-overfill", 1, "2/answers", 0, 2, "P1"],
  ["offshore-review", 1, "3/answers", 2, 2, "P1"],
  ["offshore-review", 2, "3/answers", 2, 2, "P1"],
  ["two-sources", 1, "1/sources", 0, 2, "6"],
  ["two-sources", 3, "3/sources", 0, 1, "Field"],
  ["pump-life", 1, "1/records", 0, 0, "900"],
];

/**
 * @param {Page} page
 * @param {string} site
 */
export async function examples(page, site) {
  for (const [id, study, tab, row, column, text] of EDITS) {
    await page.goto(`${site}#/example/${id}/study/${tab}`);
    await typeInto(page, row, column, text);
    await page.locator(`.sidebar a[href$="study/${study}"]`).click();
    await page.locator(`.sidebar a[href$="study/${study}"][aria-current]`).waitFor();
    await slowestTab(page, `${id}, study ${study}`);
  }
}

/**
 * Each kind of study at ten times the size of its largest example, or more.
 * @param {Page} page
 * @param {string} site
 */
export async function tenfold(page, site) {
  const count = (/** @type {number} */ length) => Array.from({ length }, (_, k) => k + 1);
  const layers = (/** @type {string} */ name, /** @type {number} */ length) =>
    count(length)
      .map((k) => `${name}.${k} = 0.05 0.1 0.2`)
      .join("; ");
  const reading = (/** @type {number} */ k) => [
    k % 2 ? "A" : "B",
    k / 80,
    1 - Math.exp(-((k / 1200) ** 3)) + (k % 7) / 1e4,
  ];
  const branch = (/** @type {number} */ k) => [
    `G${k}`,
    k % 2 ? "OR" : "AND",
    k < 20 ? `G${2 * k} G${2 * k + 1}` : `E${k} E${k + 1} E${k + 30}`,
  ];
  const cause = (/** @type {number} */ k) => [
    `T${k}`,
    0.1,
    layers(`P${k}`, 3),
    `C${k % 10}`,
    layers(`M${k % 10}`, 3),
    1e-5,
  ];
  /**
   * @param {string} what
   * @param {[number, number, string]} cell
   */
  const time = async (what, ...cell) => {
    await typeInto(page, ...cell);
    await slowestTab(page, what);
  };

  await newStudy(page, site, "Expert panel");
  await fill(page, "Answers", answers("E", 350, 14, SYMBOLS));
  await time("350 items", 0, 2, "-");

  await newStudy(page, site, "Performance shaping factors");
  await fill(page, "Importance", answers("E", 600, 10, ["IR", "PC", "C", "MC", "CR"]));
  await fill(page, "Ratings", answers("I", 600, 5, ["P", "RU", "R", "B", "O"]));
  await time("600 factors", 0, 2, "-");

  await newStudy(page, site, "Procedure");
  await fill(page, "Answers", answers("E", 160, 10, ["QZ", "MB", "B"]));
  await time("160 steps", 0, 2, "-");

  await newStudy(page, site, "Bowtie");
  const header = ["Cause", "Frequency", "Layers", "Consequence", "Mitigating layers", "Tolerable"];
  await fill(page, "Register", [header, ...count(30).map(cause)]);
  await time("30 threats", 0, 4, "0.2");

  await newStudy(page, site, "Fault and event trees");
  await go(page, "Tables");
  await page.locator(".within a").nth(1).click();
  await fill(page, undefined, [["code", "type", "inputs"], ...count(39).map(branch)]);
  await fill(page, "Events", [["code", "value"], ...count(71).map((k) => [`E${k}`, "0.005 0.01 0.03"])]);
  await time("110 gates and events", 0, 3, "0.02");

  await newStudy(page, site, "Life (Weibull and others)");
  const records = censored(400)
    .trim()
    .split("\n")
    .map((row) => row.split(","));
  await fill(page, "Records", records);
  await time("400 records", 0, 0, "900");

  await newStudy(page, site, "Sources compared");
  const readings = count(2400)
    .map(reading)
    .filter((row) => Number(row[2]) < 1);
  await fill(page, undefined, [["source", "x", "probability"], ...readings], "Readings");
  await time("2,400 readings", 0, 1, "Field");
}
