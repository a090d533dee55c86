// A work-order history, from its file to its findings and a linked rate.
import {
  box,
  button,
  chooseFiles,
  expect,
  expectSound,
  fixture,
  key,
  link,
  newProject,
  openTab,
  previewImport,
  select,
  set,
  sheet,
  tableRows,
  test,
} from "./bruma.js";

const ORDERS = fixture("cases/work-orders/orders.csv");
const cards = (page) => page.locator(".finding-card");
const rows = (page) => page.locator(".drawing .mark[data-key]");

async function newHistory(page, orders, tags) {
  await newProject(page, "Plant");
  await button(page, "Add a repair history").click();
  await button(sheet(page, "Orders"), "Paste or import").click();
  await chooseFiles(page, "Choose a file (.xlsx or CSV)", { "orders.csv": orders });
  await button(page, "Import").click();
  await set(page, "History starts", "2019-01-01");
  await set(page, "History ends", "2025-01-01");
  await set(page, "Tags in all, with those that never failed", String(tags));
}

test("from orders.csv to a rate in a bowtie, which breaks when its tag is gone", async ({ page }) => {
  await newHistory(page, ORDERS, 12);
  await openTab(page, "Trend");
  await expect(cards(page)).toContainText([
    /Getting worse.*1\.35 per year/,
    /More than bad luck.*P-201A had 12 repairs/,
    /Next year.*about 17 repairs/,
  ]);
  await expect(page.locator(".drawing").first()).toContainText("Power law, β = 1.64");
  await expect(page.locator(".drawing").first()).toContainText("2022");

  await select(page, "Failure mode").selectOption("Seal leak");
  await expect(cards(page).first()).toContainText("0.546 per year");
  await page.reload();
  await expect(page.locator(".link-text").first()).toHaveText("→ Repairs 1: rate of one average tag, mode Seal leak");

  await openTab(page, "Worst");
  await expect(tableRows(page, "Repairs by mode").first()).toContainText("Seal leak");
  await rows(page).first().click();
  await expect(cards(page).first()).toContainText("4.09 per year");

  await page.locator(".sidebar .add").click();
  await button(page, "Add a bowtie").click();
  await page.getByRole("application").focus();
  await key(page, "Enter", "Release");
  await key(page, "t", "Pump fails", "1");
  await key(page, "c", "Fire", "2");
  await box(page, "T1 Pump fails").click();
  await button(page, "Link a study").click();
  const take = (rate) => select(page, "Result to link").selectOption(`→ Repairs 1: ${rate}`);
  await take("rate of all tags together");
  await expect(page.locator(".finding")).toContainText("16.2 /yr");
  await take("rate of one average tag");
  await expect(page.locator(".finding")).toContainText("1.35 /yr");
  await expect(page.locator("#main")).toContainText("The tags are not alike: P-201A has 2.4 times its share");
  await take("rate of tag P-201A");
  await expect(page.locator(".finding")).toContainText("4.09 /yr");

  await link(page, "Pump fails (T1) comes from Repairs 1").first().click();
  await expect(cards(page).first()).toContainText("4.09 per year");
  await openTab(page, "History");
  await previewImport(page, "Orders", ORDERS.replaceAll("P-201A", "P-201C"));
  await page
    .getByRole("dialog")
    .getByLabel(/^Replace/)
    .check();
  await button(page, "Import").click();
  await link(page, "Bowtie 1").click();
  await expect(page.locator("#main")).toContainText("T1 links to something that was deleted");
});

test("a large fleet is analysed in a worker, and its timeline is paged and searched", async ({ page }) => {
  const lines = ["Tag,Malfunction start"];
  for (let order = 0; order < 6000; order++) {
    const day = new Date(Date.UTC(2019, 0, 1 + Math.floor((order * 2192) / 6000)));
    lines.push(`T-${order % 100 === 0 ? 7 : order % 1499},${day.toISOString().slice(0, 10)}`);
  }
  await newHistory(page, lines.join("\n"), 1499);
  await Promise.all([page.waitForEvent("worker"), openTab(page, "Timeline")]);
  await expect(rows(page)).toHaveCount(20);
  await expect(rows(page).first()).toHaveAttribute("aria-label", /^T-7: 64 repairs.*More than bad luck/);
  await button(page, "Next").click();
  await expect(page.locator(".pager")).toContainText("21 to 40 of 1,499 tags");
  await set(page, "Find a tag", "t-1234");
  await expect(rows(page)).toHaveCount(1);
  await rows(page).press("Enter");
  await expect(page.locator(".link-text")).toHaveText("→ Repairs 1: rate of tag T-1234");
  await expectSound(page, "one tag of many");
});
