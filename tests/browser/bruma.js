// What the browser tests share: the served site, and a user's basic moves.
import { readFileSync } from "node:fs";

import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";

import { serve } from "../../scripts/serve.js";

export { expect };

function watch(context, site, faults) {
  context.on("console", (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()));
  context.on("weberror", (error) => faults.push(String(error.error())));
  context.on(
    "request",
    (request) => new URL(request.url()).origin === new URL(site).origin || faults.push(request.url()),
  );
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await serve();
      await use(site.url);
      site.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site),
  // Every test fails on an error in the console or a request to another origin, unless it clears this list.
  faults: [
    async ({ context, baseURL }, use) => {
      const faults = [];
      watch(context, baseURL, faults);
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
  // Opens a page in another person's browser.
  someoneElse: async ({ browser, site, faults }, use) => {
    const contexts = [];
    await use(async (options) => {
      contexts.push(await browser.newContext(options));
      watch(contexts.at(-1), site, faults);
      return contexts.at(-1).newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});

export const fixture = (path, encoding = "utf8") => readFileSync(new URL(`../${path}`, import.meta.url), encoding);
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const link = (page, name) => page.getByRole("link", { name, exact: true });
export const sheet = (page, name) => page.getByRole("group", { name, exact: true });
export const saved = (page) => expect(page.locator(".save-state")).toHaveText("Saved");

/** Rows and columns count from 0, without the header and the row numbers. */
export const cell = (grid, row, column) => grid.locator(`[aria-rowindex="${row + 2}"] [aria-colindex="${column + 2}"]`);

export const expectRow = (grid, row, texts) =>
  expect(grid.locator(`[aria-rowindex="${row + 2}"] [role=gridcell]`)).toHaveText(texts);

export const tableRows = (page, name) => page.getByRole("table", { name, exact: true }).locator("tbody tr");

export async function newProject(page, name) {
  await page.goto("./");
  await button(page, "New project").click();
  await page.getByRole("textbox", { name: "Name" }).fill(name);
  await page.keyboard.press("Enter");
}

export async function newPanel(page, name = "Review") {
  await newProject(page, name);
  await button(page, "Add an expert panel").click();
}

export async function paste(page, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+V");
}

export async function previewImport(page, list, text) {
  await button(sheet(page, list), "Paste or import").click();
  await paste(page, text);
}

export async function importInto(page, list, text) {
  await previewImport(page, list, text);
  await button(page, "Import").click();
}

/** Three items on the ignition scale. */
export async function smallPanel(page, name) {
  await newPanel(page, name);
  await importInto(page, "Answers", "id,E1,E2\na,Z,B\nb,MA,C\nc,M,A");
  await saved(page);
  return sheet(page, "Answers");
}

export async function type(page, target, text) {
  await target.click();
  await page.keyboard.type(text);
  await page.keyboard.press("Enter");
}

export async function download(page, control) {
  const [file] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

/** `files` maps names to contents. */
export async function chooseFiles(page, label, files) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, label).click()]);
  await chooser.setFiles(
    Object.entries(files).map(([name, content]) => ({ name, mimeType: "", buffer: Buffer.from(content) })),
  );
}

export const openFile = (page, name, content) => chooseFiles(page, "Open a file", { [name]: content });
export const field = (page, name) => page.getByRole("textbox", { name, exact: true });

export const select = (page, name) => page.getByRole("combobox", { name, exact: true });

export async function set(page, name, value) {
  await field(page, name).fill(value);
  await page.keyboard.press("Enter");
}

/** Opens a page or a study from the sidebar, which a phone keeps in a drawer. */
export async function openPage(page, name) {
  const sidebar = page.locator(".sidebar");
  await sidebar.waitFor({ state: "attached" });
  if (await sidebar.isHidden()) await page.locator("#open-sidebar").click();
  await link(sidebar, name).click();
}

/** Chooses from the menu beside a study's name. */
export async function studyAction(page, name) {
  await page.locator(".study-head summary").click();
  await page.locator(".study-head .menu").getByText(name, { exact: true }).click();
}

/** The ids of the examples, in the order of the course. */
export const EXAMPLES = [
  "tank-farm",
  "unit-register",
  "tank-overfill",
  "ignition",
  "pump-seals",
  "pump-life",
  "pump-fleet",
  "two-sources",
  "ultrasound",
  "vibration",
  "pipeline",
  "offshore-review",
];

