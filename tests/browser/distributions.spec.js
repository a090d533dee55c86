// A life study's distribution and its bounds.
import { button, expect, expectSound, field, importInto, link, newProject, set, tableRows, test } from "./bruma.js";

const RANKING = "Distributions, the best fit first";
const choose = (page, name) => page.getByRole("radio", { name, exact: true }).check();

test("the plot, the cards, the curves and a sources study follow the chosen distribution", async ({ page }) => {
  await page.goto("#/example/pump-life");
  const cards = page.locator(".finding");
  await expect(cards).toContainText("The records cannot tell loglogistic and Weibull apart");
  await expect(tableRows(page, RANKING).first()).toContainText("LoglogisticBest475.02");
  await expect(page.locator(".main-part > figure")).toBeInViewport({ ratio: 1 });

  await choose(page, "Lognormal");
  await expect(page.locator(".main-part > figure")).toContainText("on lognormal paper");
  await expect(cards).toContainText("rises until 12000 hours, when 46.1% have failed, and then falls");
  await expect(cards).toContainText("10% fail by 4490 hours (the B10 life; 95% bounds: 2980 to 6040)");
  await expect(page.getByRole("radio", { name: "Rank regression" })).toBeHidden();
  await expectSound(page);
  await link(page, "Curves").click();
  await expect(page.getByRole("group", { name: "Hazard", exact: true })).toContainText("Lognormal");

  await link(page, "Field against manufacturer").click();
  await expect(page.getByRole("complementary", { name: "Working" })).toContainText("P = Φ(ln(");
  await link(page, "Seals in the field").click();
  await tableRows(page, RANKING).last().click();
  await expect(cards).toContainText("The loglogistic fits clearly better than the exponential");
  await expect(cards).toContainText("Assumed random, in doubt");
});

test("Weibull's settings are never dropped in silence, and the bounds are named", async ({ page }) => {
  await page.goto("#/example/pump-life");
  const cards = page.locator(".finding");
  await expect(page.locator(".main-part > figure")).toContainText("95% bounds (likelihood ratio)");
  await expect(cards).toContainText("95% bounds: 2720 to 6470");
  await choose(page, "Fisher");
  await expect(cards).toContainText("95% bounds: 3000 to 6880");
  await expect(page.locator(".main-part")).toContainText("those by likelihood ratio are better");

  await choose(page, "Rank regression");
  await set(page, "Fixed shape, if known", "2");
  await choose(page, "Loglogistic");
  const warnings = page.locator(".side-part .problems");
  await expect(warnings).toContainText("“Rank regression” is for Weibull only");
  await expect(warnings).toContainText("The fixed shape is for Weibull only");
  await choose(page, "Weibull");
  await expect(field(page, "Fixed shape, if known")).toHaveValue("2");
  await expect(cards).toContainText("shape β is 2 (as you gave it)");
});

test("a young fleet is told that the choice of distribution matters", async ({ page }) => {
  await newProject(page, "Fans");
  await button(page, "Add a life study").click();
  const failures = [150, 320, 480, 610, 800, 950].map((hours) => `${hours},F,1`);
  await importInto(page, "Records", ["hours,status,count", ...failures, "1000,S,400"].join("\n"));
  await link(page, "Fit").click();
  await expect(page.locator(".finding")).toContainText("The choice matters");
  await link(page, "Decisions").click();
  await set(page, "Cost of a planned replacement", "1");
  await set(page, "Cost of a failure", "10");
  await expect(page.locator("#main")).toContainText("favours running to failure over replacing at");
});
