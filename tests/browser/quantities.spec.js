// The one field for a frequency or a probability: typical values, asking the experts, and the plant's record.
import {
  box,
  button,
  cell,
  downloadFigure,
  expect,
  expectSound,
  field,
  fixture,
  importInto,
  key,
  link,
  newProject,
  openPage,
  openTab,
  saved,
  set,
  sheet,
  test,
} from "./bruma.js";

const FREQUENCY = "Frequency (/yr)";
const chooser = (page) => page.locator(".quantity-chooser");
const dialog = (page) => page.getByRole("dialog");
const finding = (page) => page.locator(".finding").first();
const toast = (page) => page.locator(".toast");

/** “Pump fails” (T1), stopped by “Trip” (B1), leads to a fire whose limit is 0.005 a year. */
async function pumpAndTrip(page, frequency = "0.1", pfd = "0.01") {
  await newProject(page, "Unit");
  await button(page, "Add a bowtie").click();
  await page.getByRole("application").focus();
  await key(page, "Enter", "Overfill");
  await key(page, "t", "Pump fails", frequency);
  await key(page, "b", "Trip", pfd);
  await key(page, "c", "Fire", "0.005");
}

async function takeTypical(page, within, code) {
  await button(within, "Typical value").click();
  await dialog(page).getByRole("searchbox").fill(code);
  await dialog(page).getByRole("button", { name: /^Use/ }).first().click();
}

/** Opens the record's dialog and fills its fields in their order. */
async function typeRecord(page, within, ...numbers) {
  await button(within, "Plant's record").click();
  for (const [index, number] of numbers.entries()) await dialog(page).getByRole("textbox").nth(index).fill(number);
}

async function giveRecord(page, within, ...numbers) {
  await typeRecord(page, within, ...numbers);
  await button(page, "Use the record").click();
  await expect(dialog(page)).toHaveCount(0);
}

test("a typical value, then the plant's record, turn a verdict and show in its working", async ({ page }) => {
  await pumpAndTrip(page);
  await box(page, "T1").click();
  await takeTypical(page, chooser(page), "G-LOOP");
  await expect(field(page, FREQUENCY)).toHaveValue("≈ G-LOOP");
  await expect(chooser(page)).toContainText(/Generic.*0\.01 to 1.*Conditions: .*Source: /);
  await expect(button(page, "Typical value")).toBeFocused();
  await expect(finding(page)).toContainText("Fire: Uncertain");
  await expectSound(page, "typical-taken");

  await typeRecord(page, chooser(page), "2", "35");
  await expect(dialog(page)).toContainText("Result: 0.0659 /yr (0.0181 to 0.141)");
  await dialog(page).getByText("Working", { exact: true }).click();
  await expect(dialog(page)).toContainText("mean = 0.266");
  await expectSound(page, "record");
  const svg = (await downloadFigure(page, dialog(page), "SVG")).bytes.toString();
  for (const name of ["Starting value", "record", "Result"]) expect(svg).toContain(name);
  await button(page, "Use the record").click();
  await expect(chooser(page)).toContainText("With the plant's record, 2 in 35 years: 0.0659 /yr");
  await expect(finding(page)).toContainText("Fire: Met. It comes to 6.59 × 10⁻⁴ /yr");

  await saved(page);
  await page.reload();
  await openTab(page, "Results");
  await expect(page.locator("main aside")).toContainText(/Pump fails \(T1\).*G-LOOP.*2 in 35 years: 0\.0659 \/yr/);
});

