// The decisions of a life study: when to replace, the spares, and a fleet with no failures.
import { button, expect, expectSound, importInto, link, newProject, set, tableRows, test } from "./bruma.js";

const card = (page, subject) => page.locator(".finding-card").filter({ hasText: subject });
const row = (page, name) => tableRows(page, "Failures and spares in the next period").filter({ hasText: name });

async function startWith(page, records) {
  await newProject(page, "Pumps");
  await button(page, "Add a life study").click();
  await importInto(page, "Records", records);
}

test("the cheapest age has bounds, and the spares follow what is said of the fleet", async ({ page }) => {
  await page.goto("#/example/pump-life/study/1/decisions");
  await expect(card(page, "When to replace")).toContainText(/the age from 5970 to 20000\shours; .* a loss of 6.2/);
  await expect(page.getByRole("group", { name: "Cost against the age" })).toContainText("95% bounds");
  await expect(card(page, "Spares")).toContainText("26 units in service: 3.98");
  await expect(card(page, "Spares")).toContainText("count only if they are in the records");

  await set(page, "Other units in service", "22");
  await expect(card(page, "Spares")).toContainText("48 units in service");
  await expect(card(page, "Spares")).not.toContainText("count only if");
  await set(page, "Age of planned replacement", "9000");
  await expect(row(page, "Planned replacements expected")).toContainText("18.");
  const spares = async (level) => Number(await row(page, `hold (${level}`).locator("td").last().innerText());
  const usual = await spares("95%");
  await page.getByRole("radio", { name: "99%" }).check();
  expect(await spares("99%")).toBeGreaterThan(usual);
  await expectSound(page, "spares");

  await set(page, "Suspensions still in service", "2.5");
  await expect(page.getByRole("alert").filter({ hasText: "2.5 is not a count of units" })).toBeVisible();
  await set(page, "Suspensions still in service", "30");
  await expect(card(page, "Spares")).toContainText("than the records have (26)");
});

test("a bench test of few parts cannot tell, and asks for the fleet", async ({ page }) => {
  await startWith(page, "hours\n140\n330\n490\n680\n870\n1100\n1400\n2100");
  await link(page, "Decisions").click();
  await set(page, "Cost of a planned replacement", "100");
  await set(page, "Cost of a failure", "600");
  await expect(card(page, "When to replace")).toContainText(
    "The records cannot tell replacing from running to failure",
  );
  await set(page, "Period ahead", "500");
  await expect(page.locator(".main-part")).toContainText("No unit is known to be in service");
  await set(page, "Other units in service", "10");
  await expect(card(page, "Spares")).toContainText("10 units in service");
});

test("a fleet with no failures is led from its records to a bound and to spares", async ({ page }) => {
  await startWith(page, "hours,status,count\n4000,S,50");
  await expect(card(page, "How long it lasts")).toContainText("nine units in ten outlast 4610");
  await page.getByRole("radio", { name: "Steady wear" }).press("Space");
  // The scale is at least 4000·√(50 / ln 20).
  await expect(card(page, "How long it lasts")).toContainText("the scale is at least 16300");
  await expect(page.getByRole("radio", { name: "Steady wear" })).toBeFocused();
  await expectSound(page, "no failures");
  await link(page, "Decisions").click();
  await set(page, "Period ahead", "1000");
  await expect(card(page, "Spares")).toContainText("at most 1.66");
  await expect(page.getByRole("complementary", { name: "Working" })).toContainText("B10 ≥ 16300");
});
