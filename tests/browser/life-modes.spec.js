// Failure modes and groups in the life study.
import {
  button,
  cell,
  expect,
  expectRow,
  expectSound,
  fixture,
  importInto,
  link,
  newProject,
  previewImport,
  saved,
  select,
  set,
  sheet,
  tableRows,
  test,
  type,
} from "./bruma.js";

async function newLifeStudy(page) {
  await newProject(page, "Seals");
  await button(page, "Add a life study").click();
}

test("modes and suppliers are taken apart, and one of each is carried on to the fit", async ({ page }) => {
  await newLifeStudy(page);
  await importInto(page, "Records", fixture("cases/life/seal-modes.csv"));
  await link(page, "Fit").click();
  await expect(page.locator(".problems")).toContainText("The failure modes age differently, and one curve hides that");
  await expect(page.locator(".problems")).toContainText("One curve hides a difference between the groups");

  await link(page, "Modes and groups").click();
  const cards = page.locator(".finding");
  await expect(cards).toContainText("“Leak” has the highest failure rate at first, then “Wear” from 489 hours.");
  await expect(cards).toContainText("at least 408 hours for “Delta”, with no failure");
  await expect(page.locator(".problems")).toContainText("The mode “Crack” has only one failure");
  await expect(tableRows(page, "Each group")).toHaveCount(4);
  await set(page, "Age now", "300");
  await set(page, "Period ahead", "500");
  await expect(cards).toContainText("between 300 and 800 hours would fall from 0.167 to 0.123.");
  await expectSound(page, "modes and groups");

  await select(page, "Curve for the mode").selectOption("Wear");
  await select(page, "Curve for the group").selectOption("Acme");
  await expect(tableRows(page, "Each mode alone (“Acme” only)").first()).toContainText("Wear511.4769");
  await link(page, "Fit").click();
  await expect(cards).toContainText("shape β is 11.4");
  await saved(page);
  await page.reload();
  await expect(page.locator(".focus-line")).toContainText("The life curve is of the mode “Wear” alone.");
  await expectSound(page, "the fit of one mode");
  await link(page, "Change under Modes and groups").click();
  await expect(select(page, "Curve for the group")).toHaveValue("Acme");
});

test("the empty tab says what to do, and a blank mode is asked about once", async ({ page }) => {
  await newLifeStudy(page);
  await link(page, "Modes and groups").click();
  await expectSound(page, "no modes or groups");
  await link(page, "Go to the records").click();
  await previewImport(page, "Records", "Horas;Modo de falha\n310;Desgaste\n900;\n450;desgaste\n700;Censurado");
  await expect(button(page, "Import")).toBeDisabled();
  await page.getByRole("group", { name: "What each code means" }).getByRole("combobox").first().selectOption("S");
  await button(page, "Import").click();
  const records = sheet(page, "Records");
  await expectRow(records, 1, ["900", "S", "1", "", "", "", ""]);
  await expectRow(records, 2, ["450", "F", "1", "", "", "Desgaste", ""]);
  await type(page, cell(records, 3, 5), "Trinca");
  await expect(page.locator(".problems:visible")).toContainText(
    "have a failure mode but are marked as still working: 1.",
  );
});

test("many rows with hundreds of modes are fitted in the worker", async ({ page }) => {
  await newLifeStudy(page);
  const rows = Array.from({ length: 6_000 }, (_, k) => {
    const life = 100 * Math.sqrt(-Math.log((k + 0.5) / 6_000));
    return `${life.toFixed(3)},F,${100 + ((k * 7) % 300)},Site ${k % 3}`;
  });
  await importInto(page, "Records", `time,status,mode,group\n${rows.join("\n")}`);
  await link(page, "Modes and groups").click();
  // The B10 life of this Weibull is 100·√(−ln 0.9) = 32.46.
  await expect(page.locator(".finding")).toContainText(/10% fail by 32\.[45], in one way or another\./);
  await expect(page.locator(".finding")).toContainText("No clear difference");
  await expect(tableRows(page, "Each mode alone").last()).toContainText("Rare modes5,600");
});
