// The panel study, as its users work it.
import {
  button,
  cell,
  csv,
  download,
  expect,
  expectRow,
  fixture,
  importInto,
  link,
  newPanel,
  openTab,
  paste,
  previewImport,
  ranking,
  saved,
  sheet,
  smallPanel,
  tableRows,
  test,
  type,
} from "./bruma.js";

test("from pasted answers to a ranking that survives a reload", async ({ page }) => {
  await newPanel(page, "Weld inspection");
  const answers = sheet(page, "Answers");
  await cell(answers, 0, 0).click();
  await paste(page, fixture("cases/ultrasound/failure_answers.csv"));
  await page.getByRole("dialog").getByLabel("Scale").selectOption({ label: "Failure (ultrasound case)" });
  await expect(page.getByRole("dialog")).toContainText("Rows read: 84. New rows: 84.");
  await button(page, "Import").click();

  await link(page, "Experts").click();
  await importInto(page, "Experts", fixture("cases/ultrasound/expert_scores.csv"));
  await expect(cell(sheet(page, "Experts"), 0, 11)).toHaveText("0.0911");
  await link(page, "Expert panel 1").click();
  await link(page, "Method").click();
  await page.getByRole("radio", { name: "Moré" }).check();

  const before = await ranking(page);
  const item = (rows, code) => rows.find((row) => row.Code === code);
  expect(before).toHaveLength(84);
  const expected = csv(fixture("cases/ultrasound/results_failure.csv"));
  expect(expected).toHaveLength(19);
  for (const row of expected) {
    for (const corner of "amb") expect(+item(before, row.id)[corner]).toBeCloseTo(+row[`recomputed_${corner}`], 5);
  }
  await expect(tableRows(page, "Ranking").filter({ has: button(page, "1") })).toContainText("1.762.763.76");

  await link(page, "Answers").click();
  await type(page, cell(answers, 0, 9), "ma");
  await expect(cell(answers, 0, 9)).toHaveText("Very high");
  expect(item(await ranking(page), "1").Rank).not.toBe(item(before, "1").Rank);

  await page.keyboard.press("ControlOrMeta+Z");
  expect(await ranking(page)).toEqual(before);
  await page.reload();
  await expect(link(page, "Ranking")).toHaveAttribute("aria-current", "page");
  expect(await ranking(page)).toEqual(before);

  await openTab(page, "Results", "Can I trust it?");
  await expect(page.locator(".finding")).toContainText(/Top of the ranking: (Holds|Can change|Order can change)/);
  await expect(tableRows(page, "Range of each rank")).toHaveCount(84);
});

test("the example opens on its ranking, with the first item's working beside it", async ({ page }) => {
  await page.goto("#/example/ignition");
  await expect(page.locator(".finding-card")).toContainText([
    "Pressurisation lost or misadjusted (4.2): First of 35. It scores 0.789, " +
      "ahead of Flame gap too wide (3.2) at 0.785.",
    "They differ on Earthing loose or absent (1.1), which ranks 27th.",
    "is not a probability",
  ]);
  const working = page.getByRole("complementary", { name: "Working" });
  await expect(working).toContainText("Item 4.2 comes to 0.789, rank 1 of 35.");
  await expect(tableRows(page, "Ranking")).toHaveCount(35);
  await expect(tableRows(page, "Ranking").filter({ hasText: "Given" })).toHaveCount(34);

  // An item from further down joins the figure while it is chosen.
  const marks = page.locator(".chart .mark");
  await expect(marks).toHaveCount(14);
  await button(tableRows(page, "Ranking"), "1.1").click();
  await expect(marks).toHaveCount(15);
  await expect(marks.last()).toHaveAttribute("aria-current", "true");
  await button(page, "Draw more items").click();
  await expect(marks).toHaveCount(35);

  await expect(working).toContainText("Item 1.1 comes to 0.542, rank 27 of 35.");
  await expect(working.locator(".drawing")).toContainText("Very high ×4");
  await expect(tableRows(page, "Similarity matrix")).toHaveCount(11);
  await expect(tableRows(page, "Expert by expert").nth(1).locator("td")).toHaveText([
    "E2",
    "Zero",
    "0.145",
    "0.0610",
    "0.0930",
    "0.0738",
  ]);

  await openTab(page, "Results", "Can I trust it?");
  await expect(page.locator(".finding")).toContainText("Top of the ranking: Not tested.");
  await expect(tableRows(page, "Range of each rank").filter({ hasText: "cannot be tested" })).toHaveCount(34);
  await page.goto("#/example/ignition/study/1/paper");
  await expect(tableRows(page, "Compared with the paper").filter({ hasText: ": agreement of E2" })).toContainText(
    "0.1380.1449",
  );
});

