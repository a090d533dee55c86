// What a user does in the page.
import { randomPanel, TERMS } from "../peer.js";

/** @typedef {import("@playwright/test").Page} Page */

export const SYMBOLS = TERMS.map((term) => term.symbol);

/**
 * Types a new answer into the cursor's cell, and moves to the next row or back.
 * @param {Page} page
 * @param {string} [leave]
 * @param {string[]} [symbols]
 */
export const edit =
  (page, leave, symbols = SYMBOLS) =>
  async (/** @type {number} */ round) => {
    await page.keyboard.type(symbols[round % symbols.length]);
    await page.evaluate("window.painted");
    await page.keyboard.press(leave ?? (round % 2 ? "ArrowLeft" : "ArrowRight"));
  };

/** @param {Page} page */
export const undoRedo = (page) => (/** @type {number} */ round) =>
  page.keyboard.press(round % 2 ? "ControlOrMeta+Y" : "ControlOrMeta+Z");

/**
 * @param {Page} page
 * @param {string} name
 */
export const go = (page, name) => page.getByRole("link", { name, exact: true }).click();

/**
 * @param {Page} page
 * @param {string} site
 * @param {string} kind The heading of its card, or a part of that.
 */
export async function newStudy(page, site, kind) {
  await page.goto(site);
  for (const selector of ["#app .home .primary", "dialog .primary", `.kind:has(h2:has-text("${kind}")) .primary`])
    await page.locator(selector).click();
}

/**
 * Opens a grid's import, and pastes into it.
 * @param {Page} page
 * @param {unknown[][]} rows
 * @param {string} [list] Which of the tab's grids, if not the first.
 */
export async function paste(page, rows, list) {
  await page
    .locator(`${list ? `[aria-label="${list}"] ` : ""}.toolbar button`)
    .first()
    .click();
  await page.evaluate((text) => navigator.clipboard.writeText(text), rows.map((row) => row.join("\t")).join("\n"));
  await page.keyboard.press("ControlOrMeta+V");
}

/**
 * @param {Page} page
 * @param {string | undefined} tab
 * @param {unknown[][]} rows
 * @param {string} [list]
 */
export async function fill(page, tab, rows, list) {
  if (tab) await go(page, tab);
  await paste(page, rows, list);
  await page.locator("dialog .actions .primary").click();
}

/**
 * @param {string} header
 * @param {number} rows
 * @param {number} people
 * @param {string[]} symbols
 */
export function answers(header, rows, people, symbols) {
  const panel = randomPanel(people, rows);
  const cells = panel.map((row, item) => [item + 1, ...row.map((term) => symbols[term % symbols.length])]);
  return [["id", ...panel[0].map((_, person) => `${header}${person + 1}`)], ...cells];
}

/**
 * @param {Page} page
 * @param {number} row
 * @param {number} column
 * @param {string} text
 */
export async function typeInto(page, row, column, text) {
  await page
    .locator(`[aria-rowindex="${row + 2}"] [aria-colindex="${column + 2}"]`)
    .first()
    .click();
  await page.keyboard.type(text);
  await page.keyboard.press("Enter");
  await page.locator(".save-state", { hasText: "Saved" }).waitFor();
}
