// The life and sources studies.
import {
  button,
  cell,
  download,
  downloadFigure,
  expect,
  expectRow,
  field,
  importInto,
  link,
  newProject,
  paste,
  previewImport,
  set,
  sheet,
  tableRows,
  test,
  type,
} from "./bruma.js";

const LATTICE = "The lattice: working, failed or in contradiction";

/** Presses a figure's plot at shares of its frame. */
async function press(page, title, [across, down]) {
  const figure = page.getByRole("group", { name: title, exact: true });
  await figure.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await figure.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + across * width, y + down * height, { steps: 3 });
  await page.mouse.up();
}

test("from Brazilian Excel to a fit, a replacement age, and a region of the lattice", async ({ page }) => {
  await newProject(page, "Pumps");
  await button(page, "Add a life study").click();
  await cell(sheet(page, "Records"), 0, 0).click();
  await paste(
    page,
    "TAG\tTempo (horas)\tSituação\r\nB-1\t500,0\tFalha\r\nB-2\t600\tFalha\r\n" +
      "B-3\t700\tfalha\r\nB-4\t8,00E+02\tFalhou\r\nB-5\t0,5\tSuspenso\r\n",
  );
  await button(page, "Import").click();
  await expectRow(sheet(page, "Records"), 4, ["0.5", "S", "1", "", "", "", ""]);
  await link(page, "Fit").click();
  await expect(page.locator(".finding")).toContainText(
    "Wear-out, in doubt. Old parts fail more often than new: the Weibull shape β is 6.68",
  );
  await expect(tableRows(page, "Estimates").nth(1)).toContainText("Scale, η (hours)697");
  await page.getByRole("radio", { name: "Three parameters" }).check();
  await expect(page.locator(".problems")).toContainText("There is no three-parameter fit");
  await link(page, "Decisions").click();
  await set(page, "Cost of a planned replacement", "100");
  await set(page, "Cost of a failure", "1000");
  await expect(page.locator(".finding")).toContainText("Replace at 387 hours:");

  await page.locator(".sidebar .add").click();
  await button(page, "Add a sources study").click();
  await type(page, cell(sheet(page, "Sources"), 0, 5), "life 1");
  await cell(sheet(page, "Sources"), 1, 2).click();
  await paste(page, "7\t1400");
  await link(page, "Comparison").click();
  await expect(page.locator(".finding")).toContainText("and contradict each other from");
  await set(page, "Age", "1000");
  await expect(page.locator(".point-reading .meaning")).toHaveText(/^Contradiction: .* expects more failures$/);
  await expect(page.locator(".point-reading .degrees")).toHaveText("Region: inconsistent. Gc = 0.090; Gct = 0.909");
  await expect(tableRows(page, "Age by age").and(page.locator("[aria-current]"))).toContainText("inconsistent");
  await press(page, "Probability of failure", [0.99, 0.5]);
  await expect(page.locator(".point-reading")).toContainText("Region: true");
  await press(page, LATTICE, [0.1, 0.5]);
  await expect(page.locator(".point-reading")).toContainText("Region: false");
  await page.getByRole("slider", { name: "Age" }).press("End");
  await expect(field(page, "Age")).toHaveValue("2400");
});

