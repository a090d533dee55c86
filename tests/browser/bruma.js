// What the browser tests share: the served site, and a user's basic moves.
import { readFileSync } from "node:fs";

import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";

import { serve } from "../../scripts/serve.js";

export { expect };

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
    async ({ context, site }, use) => {
      const faults = [];
      context.on("console", (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()));
      context.on("weberror", (error) => faults.push(String(error.error())));
      context.on(
        "request",
        (request) => new URL(request.url()).origin === new URL(site).origin || faults.push(request.url()),
      );
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

export const fixture = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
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

export async function openFile(page, name, content) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Open a file").click()]);
  await chooser.setFiles({ name, mimeType: "application/json", buffer: Buffer.from(content) });
}

/** No finding by axe, no sideways scroll, and no figure's text outside its figure. */
export async function expectSound(page, screen) {
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
  const { violations } = await new AxeBuilder({ page }).withTags(tags).setLegacyMode().analyze();
  const findings = violations.map(
    ({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`,
  );
  const layout = await page.evaluate(() => {
    const clipped = [...document.querySelectorAll(".drawing text")].filter((text) => {
      const [own, frame] = [text, text.closest("svg")].map((element) => element.getBoundingClientRect());
      return own.left < frame.left || own.right > frame.right || own.top < frame.top || own.bottom > frame.bottom;
    });
    const wide = [document.documentElement, ...document.querySelectorAll("dialog")].filter(
      (element) => element.scrollWidth > element.clientWidth,
    );
    return [
      ...clipped.map((text) => `clipped: ${text.textContent}`),
      ...wide.map((element) => `wide: ${element.tagName}`),
    ];
  });
  expect.soft([...findings, ...layout], screen).toEqual([]);
}
