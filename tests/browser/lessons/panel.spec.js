// The lesson of the panel's example.
import { button, cell, expect, sheet, tableRows, test } from "../bruma.js";
import { done, next, predict, promised } from "./trainee.js";

test("the ignition lesson keeps its promises", async ({ page }) => {
  await page.goto("#/example/ignition");
  const working = page.locator(".results > aside");

  await next(page);
  await page.locator(".pointed-at").click();
  await done(page);
  await promised(page, working, "0.785");
  await promised(page, ".finding", "0.789");

  await next(page);
  await predict(page, "It lies near “Very high” on the scale");
  await promised(page, ".finding", "is not a probability");

  await next(page);
  await expect(working.locator(".drawing")).toContainText("Very high ×4");
  await expect(working.locator(".drawing")).toContainText("Very low ×1");
  await predict(page, "The four who said “Very high”");
  await promised(page, working, "0.542");
  const shares = (words) => tableRows(page, "Expert by expert").filter({ hasText: words }).locator("td:last-child");
  const [many, one] = await Promise.all(["Very high", "Very low"].map((words) => shares(words).allTextContents()));
  expect(Math.min(...many.map(Number))).toBeGreaterThan(Number(one[0]));

  await next(page);
  await expect(page.locator(".standing")).toContainText("0.542, rank 27");
  await cell(sheet(page, "Answers"), 0, 3).click();
  await button(sheet(page, "Answers"), "Very high").click();
  await done(page);
  await promised(page, ".standing", "0.618");
  await promised(page, ".standing", "rank 20");

  await next(page);
  await button(tableRows(page, "Disputed items"), "1.1").click();
  await done(page);
  await promised(page, working, "The panel splits");
  await expect(working).toContainText(/4 answered around “(Very low|Low)”, and 6 around “Very high”/);

  await next(page);
  await predict(page, "Gas is present there more often");
  await promised(page, ".pointed-at", "LS-201");
  await promised(page, ".pointed-at", "0.778");
  await promised(page, ".finding", "zone 0");
  await expect(tableRows(page, "Order of repair").nth(1)).toContainText("CP-120");
});