test("a record that cannot be is refused and kept, and a plain number asks for an error factor", async ({ page }) => {
  await pumpAndTrip(page);
  await box(page, "B1").click();
  await typeRecord(page, chooser(page), "241", "240");
  await page.keyboard.press("Enter");
  await expect(dialog(page).getByRole("alert")).toContainText("There are more failures (241) than demands (240).");
  await expect(field(page, "In how many demands")).toHaveValue("240");
  await field(page, "Failures").fill("1");
  await expect(dialog(page).getByRole("alert")).toContainText("Give it a range, or an error factor");
  await expectSound(page, "record-refused");
  await set(page, "Error factor", "10");
  await expect(chooser(page)).toContainText("1 in 240 demands (error factor 10): 0.00584 (0.00115 to 0.0141)");

  await set(page, "PFD", "");
  await expect(chooser(page)).toContainText("From the plant's record alone, 1 in 240 demands: 0.00622");
  await set(page, "PFD", "0.001 0.01 0.1");
  await expect(chooser(page)).toContainText("1 in 240 demands: 0.00584");
  await button(page, "Plant's record").click();
  await button(page, "Remove it").click();
  await expect(field(page, "PFD")).toHaveValue("0.001 0.01 0.1");
  await expect(toast(page)).toContainText("The plant's record no longer counts: “Trip” (B1), 1 in 240 demands.");
});

test("a conflict stands beside the result, and puts a verdict in doubt", async ({ page }) => {
  await pumpAndTrip(page, "1e-4 0.001 0.01");
  await openTab(page, "Register");
  await cell(sheet(page, "LOPA register"), 0, 0).click();
  await page.getByRole("button", { name: /^Change the number of .*Pump fails/ }).click();
  await giveRecord(page, chooser(page), "4", "10");
  await expect(chooser(page).locator(".caveat")).toHaveText("The record conflicts with the starting value.");
  await expect(page.locator(".row-cause .layer-name")).toContainText("0.155 /yr (0.0327 to 0.367)");
  await expect(sheet(page, "LOPA register").locator(".from-record")).toHaveText("0.155");
  await expect(page.locator(".row-verdict")).toContainText("Met, with doubt");
  const inFull = page.locator("main").getByText("“Pump fails” (T1): The plant's record, 4 in 10 years");
  await expect(inFull).toHaveCount(1);
  await expectSound(page, "conflict");
  await cell(sheet(page, "LOPA register"), 1, 0).click();
  await expect(page.locator("main .problems")).toContainText("4 in 10 years, conflicts");
});

test("a bowtie asks the experts for one number or for all, as one undo step", async ({ page }) => {
  await pumpAndTrip(page, "", "");
  const studies = page.locator(".sidebar").getByRole("link", { name: /Bowtie 1/ });
  await box(page, "B1").click();
  await button(chooser(page), "Ask experts").click();
  await page.getByRole("radio", { name: /^In numbers/ }).check();
  await page.getByRole("checkbox", { name: "Also ask for the study's other missing numbers (1)" }).check();
  await expectSound(page, "asking");
  await button(page, "Ask").click();
  await expect(toast(page)).toContainText("The study “Estimates for Bowtie 1” was added.");
  await expect(field(page, "PFD")).toHaveValue("→ Estimates for Bowtie 1: B1");
  await expect(studies).toHaveCount(2);
  await button(toast(page), "Undo").click();
  await expect(studies).toHaveCount(1);

  await button(page, "Ask experts for the missing numbers (2)").click();
  await button(page, "Ask").click();
  await expect(sheet(page, "Answers")).toContainText("Trip: fails when it is needed");
  await importInto(page, "Answers", "id,X,Y\nB1,P3,P3");
  await openPage(page, "Frequencies for Bowtie 1");
  await importInto(page, "Answers", "id,X,Y\nT1,F1,F1");
  await openPage(page, "Bowtie 1");
  await expect(finding(page)).toContainText("It comes to 1.00 × 10⁻⁴ /yr");
});