test("answers show in the page's language, and an edit leaves the example as it was", async ({ page }) => {
  await page.goto("#/example/ignition/study/1/answers");
  await type(page, cell(page.getByRole("grid"), 0, 3), "MA");
  await expect(page).toHaveURL(/#\/project\//);
  await expect(cell(page.getByRole("grid"), 0, 3)).toHaveText("Very high");
  await page.locator("#language").click();
  await expect(cell(page.getByRole("grid"), 0, 3)).toHaveText("Muito alta");

  await page.goto("#/example/ignition/study/1/answers");
  await expect(cell(page.getByRole("grid"), 0, 3)).toHaveText("Zero");
});

test("the ranking goes by group, and an item can be chosen by keyboard", async ({ page }) => {
  await page.goto("#/example/ignition");
  await page.getByRole("radio", { name: "By group" }).check();
  await expect(tableRows(page, "Ranking").first()).toContainText("Wrong temperature class");
  await page.getByRole("button", { name: /^1st · Wrong temperature class / }).focus();
  await page.keyboard.press("ArrowDown");
  await expect(page.locator(".tip")).toContainText("Wrong EPL or zone rating (1.5): 0.725");
  await page.keyboard.press("Enter");
  await page.reload();
  await expect(page.getByRole("complementary").getByRole("heading", { level: 2 })).toHaveText(
    "Wrong EPL or zone rating (1.5)",
  );
});

test("a panel typed from nothing: its own scale, a profile, and answers", async ({ page }) => {
  const keys = async (text) => {
    for (const part of text.split(/([\t\n])/)) {
      await (part === "\t" ? page.keyboard.press("Tab") : page.keyboard.type(part));
    }
  };
  await newPanel(page);
  await link(page, "Scales").click();
  await button(page, "New scale").click();
  await page.getByRole("radio", { name: "Log frequency" }).check();
  await page.getByRole("radio", { name: "Trapezoids" }).check();
  await cell(sheet(page, "Terms"), 0, 0).click();
  await keys("R\tRare\tRara\t-5\t-4\t-4\t-3\nO\tOften\tFrequente\t-2\t-1\t1\t2\n");
  await expect(page.locator(".drawing")).toContainText("Often");

  await link(page, "Experts").click();
  await page.getByRole("radio", { name: "Profile questionnaire" }).check();
  await cell(sheet(page, "Questions"), 0, 1).click();
  await keys("Experience\tseveral\n");
  await cell(sheet(page, "Options"), 0, 1).click();
  await keys("Design\t1\nField\t2\n");
  const experts = sheet(page, "Experts");
  await cell(experts, 0, 2).click();
  await button(experts, "Design").click();
  await button(experts, "Field").click();
  await type(page, cell(experts, 1, 2), "design");
  await expectRow(experts, 0, ["E1", "", "Design; Field", "3.00", "0.750", "1.00"]);
  await expectRow(experts, 1, ["E2", "", "Design", "1.00", "0.250", "0.333"]);

  await link(page, "Expert panel 1").click();
  await page.getByLabel("Scale").selectOption({ label: "New scale" });
  await cell(sheet(page, "Answers"), 0, 1).click();
  await keys("Leak\tr\toften\n");
  await link(page, "Method").click();
  await page.getByLabel("β", { exact: true }).fill("1");
  await page.keyboard.press("Enter");
  // 0.75 × −4 + 0.25 × 0 = −3.
  await expect(page.locator(".finding")).toContainText(
    "Leak (1): First of 1, but disputed. It comes to 0.00100 /yr, in a range from 5.62 × 10⁻⁵ to 0.0178, but the " +
      "experts disagree.",
  );
  await openTab(page, "Results", "Can I trust it?");
  await expect(tableRows(page, "Disputed items")).toContainText("No consensus");
});

test("answers in the panel's own words make a scale", async ({ page }) => {
  await newPanel(page);
  await importInto(page, "Answers", "id,P,Q\nx,Likely,Rare\ny,Likely,Likely");
  await link(page, "Terms, row 1").click();
  await expect(page.getByLabel("Terms: Symbol, Likely")).toBeFocused();
  await page.keyboard.press("Alt+ArrowDown");
  await button(page, "Space evenly").click();
  await link(page, "Expert panel 1").click();
  await expect(page.locator(".finding")).toContainText("y: First of 2. It scores 0.667");
});

test("odd experts and a split panel are pointed out", async ({ page }) => {
  await newPanel(page);
  await importInto(page, "Answers", "id,P,Q,R,S,T\nw,C,C,MA,Z,M\nx,A,A,A,Z,M\ny,B,B,MB,C,M\nz,Z,Z,Z,C,M");
  await openTab(page, "Results", "Can I trust it?");
  for (const remark of [
    "Q answered as P did on 4 of 4 items",
    "The answers of Q, S and T are unusual",
    "S is far from the rest",
    "T gave the same answer everywhere",
  ]) {
    await expect(page.getByRole("main")).toContainText(remark);
  }
  await expect(tableRows(page, "Disputed items").last()).toContainText(
    "3 answered around “Zero”, and 2 around “Moderate”",
  );
});

test("audit findings come back in the order of repair", async ({ page }) => {
  await smallPanel(page);
  await link(page, "Work list").click();
  await importInto(
    page,
    "Audit findings",
    "Tag\tLocal\tTipo\tZona\nT1\tDeck\tb\t2\nT2\tPit\ta\tZona 1\nT3\tDeck\tc\t1\nT4\tPit\tb\t",
  );
  await expect(tableRows(page, "Order of repair").locator("td:nth-child(2)")).toHaveText(["T3", "T2", "T1", "T4"]);
  await expect(page.locator(".finding")).toHaveText(
    "T3, Deck: Another may come first. Until every zone and score is known, it heads the list of 4 findings in " +
      "2 places: c, in zone 1.",
  );
  await expect(tableRows(page, "Totals by place").first().locator("td")).toContainText(["Deck", "1", "2"]);
  const file = await download(page, button(page.locator(".data").first(), "Download CSV"));
  expect(csv(file.bytes.toString()).map((row) => row.Zone)).toEqual(["1", "1", "2", "Unknown"]);

  await link(page, "Audit findings, row 4").click();
  await expect(page.getByLabel("Audit findings: Tag, T4")).toBeFocused();
});

test("answers are never changed or dropped in silence", async ({ page }) => {
  const answers = await smallPanel(page);
  await page.getByLabel("Scale").selectOption({ label: "Usual 7 trapezoids" });
  await expect(button(page, "Change the scale")).toBeDisabled();
  await expect(page.getByLabel("Low (1 answer)").locator("option:checked")).toHaveText("Low");
  await page.getByLabel("Zero (1 answer)").selectOption({ label: "Blank (no answer)" });
  await page.getByLabel("Moderate (1 answer)").selectOption({ label: "Medium" });
  await page.getByLabel("Certain (1 answer)").selectOption({ label: "Very high" });
  await button(page, "Change the scale").click();
  await expect(page.locator(".toast")).toContainText("Answers carried over: 5. Left blank: 1.");
  await expectRow(answers, 0, ["a", "", "", "Low"]);

  await link(page, "Edit the scale").click();
  await cell(sheet(page, "Terms"), 1, 0).click();
  await button(page, "Delete rows").click();
  await expect(page.getByRole("alert")).toContainText("The term “Low” holds 1 answer.");
  await page.getByLabel("From").selectOption({ label: "Low" });
  await page.getByLabel("To", { exact: true }).selectOption({ label: "Very low" });
  await button(page, "Move answers").click();
  await button(page, "Delete rows").click();
  await expect(cell(sheet(page, "Terms"), 1, 0)).toHaveText("FL");

  await link(page, "Experts").click();
  await button(page, "Delete rows").click();
  await expect(page.locator(".toast")).toContainText("Removed E1, with 2 answers.");
  await button(page.locator(".toast"), "Undo").click();
  await link(page, "Expert panel 1").click();
  await link(page, "Answers").click();
  await expectRow(answers, 1, ["b", "", "Very high", "Very high"]);
});

test("bad input gets a clear error and changes nothing", async ({ page }) => {
  const answers = await smallPanel(page);
  const stored = () => page.evaluate(() => JSON.stringify(localStorage));
  const before = await stored();
  const refused = async (list, text, ...messages) => {
    await previewImport(page, list, text);
    for (const message of messages) await expect(page.getByRole("dialog").getByRole("alert")).toContainText(message);
    await expect(button(page, "Import")).toBeDisabled();
    await button(page, "Cancel").click();
  };
  await refused(
    "Answers",
    "id,E1\na,Hihg\na,B",
    "Row 2, column E1: “Hihg” is not a term",
    "“a” is repeated from row 2",
  );
  await refused("Answers", "id,E1,E2\nd,,", "There are no answers in this table");

  await type(page, cell(answers, 0, 2), "X");
  await expect(page.getByRole("alert")).toContainText("Answers, row 1, column E1: “X” is not a term of this scale");
  await expect(page.getByLabel("Answers: E1, a")).toHaveValue("X");
  await page.keyboard.press("Escape");
  await type(page, cell(answers, 1, 0), "a");
  await expect(page.getByRole("alert")).toContainText("“a” is used twice");

  await link(page, "Method").click();
  await page.getByLabel("β", { exact: true }).fill("2");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("β cannot be 2");
  await link(page, "Experts").click();
  await refused("Experts", "expert,q1\nE1,-1", "The score -1 is negative");
  await link(page, "Scales").click();
  await type(page, cell(sheet(page, "Terms"), 0, 3), "0.2");
  await expect(page.getByRole("alert")).toContainText("The corners 0.2; 0.125; 0.3125 are out of order");
  await page.keyboard.press("Escape");

  await saved(page);
  expect(await stored()).toBe(before);
});

test("an unfinished study saves, and links to what it lacks", async ({ page }) => {
  await newPanel(page);
  await link(page, "Results").click();
  await page.reload();
  await expect(page.locator(".problems li")).toContainText([
    "There are no items",
    "There are no answers",
    "No scale is chosen",
  ]);
  await link(page.locator(".problems"), "Items").click();
  await expect(page.getByLabel("Items: Code, Row 1")).toBeFocused();
});
