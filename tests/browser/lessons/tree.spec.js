// The lesson of the example with trees.
import { box, button, cell, expect, openTab, set, sheet, tableRows, test } from "../bruma.js";
import { done, next, predict, promised } from "./trainee.js";

test("the overfill trees' lesson is true", async ({ page }) => {
  await page.goto("#/example/tank-overfill");
  await next(page);
  const transmitters = box(page, "LT Level transmitter is stuck. ↗");
  await expect(transmitters).toHaveCount(2);
  await transmitters.last().click();
  await done(page);

  await next(page);
  await predict(page, "Rarer than it is");
  await promised(page, ".finding", "0.00156");
  await openTab(page, "Fuzzy gates");
  await promised(page, tableRows(page, "Exact, gate by gate, and by fuzzy gates").first(), "2.31 × 10⁻⁴");

  await next(page);
  const cutSets = tableRows(page, "G1: Most probable cut sets");
  await expect(cutSets).toContainText(["IE · LT", "IE · OP · XV"]);
  await cutSets.last().click();
  await done(page);
  await promised(page, ".finding", "93.3%");

  await next(page);
  await expect(page.locator(".finding")).toContainText("1.36 × 10⁻⁵");
  await box(page, "F2 Vapour does not ignite").click();
  await set(page, "Value", "0.01");
  await done(page);
  await promised(page, ".finding", "1.36 × 10⁻⁶");
  await expect(page.locator(".finding")).toContainText("0.00156");

  await next(page);
  const answer = cell(sheet(page, "Answers"), 0, 2);
  await expect(answer).toHaveClass(/pointed-at/);
  await answer.click();
  await button(page, "About 1 in 10").click();
  await done(page);
  await page.locator(".sidebar a", { hasText: "Tank overfill" }).click();
  await promised(page, ".finding", "0.00211");

  await next(page);
  await expect(page.locator(".finding-card").first()).toContainText("Level transmitter is stuck (LT): Matters most.");
  await predict(page, "The transmitter");
});
