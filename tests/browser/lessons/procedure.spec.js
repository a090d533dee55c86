// The lessons of the ultrasound and vibration examples, done as a trainee would.
import { button, expect, openTab, set, tableRows, test } from "../bruma.js";
import { done, next, predict, promised } from "./trainee.js";

const bar = (page, name) => page.locator(`.chart .mark[aria-label^="${name}"]`).first();

test("the lesson of ultrasound leads through both studies, and what it says is so", async ({ page }) => {
  await page.goto("#/example/ultrasound");
  await next(page);
  await expect(tableRows(page, "Inspectors")).toContainText([/0\.740.*Met/, /0\.736.*Met/, /0\.793.*Met/]);
  await bar(page, "Inspector 3").click();
  await done(page);
  await promised(page, page.locator(".gaps li", { hasText: "rated “Poor”" }).first(), "Fear of failure or dismissal");

  await next(page);
  await page.getByRole("checkbox", { name: "Radiation" }).check();
  await done(page);
  await promised(page, ".finding", "from 0.756 to 0.767");

  await next(page);
  await bar(page, "14 ").click();
  await done(page);
  await promised(page, page.locator(".finding-card", { hasText: "Errors start here" }), "0.0314");

  await next(page);
  await predict(page, "It stays the same");
  await promised(page, page.locator(".finding-card", { hasText: "The whole procedure" }), "0.177");
  const rows = tableRows(page, "Probability of failing");
  await expect(rows.nth(13)).toContainText("0.0608");
  await expect(rows.nth(16)).toContainText("0.0881");
  await openTab(page, "Answers", "Matrix");
  await set(page, "Limit for a link (1 = top of the scale)", "0.9");
  await expect(page.getByText("Links: 22.")).toBeVisible();
  await openTab(page, "How errors spread");
  await expect(rows.nth(16)).toContainText("0.0575");
  await expect(rows.last()).toContainText("0.177");
  await button(page, "Undo").first().click();

  await next(page);
  await expect(page.locator(".drawing")).toContainText("Second inspector");
  await page.getByRole("radio", { name: "Complete" }).check();
  await done(page);
  await expect(page.locator(".drawing")).not.toContainText("Second inspector");

  await next(page);
  await predict(page, "Over ten times as often");
  const step = tableRows(page, "Observed, beside the experts").nth(1);
  await expect(step).toContainText(/^14.*weld1132440\.727/);
  await promised(page, step, "0.727");

  await page.evaluate(() => (location.hash = location.hash.replace(/exams.*/, "paper")));
  await expect(tableRows(page, "Compared with the paper").nth(4)).toContainText(
    "Dependence of step 14, mode0.872.7732",
  );
});

test("the lesson of vibration leads through both studies, and what it says is so", async ({ page }) => {
  await page.goto("#/example/vibration");
  await next(page);
  await expect(page.locator(".finding")).not.toContainText("Not met");
  await set(page, "Level of acceptance", "0.75");
  await done(page);
  await expect(tableRows(page, "Inspectors").filter({ hasText: "Not met" })).toHaveCount(5);
  await promised(page, ".finding", "0.734");

  await next(page);
  await bar(page, "Motivation").click();
  await done(page);
  await expect(page.locator("aside")).toContainText("Rank 3: class A");

  await next(page);
  await expect(page.locator("aside h2")).toHaveText("Choose measurement type (H)");
  await bar(page, "E ").click();
  await done(page);
  const bars = () => page.locator(".step-tree .mark").evaluateAll((marks) => marks.map((mark) => mark.ariaLabel));
  const before = await bars();
  const stepB = tableRows(page, "Probability of failing").nth(1);
  await expect(stepB).toContainText("0.957");

  await next(page);
  await expect(page.getByText("Links: 23.")).toBeVisible();
  await set(page, "Limit for a link (1 = top of the scale)", "0.9");
  await done(page);
  await expect(page.getByText("Links: 9.")).toBeVisible();
  await openTab(page, "How errors spread");
  await expect(stepB).toContainText("0.692");
  await expect.poll(bars).toEqual(before);

  await next(page);
  await set(page, "Multiplier", "3");
  await done(page);
  await expect(page.locator(".finding .subject")).toHaveText("Inspector 5");
  const inspectors = page.getByRole("table", { name: "Under each inspector's conditions" });
  for (const [code, effect] of [
    ["5", /“Very poor”.*= 3\.00/],
    ["3", /“Fair”.*= 2\.00/],
    ["1", /“Good”.*= 1\.50/],
  ]) {
    await button(inspectors, code).click();
    await expect(page.locator("aside")).toContainText(effect);
  }
});