test("the list of barriers and an action have the same chooser", async ({ page }) => {
  await pumpAndTrip(page);
  await openTab(page, "Register", "Barriers");
  await cell(sheet(page, "Barriers"), 0, 0).click();
  await takeTypical(page, chooser(page), "G-PSV");
  await expect(sheet(page, "Barriers")).toContainText("≈ G-PSV");
  await expectSound(page, "barrier");

  await openTab(page, "Register");
  await cell(sheet(page, "LOPA register"), 0, 0).click();
  await set(page, "New action", "Fit an alarm");
  await page.locator(".scenario-panel .action-list a").click();
  await set(page, "Proposed barrier", "Alarm");
  await takeTypical(page, chooser(page), "G-ALARM");
  await expect(field(page, "Proposed PFD")).toHaveValue("≈ G-ALARM");
  await expect(page.locator(".action-panel .touched-verdicts")).toContainText("Fire");
  await expectSound(page, "action");
});

test("a safety function's rate keeps its unit under a record", async ({ page }) => {
  await newProject(page, "Tank");
  await button(page, "Add a safety function").click();
  await importInto(page, "Subsystems", fixture("cases/sif/overfill.csv"));
  await cell(sheet(page, "Subsystems"), 2, 0).click();
  await set(page, "λDU", "11415.525 FIT");
  await giveRecord(page, chooser(page).first(), "2", "306600 h", "10");
  await expect(field(page, "λDU")).toHaveValue("11415.525 FIT");
  await expect(chooser(page).first()).toContainText("0.0659 /yr (0.0181 to 0.141), or 7.52 × 10⁻⁶ per hour");
  await set(page, "Source", "Certificate 12");
  await expectSound(page, "rate");
  await openTab(page, "Verification");
  await expect(page.locator("main aside")).toContainText(
    /It starts from 0\.\d+ \/yr.*2 in 35 years \(error factor 10\)/,
  );
  await openTab(page, "Specification");
  await expect(page.getByText("Source: Certificate 12")).toBeVisible();
});

test("a tree's event takes a record, with a formula too", async ({ page }) => {
  await page.goto("#/example/tank-overfill");
  await openTab(page, "Diagram", "Fault tree");
  await page.getByRole("application").focus();
  await key(page, "e", "Valve", "");
  await giveRecord(page, chooser(page), "2", "80");
  await expect(chooser(page)).toContainText("From the plant's record alone, 2 in 80 demands: 0.0309");
  await expectSound(page, "event");
  await button(page, "Plant's record").click();
  await button(page, "Remove it").click();

  await openTab(page, "Tables");
  await cell(sheet(page, "Events"), 7, 0).click();
  await set(page, "Value", "2 * [0.0005 0.005 0.05]");
  await giveRecord(page, chooser(page), "1", "240");
  await expect(chooser(page)).toContainText("The formula gives 0.0100 (0.00100 to 0.100).");
  await expect(chooser(page)).toContainText("1 in 240 demands: 0.00584");
  await expect(field(page, "Value")).toHaveValue("2 * [0.0005 0.005 0.05]");
  await expectSound(page, "formula");
});

test("a register's modifier takes a typical value", async ({ page }) => {
  await page.goto("#/example/unit-register");
  await openTab(page, "Register");
  await cell(sheet(page, "LOPA register"), 0, 0).click();
  await page.getByRole("button", { name: /^Change the number of .*Ignition/i }).click();
  await takeTypical(page, chooser(page), "G-IGNITE-M");
  await expect(page.locator("[data-layer=E1] .layer-name")).toContainText("Ignition 0.07");
});

test("the chooser and its dialogs fit a phone, in Portuguese", async ({ page }) => {
  await pumpAndTrip(page, "≈ G-SEAL + record: 0 in 3 years");
  await page.locator("#language").click();
  await page.setViewportSize({ width: 390, height: 800 });
  await box(page, "T1").click();
  await expect(chooser(page)).toContainText("A faixa inicial é assimétrica");
  await expectSound(page, "phone");
  for (const name of ["Valor típico", "Pedir a especialistas", "Histórico da planta"]) {
    await button(chooser(page), name).click();
    await expectSound(page, name);
    await page.keyboard.press("Escape");
    await expect(button(chooser(page), name)).toBeFocused();
  }
  await expect(link(page, "Diagrama")).toBeVisible();
});
