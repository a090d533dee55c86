// The lesson of the two sources.
import { expect, set, test } from "../bruma.js";
import { done, next, predict, promised } from "./trainee.js";

test("the lesson of the two sources is true", async ({ page }) => {
  await page.goto("#/example/two-sources");
  await next(page);
  await predict(page, "Source S2");
  await promised(page, ".finding", "At age 16.7");
  await promised(page, ".finding", "0.807");

  await next(page);
  await set(page, "Age", "25");
  await done(page);
  await promised(page, ".point-reading", "Likely failed");

  await next(page);
  await page.getByRole("checkbox", { name: "Show simulated noise" }).check();
  await done(page);
  await expect(page.getByRole("group", { name: "The lattice" })).toContainText("Readings");

  await next(page);
  await set(page, "S1: Noise on the age (x)", "0.2");
  await done(page);
  await promised(page, ".finding", "0.471");
  await promised(page, ".finding", "0.807");

  await next(page);
  await promised(page, ".finding", "0.490");
  await set(page, "Contradiction: Gct ≥ C3", "0.4");
  await done(page);
  await promised(page, ".finding", "from 11.8 to 20.9");

  await next(page);
  await expect(page.locator(".finding")).toContainText("shape 6.20");
  await page.getByRole("checkbox", { name: "Age 17.5," }).uncheck();
  await done(page);
  await promised(page, ".finding", "3.72");
});
