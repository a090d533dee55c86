// The lesson of the pump's seals.
import { cell, expect, set, sheet, test, type } from "../bruma.js";
import { done, next, predict, promised } from "./trainee.js";

test("the pump's lesson is true", async ({ page }) => {
  await page.goto("#/example/pump-life");
  await expect(page.locator(".lesson")).toContainText("48 pump seals: 22 failed");
  await expect(page.locator(".main-part")).toContainText("22 of 48");
  await next(page);
  await expect(page.locator(".finding")).toContainText("Wear-out");
  await predict(page, "More likely");

  await next(page);
  await expect(page.locator(".finding")).toContainText("Replace at 7740 hours");
  await set(page, "Cost of a failure", "18000");
  await done(page);
  await promised(page, ".finding", "4890");

  await next(page);
  await set(page, "Age", "7740");
  await done(page);
  await promised(page, ".probabilities", "0.237");
  await promised(page, ".probabilities", "0.0563");

  await next(page);
  await expect(page.locator(".finding")).toContainText("10% fail by 4550 hours");
  await type(page, cell(sheet(page, "Records"), 1, 1), "F");
  await done(page);
  await promised(page, ".finding", "4260");

  await next(page);
  await set(page, "Fixed shape, if known", "1");
  await done(page);
  await promised(page, ".side-part .problems", "records speak against");
  await expect(page.locator(".finding")).toContainText("Random failures, in doubt");
});