export async function makeLink(page) {
  await openPage(page, "Questionnaire");
  await button(page, "Make the link").click();
  return field(page, "Link to the questionnaire").inputValue();
}

/** Answers a questionnaire in its grid, and returns the reply's link. `answers` are "item: word". */
export async function reply(page, address, name, answers) {
  await page.goto(address);
  if (name) await field(page, "Your name or code").fill(name);
  await button(page, "Start").click();
  for (const answer of answers) await page.getByRole("radio", { name: answer, exact: true }).check();
  await button(page, "Review and send").click();
  return field(page, "Your reply, as a link").inputValue();
}

/** The field of a number question for the "Low", "High" or "Best" value. */
export const valueField = (page, name) => page.getByRole("textbox", { name: new RegExp(`^${name} value`) });

/**
 * Answers a questionnaire of number questions as an expert does on a phone, and returns the reply's link. `answers` has
 * `[low, best, high]` for each question in turn, or `null` to skip one. A second round takes no `name`.
 */
export async function replyWithNumbers(page, address, name, answers) {
  await page.goto(address);
  if (name) await field(page, "Your name or code").fill(name);
  await button(page, "Start").click();
  for (const [index, answer] of answers.entries()) {
    if (index > 0) await page.locator(".steps > button").last().click();
    await expect(page.locator(".question + .hint")).toContainText(`Item ${index + 1} of`);
    if (!answer) continue;
    const [Low, Best, High] = answer;
    for (const [which, value] of Object.entries({ Low, High, Best })) await valueField(page, which).fill(String(value));
    await expect(page.locator(".said")).toBeVisible();
  }
  await button(page, "Review and send").click();
  return field(page, "Your reply, as a link").inputValue();
}

/** No finding by axe, no sideways scroll, and no figure's text outside its figure. SHOTS names a folder for screenshots. */
export async function expectSound(page, screen) {
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
  const { violations } = await new AxeBuilder({ page }).withTags(tags).setLegacyMode().analyze();
  const findings = violations.map(
    ({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary.replace(/\s+/g, " ")}`,
  );
  const layout = await page.evaluate(() => {
    const clipped = [...document.querySelectorAll(".drawing text")].filter((text) => {
      const [label, frame] = [text, text.closest("svg")].map((element) => element.getBoundingClientRect());
      return (
        label.left < frame.left || label.right > frame.right || label.top < frame.top || label.bottom > frame.bottom
      );
    });
    const wide = [document.documentElement, ...document.querySelectorAll("dialog")].filter(
      (element) => element.scrollWidth > element.clientWidth,
    );
    return [
      ...clipped.map((text) => `clipped: ${text.textContent}`),
      ...wide.map((element) => `wide: ${element.tagName}`),
    ];
  });
  if (process.env.SHOTS)
    await page.screenshot({
      path: `${process.env.SHOTS}/${base.info().titlePath[1].replace(/\W+/g, "-")}-${screen.replace(/\W+/g, "-")}.png`,
      fullPage: true,
    });
  expect.soft([...findings, ...layout], screen).toEqual([]);
}

export const csv = (text) => {
  const [header, ...rows] = text
    .replace("\ufeff", "")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(header.map((name, column) => [name, row[column]])));
};

export async function ranking(page) {
  await link(page, "Results").click();
  const table = page.locator(".results > .data");
  return csv((await download(page, button(table, "Download CSV"))).bytes.toString());
}

export const box = (page, name) => page.locator(`.canvas .mark[aria-label^="${name}"]`);

/** Presses a key, then types and enters each text. */
export async function key(page, name, ...texts) {
  await page.keyboard.press(name);
  for (const text of texts) {
    await expect(page.locator(".canvas input")).toBeFocused();
    await page.keyboard.type(text);
    await page.keyboard.press("Enter");
  }
}

/** Opens one of a study's tabs, and then one of the screens that its second row offers. */
export async function openTab(page, tab, screen) {
  await link(page.locator("nav.tabs").first(), tab).click();
  if (screen) await link(page.locator("nav.screens"), screen).click();
}

/** Takes a figure from its Download menu, as "SVG" or "PNG". `frame` holds the figure; the first one there is taken. */
export async function downloadFigure(page, frame, format) {
  await frame.locator(".downloads > summary").first().click();
  return download(page, button(frame, `Download ${format}`).first());
}
