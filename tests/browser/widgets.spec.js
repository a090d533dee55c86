// The parts that every study shares.
import {
  button,
  cell,
  download,
  downloadFigure,
  expect,
  expectRow,
  fixture,
  importInto,
  link,
  newPanel,
  paste,
  sheet,
  smallPanel,
  tableRows,
  test,
  type,
} from "./bruma.js";

const press = async (page, ...keys) => {
  for (const key of keys) await page.keyboard.press(key);
};
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

test("the grid takes a spreadsheet's keys", async ({ page }) => {
  const grid = await smallPanel(page);
  await cell(grid, 0, 2).click();
  await press(page, "m", "b", "Tab", "c", "Enter", "z", "ArrowRight", "Delete");
  await expectRow(grid, 0, ["a", "", "Very low", "Certain"]);
  await expectRow(grid, 1, ["b", "", "Zero", ""]);

  await press(page, "Home", "F2", "ArrowLeft", "x", "Enter", "y", "Escape");
  await expect(cell(grid, 1, 0)).toHaveText("xb");
  await expect(cell(grid, 2, 0)).toHaveText("c");

  await press(page, "Alt+ArrowUp");
  await expectRow(grid, 1, ["c", "", "Moderate", "High"]);
  await press(page, "ControlOrMeta+Delete");
  await expect(cell(grid, 1, 0)).toHaveText("xb");
  await press(page, "ControlOrMeta+Z", "ControlOrMeta+Z");
  await expect(cell(grid, 2, 0)).toHaveText("c");
  await press(page, "ControlOrMeta+Shift+Z");
  await expect(cell(grid, 1, 0)).toHaveText("c");

  await press(page, "Escape", "Tab");
  await expect(grid.getByRole("grid").locator(":focus")).toHaveCount(0);
});

test("a question mark shows a grid's keys, unless text is being typed", async ({ page }) => {
  const grid = await smallPanel(page);
  const help = grid.getByText("Ctrl+Enter fills the selection.");
  await cell(grid, 0, 1).click();
  await expect(help).toBeHidden();
  await press(page, "?");
  await expect(help).toBeVisible();
  await press(page, "Escape");
  await expect(help).toBeHidden();
  await press(page, "x", "?", "Enter");
  await expect(cell(grid, 0, 1)).toHaveText("x?");
  await expect(help).toBeHidden();
  await grid.locator(".keys > summary").click();
  await expect(help).toBeVisible();
});

test("on a phone, a folded card's verdict is on the button that unfolds it", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("#/example/tank-farm");
  const [cards, unfold] = [page.locator(".finding-card"), page.locator(".unfold:visible")];
  await expect(cards.last()).toBeHidden();
  await expect(unfold.locator(".pill")).toHaveText(await cards.nth(1).locator(".pill").textContent());
  await unfold.click();
  await expect(cards.last()).toBeVisible();
});

test("a block is copied, pasted and undone in one step", async ({ page }) => {
  const grid = await smallPanel(page);
  await cell(grid, 0, 2).click();
  await press(page, "Shift+ArrowRight", "Shift+ArrowDown", "ControlOrMeta+C");
  expect((await clipboard(page)).replaceAll("\r", "")).toBe("Zero\tLow\nVery high\tCertain\n");
  await cell(grid, 2, 2).click();
  await press(page, "ControlOrMeta+V");
  await expectRow(grid, 2, ["c", "", "Zero", "Low"]);
  await expectRow(grid, 3, ["4", "", "Very high", "Certain"]);
  await button(page, "Undo").click();
  await expectRow(grid, 2, ["c", "", "Moderate", "High"]);
  await expectRow(grid, 3, ["", "", "", ""]);

  await cell(grid, 0, 2).click();
  await paste(page, "C\tC\nC\toops");
  await expect(page.getByRole("alert")).toContainText("row 2, column E2: “oops”");
  await expectRow(grid, 0, ["a", "", "Zero", "Low"]);
});

test("a file from Excel in Brazil imports through its preview", async ({ page }) => {
  await newPanel(page);
  await button(page, "Paste or import").click();
  await page.locator("input[type=file]").setInputFiles("tests/cases/forms/excel-brazil.csv");
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("Rows read: 14. New rows: 14. Values replaced: 0.");
  await expect(dialog.getByLabel("The headings are in").locator(":checked")).toContainText("Row 3");
  await dialog.getByLabel("Scale").selectOption({ label: "Failure or dependence (vibration case)" });
  await dialog.getByLabel("E5", { exact: true }).selectOption({ label: "Leave out" });
  await button(page, "Import").click();
  await expectRow(sheet(page, "Answers"), 3, [
    "E",
    "Determinar a frequência de operação",
    "Moderate",
    "Very high",
    "High",
    "High",
  ]);
  await button(page, "Undo").click();
  await expect(page.getByText("Start with the answers")).toBeVisible();
});

