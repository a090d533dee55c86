// The estimate study.
import {
  button,
  cell,
  chooseFiles,
  download,
  downloadFigure,
  expect,
  expectRow,
  expectSound,
  importInto,
  newProject,
  openTab,
  select,
  sheet,
  tableRows,
  test,
  type,
} from "./bruma.js";

const card = (page, subject) => page.locator(".finding-card", { has: page.getByText(subject, { exact: true }) });
const problems = (page) => page.locator("main .problems");

async function newEstimate(page) {
  await newProject(page, "Seals");
  await button(page, "Add an estimate").click();
}

test("from an empty project to earned weights and a pooled answer", async ({ page }) => {
  await newEstimate(page);
  await importInto(page, "Questions", "code,description,unit,scale\nQ1,Leaks,per year,log\nC1,Seals changed,,linear");
  await openTab(page, "Answers");
  await expect(problems(page)).toContainText("No answer counts yet");
  await button(page, "Add expert").click();
  const grid = sheet(page, "Answers");
  for (const [index, value] of ["0", "2", "3"].entries()) await type(page, cell(grid, 0, 2 + index), value);
  await expect(cell(grid, 0, 2)).toHaveClass(/in-doubt/);
  await expect(problems(page)).toContainText("E1 to Q1 is kept but not counted. A logarithmic question takes only");
  await type(page, cell(grid, 0, 2), "1");
  await importInto(page, "Answers", "expert,question,low,best,high\nE1,C1,0,4,10\nE2,Q1,7,8,9\nE2,C1,6,7,8");
  await expectRow(grid, 2, ["E2", "Q1", "7", "8", "9", "per year", "Leaks"]);

  await openTab(page, "Results");
  await expect(card(page, "The pool")).toContainText("Untested");
  await expect(card(page, "Leaks (Q1)")).toContainText("Experts disagree");
  await openTab(page, "Questions");
  await type(page, cell(sheet(page, "Questions"), 1, 4), "4");
  await openTab(page, "Weights");
  await expect(problems(page)).toContainText("The scores rest on little");
  await page.locator('.mark[aria-label^="E1"]').click();
  await expect(page.locator(".results > aside")).toContainText("C = P(χ² > 1.60) = 0.660");

  await openTab(page, "Method");
  await page.getByRole("checkbox", { name: "E2" }).uncheck();
  await openTab(page, "Results");
  await expect(card(page, "Leaks (Q1)")).toContainText("About 2.00 per year, and 90% sure to lie from 1.00 to 3.00");
  await expect(problems(page)).toContainText("E1 holds 100% of the weight");
});

test("the example opens on its results, and shows the truth beside the ranges", async ({ page }) => {
  await page.goto("#/example/pump-seals/study/1");
  await expect(card(page, "The pool")).toContainText("Calibrated");
  await select(page, "Question").selectOption({ label: "Seals replaced on the site last year (C1)" });
  await expect(page.locator(".finding")).toContainText("The known answer is 46.");
  const figure = (await downloadFigure(page, page.locator(".chart > figure"), "SVG")).bytes.toString();
  for (const label of ["Known answer", "Pool", "E5"]) expect(figure).toContain(`>${label}</text>`);

  await openTab(page, "Results", "Can I trust it?");
  await expect(tableRows(page, "Leaving one out")).toHaveCount(15);
  await select(page, "Question").selectOption({ label: "Seals replaced on the site last year (C1)" });
  await expect(page.locator('.mark[aria-label^="Without "]')).toHaveCount(14);
  await openTab(page, "Weights", "Three weightings");
  await expect(tableRows(page, "Three weightings")).toHaveCount(3);
});

test("Excalibur's files go out and come back with the same results", async ({ page }) => {
  await page.goto("#/example/pump-seals/study/1/results");
  const weights = await card(page, "Weights").textContent();
  await openTab(page, "Answers");
  const files = {};
  for (const name of ["Download the answers (.dtt)", "Download the known answers (.rls)"]) {
    await page.locator("summary", { hasText: "Excalibur" }).click();
    const file = await download(page, button(page, name));
    files[file.name] = file.bytes;
  }
  await chooseFiles(page, "Import Excalibur's files", files);
  await expect(page.getByRole("dialog")).toContainText("10 calibration questions");
  await button(page, "Import").click();
  await expect(page).not.toHaveURL(/study\/1\//);
  await expect(card(page, "Weights")).toHaveText(weights);
});

test("a copy of the project says that it holds the known answers", async ({ page }) => {
  await page.goto("#/example/pump-seals/study/1/results");
  await button(page, "Share").click();
  await expect(page.getByRole("dialog")).toContainText("This copy holds the known answers");
  await expectSound(page, "sharing known answers");
});

test("a large study leaves each one out in a worker", async ({ page }) => {
  await newEstimate(page);
  const rows = ["expert,question,5%,50%,95%,truth"];
  for (let expert = 1; expert <= 20; expert++) {
    for (let question = 0; question < 20; question++) {
      rows.push([`E${expert}`, `Q${question}`, expert / 2, expert + 5, 2 * expert + 9, question || ""].join(","));
    }
  }
  await openTab(page, "Answers");
  await importInto(page, "Answers", rows.join("\n"));
  const worker = page.waitForEvent("worker");
  await openTab(page, "Results", "Can I trust it?");
  await worker;
  await expect(tableRows(page, "Leaving one out")).toHaveCount(39, { timeout: 30_000 });
});

for (const [width, locale, colorScheme] of [
  [1440, "en", "light"],
  [390, "pt-BR", "dark"],
]) {
  test.describe(`at ${width} px`, () => {
    test.use({ viewport: { width, height: 900 }, locale, colorScheme });
    test("every screen is sound", async ({ page }) => {
      test.slow();
      for (const tab of ["questions", "answers", "method", "earned-weights", "weightings", "results", "trust"]) {
        await page.goto(`#/example/pump-seals/study/1/${tab}`);
        await expect(page.locator("main :is([role='grid'], .finding-card)").first()).toBeVisible();
        await expectSound(page, `estimate-${tab}-${width}`);
      }
    });
  });
}