test("a table that leaves things open is asked about, and a long one is fitted in the worker", async ({ page }) => {
  await newProject(page, "Pumps");
  await button(page, "Add a life study").click();
  await previewImport(page, "Records", "Installed;Removed;Status\n01/02/2024;01/03/2024;1\n01/02/2024;;0");
  await expect(button(page, "Import")).toBeDisabled();
  await page.getByLabel("1", { exact: true }).selectOption({ label: "Failed" });
  await page.getByLabel("0", { exact: true }).selectOption({ label: "Suspended: it still worked" });
  await page.getByRole("radio", { name: "day/month" }).check();
  await page.getByRole("textbox", { name: "When the units still in service" }).fill("2024-02-11");
  await page.keyboard.press("Enter");
  await button(page, "Import").click();
  await expectRow(sheet(page, "Records"), 0, ["29", "F", "1", "", "", "", ""]);
  await expect(page.locator(".problems:visible")).toContainText("One failure cannot give both a shape and a scale.");

  await button(page, "Undo").click();
  await previewImport(page, "Records", "Horas;Status\n12.500;Falha\n800;Não falhou");
  await page.getByRole("radio", { name: "thousands" }).check();
  await button(page, "Import").click();
  await expectRow(sheet(page, "Records"), 0, ["12500", "F", "1", "", "", "", ""]);

  await button(page, "Undo").click();
  const times = Array.from({ length: 60_000 }, (_, k) => (100 * Math.sqrt(-Math.log((k + 0.5) / 60_000))).toFixed(4));
  await importInto(page, "Records", `time\n${times.join("\n")}`);
  await expect(page.locator(".finding")).toContainText("shape β is 2.00 (95% bounds: 1.99 to 2.01).");
  await expect(page.locator(".finding")).toContainText("Mean life is 88.6");
  await expect(page.locator(".callout")).toContainText("60,000 records: too many to list.");
});

test("a slider is one undo step, and a point is dragged", async ({ page }) => {
  await newProject(page, "Training");
  await button(page, "Add a life study").click();
  await link(page, "No data? Type a curve").click();
  await expect(page.locator(".finding")).toHaveText(/^The sliders' values are only a start: [^:]*$/);
  await set(page, "Shape", "1");
  await expect(page.locator(".finding")).toContainText("Random failures");
  await page.getByRole("slider", { name: "Shape" }).click();
  await expect(page.locator(".finding")).toContainText("Wear-out");
  await button(page, "Undo").click();
  await expect(field(page, "Shape")).toHaveValue("1");

  await page.goto("#/example/two-sources/study/1/one-point");
  await press(page, LATTICE, [0.53, 0.16]);
  await expect(page.locator(".point-reading")).toContainText("Region: inconsistent");
  await set(page, "Source 1 says it has failed (μ)", "1.2");
  await expect(page.getByRole("alert").filter({ hasText: "1.2 is not a probability" })).toBeVisible();
});

test("a flag is overruled, and the cleaned readings are exported", async ({ page }) => {
  await page.goto("#/example/two-sources/study/3");
  const finding = page.locator(".finding");
  await expect(finding).toContainText("Consensus: They agree.");
  const dropped = Number((await finding.innerText()).match(/bad: (\d+) of 122/)[1]);
  await page.locator(".ticks input").first().uncheck();
  await expect(finding).toContainText(`bad: ${dropped - 1} of 122`);
  await expect(page.locator(".ticks label").first()).toContainText("your ruling: keep");
  const { bytes } = await download(page, button(page.locator(".data").last(), "Download CSV"));
  expect(bytes.toString().trim().split("\n")).toHaveLength(122 - dropped + 2);
});

test("the lattice says what each region means, and keeps the symbols in the working", async ({ page }) => {
  await page.goto("#/example/two-sources");
  const lattice = page.getByRole("group", { name: LATTICE, exact: true });
  for (const words of ["Likely working", "Likely failed", "Contradiction: S2 expects more failures", "Age 16.7"])
    await expect(lattice).toContainText(words);
  await expect(lattice).not.toContainText("→");
  const slide = (await downloadFigure(page, page.locator(".main-part > figure").first(), "SVG")).bytes.toString();
  const [, width, height] = slide.match(/width="(\d+)" height="(\d+)"/);
  expect(width / height).toBeCloseTo(16 / 9);
  expect(slide).toContain(`>${LATTICE}</text>`);
  await set(page, "Age", "14.5");
  await expect(page.locator(".point-reading .meaning")).toHaveText("Perhaps working");
  await expect(page.getByRole("complementary", { name: "Working" })).toContainText("(qF→P)");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("a touch on the lattice moves the cursor", async ({ page }) => {
    await page.goto("#/example/two-sources");
    const lattice = page.getByRole("group", { name: LATTICE, exact: true });
    await lattice.tap({ position: { x: 320, y: 170 } });
    await expect(page.locator(".point-reading")).toContainText("Region: true");
  });
});
