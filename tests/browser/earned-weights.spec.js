import {
  box,
  button,
  cell,
  expect,
  expectSound,
  field,
  importInto,
  link,
  newProject,
  openPage,
  openTab,
  set,
  sheet,
  studyAction,
  tableRows,
  test,
} from "./bruma.js";

const REASON = "Tested on ten known answers, which E1 mostly missed.";
const REGISTER = "Cause,Frequency,Layers,Consequence,Mitigating layers,Tolerable";

/** The example of the pump's seals, with the weights that its experts earned. */
async function earnWeights(page) {
  await page.goto("./#/example/pump-seals");
  await openPage(page, "Experts");
  await page.getByRole("radio", { name: /^Earned/ }).check();
}

async function addRegister(page, rows) {
  await button(page, "Add a bowtie").click();
  await openTab(page, "Register");
  await importInto(page, "LOPA register", `${REGISTER}\n${rows}`);
}

test("earned weights show what they come from, and reach the report with their reason", async ({ page }) => {
  await earnWeights(page);
  const experts = sheet(page, "Experts");
  // From a separate program of Cooke's formulas: calibration, information, their product, and its share.
  for (const [index, value] of ["0.683", "0.630", "0.430", "0.500"].entries()) {
    await expect(cell(experts, 1, index + 2)).toHaveText(value);
  }
  await field(page, "Reason for these weights").fill(REASON);
  await field(page, "Reason for these weights").blur();
  await expectSound(page, "earned-weights");

  await link(page, "See how they were earned").click();
  await expect(page).toHaveURL(/\/study\/1\/earned-weights$/);
  await openPage(page, "Report");
  await expect(page.locator(".report")).toContainText("Weights: earned in “Seal estimates”.");
  await expect(page.locator(".report")).toContainText(`Reason for these weights: ${REASON}`);
});

test("without the estimate there are no weights, and the page says so", async ({ page }) => {
  await earnWeights(page);
  await openPage(page, "Seal estimates");
  await studyAction(page, "Delete the study");
  await expect(page.locator(".toast")).toContainText("The experts' weights came from it.");
  await openPage(page, "Experts");
  await expect(page.locator("#main")).toContainText("in which the weights were earned was deleted");
  await expect(cell(sheet(page, "Experts"), 1, 5)).toHaveText("");
  await expectSound(page, "earned-weights-lost");
});

test("a verdict's card says what equal weights would give", async ({ page }) => {
  await page.goto("./#/example/pump-seals");
  await openPage(page, "Add study");
  await addRegister(page, "Seal,→ Seal estimates: Q1,,Fire,,0.11");
  await openTab(page, "Diagram");
  const card = page.locator(".finding-card").first();
  await expect(card.locator(".pill")).toHaveText("Met");
  await expect(card).toContainText("Equal weights for the experts would give “Uncertain”");
  await box(page, "C1 Fire").click();
  await set(page, "Tolerable (/yr)", "1");
  await expect(card).not.toContainText("Equal weights");
  await set(page, "Tolerable (/yr)", "0.11");
  await expect(card).toContainText("Equal weights for the experts would give “Uncertain”");
  await openPage(page, "Gaps");
  await expect(page.locator(".findings")).toContainText("Depends on the weights");
});

test("the gaps name a verdict on generic values, and the report says where each number came from", async ({ page }) => {
  await newProject(page, "Tank");
  await addRegister(page, "Level loop,≈ G-LOOP,Relief = ≈ G-PSV,Rupture,,1\nRain,0.1,,Flood,,1");
  await openPage(page, "Gaps");
  await expect(tableRows(page, "Verdicts that rest on generic values")).toHaveText([/Rupture.*Met.*alone/]);
  await expectSound(page, "generic-verdicts");

  await openPage(page, "Report");
  const rows = page.locator(".report .exhibit", { hasText: "Numbers of" }).locator("tbody tr");
  await expect(rows.filter({ hasText: "Level loop" })).toContainText(/Generic value.*\(G-LOOP\) \[1\]/);
  await expect(rows.filter({ hasText: "Rain" })).toContainText(/Typed.*No source given/);
});
