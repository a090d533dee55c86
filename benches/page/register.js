// A large site's register: 2,000 scenarios, 200 top events and 500 barriers.
import { largeRegister } from "../register.js";
import { fill, go, newStudy, undoRedo } from "./actions.js";
import { repeat, report } from "./timing.js";

/** @typedef {import("@playwright/test").Page} Page */

const ROUNDS = 12;
const [FREQUENCY_COLUMN, PFD_COLUMN] = [4, 3];

/**
 * Types a new number into each of a column's first cells.
 * @param {Page} page
 * @param {number} column
 */
async function typeNumbers(page, column) {
  await page.locator(`[aria-rowindex="2"] [aria-colindex="${column + 2}"]`).click();
  const enter = async (/** @type {number} */ round) => {
    await page.keyboard.type(`0.0${round + 21}`);
    await page.evaluate("window.painted");
    await page.keyboard.press("Enter");
  };
  return repeat(page, enter, undefined, ROUNDS);
}

/**
 * Opens a screen several times, coming from the diagram.
 * @param {Page} page
 * @param {string[]} links The way to it. The last is timed.
 */
function open(page, ...links) {
  const visit = async () => {
    for (const name of ["Bowtie 1", "Diagram", ...links]) {
      await page.evaluate("window.painted");
      await page.locator("nav, .sidebar").getByRole("link", { name, exact: true }).first().click();
    }
  };
  return repeat(page, visit, undefined, 5);
}

/**
 * @param {Page} page
 * @param {string} site
 */
export async function register(page, site) {
  const timeUndo = async (/** @type {string} */ screen) =>
    report(`2,000 scenarios: an edit undone in ${screen}`, await repeat(page, undoRedo(page), undefined, ROUNDS));

  await newStudy(page, site, "Bowtie");
  await fill(page, "Register", largeRegister());
  await page.locator(".save-state", { hasText: "Saved" }).waitFor();
  report("2,000 scenarios: a frequency typed in the register", await typeNumbers(page, FREQUENCY_COLUMN));
  await go(page, "Barriers");
  report("2,000 scenarios: a PFD typed in the barrier register", await typeNumbers(page, PFD_COLUMN));
  await go(page, "Diagram");
  await page.locator('.canvas .mark[aria-label*="trips"]').first().click();
  const switchBarrier = () => page.keyboard.press("o");
  report("2,000 scenarios: a barrier switched on the diagram", await repeat(page, switchBarrier, undefined, ROUNDS));

  report("2,000 scenarios: the verdicts opened", await open(page, "Results"));
  await timeUndo("the verdicts");
  report("2,000 scenarios: the risk matrix opened", await open(page, "Results", "Risk"));
  await timeUndo("the risk matrix");
  report("2,000 scenarios: the gaps opened", await open(page, "Gaps"));
  await timeUndo("the gaps");

  await page.locator(".save-state", { hasText: "Saved" }).waitFor();
  const characters = await page.evaluate(() => Object.values(localStorage).join("").length);
  console.log(`| 2,000 scenarios: the autosave | ${Math.round(characters / 1000)} thousand characters |  |`);
}
