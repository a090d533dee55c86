// The report: its page, its file, its printing, and the way to Word and Excel.
import {
  button,
  download,
  downloadFigure,
  expect,
  expectSound,
  field,
  importInto,
  link,
  newPanel,
  saved,
  test,
} from "./bruma.js";

const preview = (page) => page.locator(".report.on-screen");
const tick = (page, name) => page.getByRole("checkbox", { name, exact: true });

async function fill(page, name, text) {
  await field(page, name).fill(text);
  await page.keyboard.press("Tab");
}

/** The downloaded report, open in a browser of its own. */
async function opened(page, someoneElse) {
  const [reader, file] = [await someoneElse(), await download(page, button(page, "Download the report"))];
  await reader.setContent(file.bytes.toString());
  return reader;
}

const [UPRIGHT, TURNED] = ["595,842", "842,595"];

/** The sizes of the printed pages, in points. */
async function pageSizes(reader) {
  const pdf = (await reader.pdf({ preferCSSPageSize: true })).toString("latin1");
  const boxes = [...pdf.matchAll(/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]/g)];
  return new Set(boxes.map((box) => box.slice(1).map(Math.round).join()));
}

const clipboard = (page, type) =>
  page.evaluate(async (type) => (await (await navigator.clipboard.read())[0].getType(type)).text(), type);

test("the report keeps its cover and its choices, and prints on A4", async ({ page, someoneElse }) => {
  await page.goto("#/example/tank-farm");
  await expect(page.locator(".finding-card")).toHaveCount(2);
  const cards = await page.locator(".finding-card").allTextContents();
  await link(page, "Report").click();
  await expect(preview(page).locator(".finding-card")).toContainText(cards);
  await expect(preview(page)).toContainText("The top event comes to 1.71 × 10⁻⁴ /yr.");
  await fill(page, "Title", "Overfill review");
  await fill(page, "Author", "Safety team");
  await fill(page, "Revision", "B");
  await page.getByLabel("Date (today if blank)").fill("2024-03-05");
  await tick(page, "The working, as an appendix").check();
  await saved(page);
  await page.reload();
  await expect(preview(page).locator("dd")).toHaveText([
    "Tank farm bowtie (illustrative)",
    "Safety team",
    "B",
    "5 March 2024",
  ]);

  const reader = await opened(page, someoneElse);
  await expect(reader).toHaveTitle("Overfill review");
  await expect(reader.locator(".finding-card")).toContainText(cards);
  await expect(reader.locator("h2")).toHaveText([
    "Findings",
    "Gaps and actions",
    "1. Tank overfill",
    "2. Human barriers",
    "Where the numbers come from",
    "Risk criteria",
    "Experts",
    "Appendix: the working",
  ]);
  expect(await pageSizes(reader)).toEqual(new Set([UPRIGHT]));

  await tick(page, "Tank overfill").uncheck();
  await page.getByRole("radio", { name: "Português" }).check();
  await expect(preview(page)).toContainText("Este relatório cobre 1 dos 2 estudos");
  await page.evaluate(() => (window.print = () => {}));
  await button(page, "Print or save as PDF").click();
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("#printout h1")).toBeVisible();
  await expect(page.locator("#app")).toBeHidden();
  await expect(page.locator("#printout")).toContainText("5 de março de 2024");
});

test("a wide diagram is printed on a turned page", async ({ page, someoneElse }) => {
  await page.goto("#/example/pipeline/report");
  expect(await pageSizes(await opened(page, someoneElse))).toEqual(new Set([UPRIGHT, TURNED]));
});

test("no table of an example is wider than the printed page", async ({ page, someoneElse }) => {
  for (const example of ["offshore-review", "tank-overfill", "vibration"]) {
    await page.goto(`#/example/${example}/report`);
    await page.getByRole("radio", { name: "Português" }).check();
    await expect(preview(page)).toHaveAttribute("aria-busy", "false", { timeout: 90_000 });
    const reader = await opened(page, someoneElse);
    const wide = await reader.evaluate(() =>
      [...document.querySelectorAll(".frame")]
        .filter((frame) => frame.scrollWidth > frame.clientWidth)
        .map((frame) => frame.previousElementSibling.textContent),
    );
    expect(wide, example).toEqual([]);
    await expectSound(reader, `${example} as a file`);
  }
});

test("a name stays text in the page, a figure, the report and what is copied", async ({ page, someoneElse }) => {
  await newPanel(page, "<b>A&B</b>");
  await importInto(page, "Answers", "id,description,E1,E2\na,<b>A&B</b>,Z,B\nb,=1+1,MA,C");
  await link(page, "Results").click();
  await expect(page.locator(".chart .drawing")).toContainText("<b>A&B</b> (a)");
  const svg = await downloadFigure(page, page.locator(".chart"), "SVG");
  expect(svg.bytes.toString()).toContain("&lt;b&gt;A&amp;B&lt;/b&gt; (a)");
  const csv = await download(page, button(page.locator(".results > .data"), "Download CSV"));
  expect(csv.bytes.toString()).toContain(",b,'=1+1,");
  await page.locator(".chart .downloads > summary").click();
  await button(page, "Copy the figure").first().click();
  await expect(page.locator(".toast")).toHaveText("Copied.");
  expect(await clipboard(page, "image/png")).toContain("PNG");

  await link(page, "Report").click();
  await page.getByRole("button", { name: /^Copy: Table \d+\. Ranking/ }).click();
  expect(await clipboard(page, "text/plain")).toContain("1\tb\t'=1+1\t");
  expect(await clipboard(page, "text/html")).toContain("&lt;b&gt;A&amp;B&lt;/b&gt;</td>");
  await page.getByRole("button", { name: "Copy: Figure 1. Ranking" }).click();
  await expect.poll(() => clipboard(page, "image/png").catch(String)).toContain("PNG");
  const workbook = await download(page, button(page, "Export the project to Excel"));
  expect([workbook.name, workbook.bytes.subarray(0, 2).toString()]).toEqual(["b-a-b-b.xlsx", "PK"]);

  for (const report of [preview(page), (await opened(page, someoneElse)).locator(".report")]) {
    await expect(report.locator(".level-1")).toHaveText("<b>A&B</b>");
    await expect(report.locator("figure svg")).toContainText("<b>A&B</b> (a)");
    await expect(report.locator("b", { hasText: "A&B" })).toHaveCount(0);
  }
});

for (const [width, locale, colorScheme] of [
  [1440, "en-GB", "light"],
  [1440, "pt-BR", "dark"],
  [390, "en-GB", "dark"],
  [390, "pt-BR", "light"],
]) {
  test.describe(`${width} px, ${locale}, ${colorScheme}`, () => {
    test.use({ viewport: { width, height: 844 }, locale, colorScheme });

    test("the report's page is sound", async ({ page }) => {
      await page.goto("#/example/tank-farm/report");
      await expect(preview(page).locator("figure svg").first()).toBeVisible();
      await expectSound(page, "report");
    });
  });
}
