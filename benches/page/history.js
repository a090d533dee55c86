// A work-order history of a large site.
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { report, reportTasks, watchTasks } from "./timing.js";

const [ORDERS, TAGS, DAYS] = [200_000, 5_000, 2_192];
const MODES = ["Seal leak", "Bearing", "Vibration", "Coupling", "Motor"];

/** Illustrative orders, as SAP exports them, spread over six years from 2019. */
export function orders(count = ORDERS) {
  let state = 19;
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  /** @param {number} day */
  const dateAndTime = (day) => {
    const iso = new Date(Date.UTC(2019, 0, 1) + day * 86_400_000).toISOString();
    return `${iso.slice(8, 10)}.${iso.slice(5, 7)}.${iso.slice(0, 4)},${iso.slice(11, 19)}`;
  };
  const lines = ["Order,Order type,Functional location,Malfunction start,Time,Malfunction end,Time,Damage,Cost"];
  for (let row = 0; row < count; row++) {
    const start = DAYS * random();
    const what = [4_000_000 + row, random() < 0.9 ? "Corrective" : "Preventive", `P-${Math.floor(TAGS * random())}`];
    const details = [MODES[Math.floor(MODES.length * random())], (5_000 * random()).toFixed(2)];
    lines.push([...what, dateAndTime(start), dateAndTime(start + 2 * random()), ...details].join(","));
  }
  return lines.join("\n");
}

/**
 * @param {import("@playwright/test").Page} page
 * @param {string} site
 */
export async function history(page, site) {
  const file = join(mkdtempSync(join(tmpdir(), "bruma-")), "orders.csv");
  writeFileSync(file, orders());
  await page.goto(site);
  await watchTasks(page);
  let started = Date.now();
  await page.locator("#app .home input[type=file]").setInputFiles(file);
  await page.locator("dialog .primary:enabled", { hasText: "Import" }).waitFor({ timeout: 120_000 });
  report("200,000 orders: read, in parts", [Date.now() - started]);
  started = Date.now();
  await page.locator("dialog .actions .primary").click();
  await page.locator(".drawing svg").first().waitFor({ timeout: 120_000 });
  report("200,000 orders: analysed, in the worker", [Date.now() - started]);
  await reportTasks(page, "200,000 orders");
}
