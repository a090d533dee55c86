// Tables that Bruma has never seen: roles, codes and units, remembered choices, and files opened from Home.
import {
  button,
  chooseFiles,
  expect,
  expectRow,
  expectSound,
  fixture,
  importInto,
  link,
  newProject,
  openFile,
  paste,
  previewImport,
  saved,
  select,
  set,
  sheet,
  test,
} from "./bruma.js";

const JANUARY = "Kit;Clocked;Lot size;Verdict\nA;310;6;7\nB;1200;3;9\nC;640;2;7";
const chosen = (page, name) => select(page, name).locator(":checked");

async function newLifeStudy(page) {
  await newProject(page, "Seals");
  await button(page, "Add a life study").click();
}

async function tabTo(page, control) {
  for (let presses = 0; presses < 60; presses++) {
    if (await control.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press("Tab");
  }
  throw new Error("Tab never reaches this control.");
}

/** Types the start of an option's text into its menu. */
async function pick(page, menu, text) {
  await tabTo(page, select(page, menu));
  await page.keyboard.press("Space");
  await page.keyboard.type(text);
  await page.keyboard.press("Enter");
  await expect(chosen(page, menu)).toContainText(text);
  await expect(select(page, menu)).toBeFocused();
}

test("unknown headings get their roles by keyboard, and next month's table takes one click", async ({ page }) => {
  await newLifeStudy(page);
  await button(sheet(page, "Records"), "Paste or import").press("Enter");
  await paste(page, JANUARY);
  await expect(page.getByRole("alert")).toContainText("No column has the role “Time”");
  await expect(button(page, "Import")).toBeDisabled();
  await pick(page, "Clocked", "Time");
  await pick(page, "Unit of Clocked", "hours");
  await pick(page, "Lot size", "Count");
  await pick(page, "Verdict", "Status");
  await pick(page, "7", "Failed");
  await pick(page, "9", "Suspended");
  await expect(page.getByRole("dialog")).toContainText("8 failed and 3 still run, at ages from 310 to 1200 hours.");
  await tabTo(page, button(page, "Import"));
  await page.keyboard.press("Enter");
  await expectRow(sheet(page, "Records"), 1, ["1200", "S", "3", "", "", "", ""]);

  await saved(page);
  await page.reload();
  await link(page, "Records").click();
  await previewImport(page, "Records", "February\n\nKit;Clocked;Lot size;Verdict\nD;900;4;9\nE;75;1;7");
  await expect(page.getByRole("dialog").locator(".callout")).toBeVisible();
  await button(page, "Import").click();
  await expectRow(sheet(page, "Records"), 3, ["900", "S", "4", "", "", "", ""]);

  await previewImport(page, "Records", JANUARY);
  await button(page, "Choose again").click();
  await expect(button(page, "Import")).toBeDisabled();
});

test("the header can be moved, and a workbook's hidden rows are asked about", async ({ page }) => {
  await newLifeStudy(page);
  await previewImport(page, "Records", "Batch,17\nRun,Done\n310,F\n400,S");
  await select(page, "The headings are in").selectOption("2");
  await expect(chosen(page, "Done")).toHaveText("Status");
  await expect(page.getByRole("dialog")).toContainText("1 failed and 1 still runs");

  const workbook = fixture("cases/as-saved/life-couplings.xlsx", null);
  await chooseFiles(page, "Choose a file (.xlsx or CSV)", { "couplings.xlsx": workbook });
  await expect(page.getByRole("alert")).toContainText("The workbook has hidden rows");
  await page.getByRole("radio", { name: "left out" }).check();
  await expect(button(page, "Import")).toBeEnabled();
});

test("a fleet with no failures shows the life that it has earned", async ({ page }) => {
  await newLifeStudy(page);
  await importInto(page, "Records", fixture("cases/as-saved/life-gearboxes.csv"));
  await expect(page.locator(".finding")).toContainText("nine units in ten outlast 1120");
  await link(page, "Fit").click();
  await set(page, "Fixed shape, if known", "2");
  await expect(page.locator(".finding")).toContainText("the scale is at least 5520");
  await expectSound(page, "no failures");
});

test("a file from Home goes to its kind of study, or is asked about", async ({ page }) => {
  await page.goto("./");
  await openFile(page, "register.csv", "Cause,Consequence,Frequency per hour,Tolerable\nOverfill,Spill,1e-5,1e-3");
  await expect(chosen(page, "Unit of Frequency per hour")).toHaveText("per hour");
  await button(page, "Import").click();
  await link(page, "Register").click();
  await expect(page.locator(".row-verdict")).toContainText("Not met 0.0876 a year");

  await page.goto("./");
  await openFile(page, "seals.csv", JANUARY);
  await expect(page.getByRole("heading", { name: "What does seals.csv hold?" })).toBeVisible();
  await page.getByRole("button", { name: /^Experts' answers/ }).click();
  await button(page, "It holds something else").click();
  await page.getByRole("dialog").getByRole("button", { name: "Life data" }).click();
  await expect(page.getByRole("heading", { name: "Import: Records" })).toBeVisible();
});

for (const [locale, colorScheme, width, height] of [
  ["en-GB", "light", 1440, 900],
  ["pt-BR", "dark", 390, 844],
]) {
  test(`the preview is sound in ${locale} at ${width} px`, async ({ someoneElse, site }) => {
    const page = await someoneElse({ locale, colorScheme, viewport: { width, height } });
    const open = async (name, content) => {
      await page.goto(site);
      await page.locator("#app input[type=file]").setInputFiles({ name, mimeType: "", buffer: Buffer.from(content) });
      await page.locator("dialog h2").waitFor();
    };
    await open("seals.csv", JANUARY);
    await expectSound(page, "what it holds");
    await page.locator(".holds button").nth(4).click();
    await page.locator(".roles").waitFor();
    await expectSound(page, "open roles");
    for (const name of ["life-chains.csv", "life-presses.csv", "panel-qualtrics-tank.csv"]) {
      await open(name, fixture(`cases/as-saved/${name}`));
      await page.locator(".roles").waitFor();
      await expectSound(page, name);
    }
    // The form tool's own columns come first, and are scrolled past.
    await expect.poll(() => page.locator(".roles").evaluate((frame) => frame.scrollLeft)).toBeGreaterThan(0);
  });
}