test("a large grid holds only the cells in view, and its worker can be cancelled", async ({ page }) => {
  const terms = ["Zero", "Very low", "Low", "Moderate", "High", "Very high", "Certain"];
  const experts = Array.from({ length: 200 }, (_, expert) => expert);
  const row = (item) => [item, ...experts.map((expert) => terms[(item * expert + (item >> 3) + (expert >> 2)) % 7])];
  const table = [
    ["id", ...experts.map((expert) => `E${expert}`)],
    ...Array.from({ length: 2000 }, (_, item) => row(item)),
  ];
  await newPanel(page);
  await importInto(page, "Answers", table.map((cells) => cells.join("\t")).join("\n"));
  const grid = sheet(page, "Answers");
  await cell(grid, 0, 2).click();
  await press(page, "ControlOrMeta+End");
  await expect(cell(grid, 1999, 201)).toHaveText(table[2000][200]);
  await expect(cell(grid, 1999, 201)).toBeInViewport();
  expect(await grid.getByRole("gridcell").count()).toBeLessThan(1200);

  await link(page, "Results").click();
  // The first worker is never handed its job, so that it is still there to be cancelled.
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = () => (Worker.prototype.postMessage = post);
  });
  const [worker] = await Promise.all([page.waitForEvent("worker"), link(page, "Can I trust it?").click()]);
  await expect(page.getByRole("progressbar")).toBeVisible();
  await Promise.all([worker.waitForEvent("close"), button(page, "Cancel").click()]);
  await expect(page.getByText("Cancelled.")).toBeVisible();
  await button(page, "Run again").click();
  await expect(page.locator(".data", { hasText: "Range of each rank" })).toContainText("100 of 2,000 rows", {
    timeout: 90_000,
  });
});

test("a worker that cannot start says so", async ({ page }) => {
  await page.addInitScript(() => delete window.Worker);
  await page.goto("#/example/ignition/study/1/trust");
  await expect(page.getByText("The browser could not finish this calculation.")).toBeVisible();
});

test("a table sorts, copies and downloads in the page's language", async ({ page }) => {
  await page.goto("#/example/ignition");
  await button(page, "Português").click();
  const table = page.locator(".results > .data");
  await button(table, "Código").click();
  await expect(tableRows(page, "Classificação").nth(9)).toContainText("1.10");
  await button(table, "Copiar").click();
  expect((await clipboard(page)).split(/\r?\n/)[2]).toMatch(
    /^31\t1\.2\tPrensa-cabo comum em vez de Ex\tGeral\t0,45666/,
  );
  const { name, bytes } = await download(page, button(table, "Baixar CSV"));
  expect(name).toBe("classificação.csv");
  expect(bytes.toString()).toMatch(/^\ufeffLugar;Código;Descrição;Grupo;Nota;a;m;b;/);
});

test("a figure downloads as SVG that stands alone, and as PNG", async ({ page }) => {
  await page.goto("#/example/ignition");
  const figure = page.locator(".chart");
  const svg = (await downloadFigure(page, figure, "SVG")).bytes.toString();
  const parsed = await page.evaluate((svg) => {
    const document = new DOMParser().parseFromString(svg, "image/svg+xml");
    const tags = new Set([...document.querySelectorAll("*")].map((element) => element.tagName));
    return { tags: [...tags].sort(), text: document.documentElement.textContent };
  }, svg);
  expect(parsed.tags).toEqual(["g", "polygon", "polyline", "rect", "svg", "text"]);
  expect(parsed.text).toContain("Pressurisation lost or misadjusted (4.2)0.789");

  const png = (await downloadFigure(page, figure, "PNG")).bytes;
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 2160]);
  expect(png.length).toBeGreaterThan(100_000);
});

test("users' text stays text", async ({ page }) => {
  const name = "<b>A&B</b><img src=x>";
  const grid = await smallPanel(page, name);
  await type(page, cell(grid, 1, 1), name);
  await type(page, cell(grid, 0, 1), "=1+1");
  await link(page, "Results").click();
  await expect(page.locator(".chart .drawing")).toContainText(name);
  await expect(page.locator(".finding")).toContainText(name);
  await expect(page.locator("#app b, #app img")).toHaveCount(0);
  const { bytes } = await download(page, button(page.locator(".results > .data"), "Download CSV"));
  expect(bytes.toString()).toContain(",'=1+1,");
});

test("the content security policy stops inline scripts and other origins", async ({ page, faults }) => {
  await page.goto("./");
  const stopped = await page.evaluate(async () => {
    const directives = [];
    document.addEventListener("securitypolicyviolation", (event) => directives.push(event.effectiveDirective));
    document.body.append(Object.assign(document.createElement("script"), { textContent: "window.ran = true" }));
    // The same test server under another name is another origin.
    await fetch(location.href.replace("127.0.0.1", "localhost"), { mode: "no-cors" }).catch(() => {});
    await new Promise((later) => setTimeout(later, 200));
    return { directives, ran: "ran" in window };
  });
  expect(stopped).toEqual({ directives: ["script-src-elem", "connect-src"], ran: false });
  faults.length = 0;
});

test("a project file can be dropped anywhere", async ({ page }) => {
  await page.goto("./");
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "sample.bruma.json"));
    return transfer;
  }, fixture("formats/1.bruma.json"));
  await page.getByRole("heading", { name: "Examples" }).dispatchEvent("drop", { dataTransfer });
  await expect(page.locator(".project-name")).toHaveText("Format sample (illustrative)");
});
