// Asking experts and sharing with the team. Each person has a browser of their own.
import {
  button,
  cell,
  chooseFiles,
  csv,
  download,
  expect,
  expectRow,
  expectSound,
  field,
  fixture,
  importInto,
  link,
  makeLink,
  newPanel,
  openFile,
  previewImport,
  ranking,
  reply,
  saved,
  select,
  sheet,
  smallPanel,
  tableRows,
  test,
  type,
} from "./bruma.js";
import { readFileSync } from "node:fs";

const PASTE = "Paste a reply link, or a whole e-mail thread or chat";
const quoted = (address) => address.replace(/.{60}/g, "$&\n> ");

async function askingPanel(page) {
  await newPanel(page, "Deck review");
  await page.getByRole("combobox", { name: "Scale" }).selectOption({ label: "Failure or dependence (vibration case)" });
  await link(page, "Items").click();
  await importInto(page, "Items", "code,description\na,Leak\nb,Spark\nc,Rust\nd,Noise");
}

test("the lead asks, an expert answers on a phone, and a colleague reads the result", async ({ page, someoneElse }) => {
  await askingPanel(page);
  await link(page, "Experts").click();
  await page.getByRole("radio", { name: /^Profile/ }).check();
  await importInto(page, "Options", "question,option,score\nRole,Design,1\nRole,Field,3");
  await link(page, "Questionnaire").click();
  await field(page, "Note to those who answer").fill("Only the safety team reads the answers.");
  await field(page, "E-mail address for replies (optional)").fill("lead@example.org");
  const address = await makeLink(page);

  const phone = await someoneElse({ viewport: { width: 390, height: 760 }, locale: "pt-BR", hasTouch: true });
  await phone.goto(address);
  await expect(phone.getByRole("main")).toContainText(
    "Only the safety team reads the answers.4 itens, cerca de 2 minutos.",
  );
  await field(phone, "Seu nome ou código").fill("Convés norte");
  await phone.getByRole("radio", { name: "Field" }).check();
  await button(phone, "Começar").tap();
  const answer = async (item, word) => {
    await expect(phone.getByRole("heading")).toHaveText(item);
    await button(phone, word).tap();
  };
  await answer("a Leak", "Alta");
  await answer("b Spark", "Baixa");
  await expect(phone.getByRole("heading")).toHaveText("c Rust");
  await phone.reload();
  await expect(phone.locator(".progress")).toHaveText("2 de 4 respondidos");
  await button(phone, "Incluir um comentário").tap();
  await phone.keyboard.type("Nunca vi <b>isso</b>");
  await answer("c Rust", "Não sei avaliar");
  await button(phone, "Avançar").tap();
  await answer("d Noise", "Muito alta");
  await expect(phone.getByRole("heading", { level: 1 })).toHaveText("Nada foi enviado ainda.");
  const mail = new URL(await link(phone, "Enviar por e-mail").getAttribute("href"));
  expect(mail.pathname).toBe("lead@example.org");

  await link(page, "Replies").click();
  await field(page, PASTE).fill(`Segue.\n> ${quoted(mail.searchParams.get("body"))}\n> Abraço`);
  await expect(page.locator(".inbox")).toContainText("Convés norte: 4 of 4 items");
  await button(page, "Add to the project").click();
  await expect(tableRows(page, "Who has answered")).toContainText(["E1Convés norte3101"]);
  await link(page, "Experts").click();
  await importInto(page, "Experts", "expert,Role\nE2,Design");
  await link(page, "Expert panel 1").click();
  await link(page, "Answers").click();
  await importInto(page, "Answers", "id,E2\na,M\nb,M\nc,B\nd,A");
  await cell(sheet(page, "Answers"), 2, 0).click();
  await expect(page.locator(".remarks li")).toHaveText("E1: I cannot judge. Nunca vi <b>isso</b>");
  const collected = await ranking(page);

  await button(page, "Share").click();
  await expect(page.getByRole("dialog")).toContainText("Other people cannot open this link");
  await button(page, "Copy the link").click();
  const shared = await page.evaluate(() => navigator.clipboard.readText());
  await page.keyboard.press("Escape");

  await askingPanel(page);
  await link(page, "Answers").click();
  await importInto(page, "Answers", "id,E1,E2\na,A,M\nb,B,M\nc,,B\nd,CR,A");
  await link(page, "Experts").click();
  await importInto(page, "Experts", "expert,score\nE1,3\nE2,1");
  await link(page, "Expert panel 1").click();
  expect(await ranking(page)).toEqual(collected);

  const colleague = await someoneElse({});
  await colleague.goto(shared);
  await expect(colleague.locator(".tabs [aria-current]")).toHaveText("Results");
  expect(await ranking(colleague)).toEqual(collected);
  await link(colleague, "Experts").click();
  await expectRow(sheet(colleague, "Experts"), 0, ["E1", "", "3", "3.00", "0.750", "1.00"]);
  expect(await colleague.evaluate(() => localStorage.length)).toBe(0);
  await button(colleague, "Keep a copy").click();
  await saved(colleague);
  await expect(colleague).toHaveURL(/#\/project\/\w+\/experts$/);
});

test("replies come as links and files, twice, late, and where their project is absent", async ({
  page,
  someoneElse,
}) => {
  await askingPanel(page);
  const address = await makeLink(page);
  const expert = await someoneElse({});
  await expert.goto("./");
  const file = await download(page, button(page, "Download the questionnaire"));
  await openFile(expert, file.name, file.bytes);
  await expect(expert).toHaveURL(address);
  const first = await reply(expert, address, "K4", ["a Leak: High", "b Spark: Low", "d Noise: Zero"]);
  await expert.getByRole("button", { name: /^a Leak/ }).click();
  await expert.getByRole("radio", { name: "a Leak: Moderate" }).check();
  await button(expert, "Review and send").click();
  const second = await download(expert, button(expert, "Save as a file"));
  await expert.goto(first);
  await expect(expert.getByRole("main")).toContainText("The project that asked is not in this browser.");

  await link(page, "Expert panel 1").click();
  await link(page, "Items").click();
  await cell(sheet(page, "Items"), 1, 0).click();
  await button(page, "Delete rows").click();
  await button(page, "Move rows up").click();
  await link(page, "Scales").click();
  await type(page, cell(sheet(page, "Terms"), 0, 1), "Never");
  await type(page, cell(sheet(page, "Terms"), 0, 2), "Nunca");
  await link(page, "Questionnaire").click();
  await expect(page.getByRole("main")).toContainText("The questionnaire has changed");
  await link(page, "Replies").click();
  await chooseFiles(page, "Choose reply files", { [second.name]: second.bytes, "cut.txt": first.slice(0, -20) });
  await expect(page.getByRole("main")).toContainText("cut.txt, row 1: This link is cut short.");
  await expect(page.locator(".inbox")).toContainText("The answers to b and d are not counted.");
  await expect(button(page, "Add to the project")).toBeDisabled();
  await page.getByLabel("Zero").selectOption({ label: "Never" });
  await button(page, "Add to the project").click();

  await page.goto(first);
  await expect(page.locator(".inbox")).toContainText("A later reply from this expert is in already");
  await page.getByLabel("Zero").selectOption({ label: "Never" });
  await button(page, "Add to the project").click();
  await field(page, PASTE).fill(first);
  await expect(page.locator(".inbox")).toContainText("This reply is in the project already.");
  await link(page, "Expert panel 1").click();
  await link(page, "Answers").click();
  const rows = [
    ["c", "Rust", ""],
    ["a", "Leak", "Moderate"],
    ["d", "Noise", "Never"],
  ];
  for (const [row, texts] of rows.entries()) await expectRow(sheet(page, "Answers"), row, texts);
});

test("a second round asks the disputed items and shows what moved", async ({ page, someoneElse }) => {
  await askingPanel(page);
  await link(page, "Answers").click();
  await importInto(page, "Answers", "id,E1,E2\na,ZR,CR\nb,M,M\nc,B,B\nd,A,A");
  await link(page, "Questionnaire").click();
  await link(page, "Second round").click();
  await button(page, "Open the second round").click();
  await button(page, "Link for E1").click();
  const address = await field(page, "Link to the questionnaire").inputValue();

  const expert = await someoneElse({});
  await expert.goto(address);
  await button(expert, "Start").click();
  await expect(expert.getByRole("rowheader")).toHaveText(["a Leak"]);
  await expect(expert.locator("td small")).toHaveText(["1 of 2yours", "1 of 2"]);
  await expert.getByRole("radio", { name: "a Leak: Very high" }).check();
  await button(expert, "Review and send").click();

  await page.goto(await field(expert, "Your reply, as a link").inputValue());
  await button(page, "Add to the project").click();
  await link(page, "Expert panel 1").click();
  await expect(tableRows(page, "What moved in the second round")).toHaveText(["aLeak10.6000.93321No longer disputed"]);
});

/** In English on a desktop, and in Portuguese on a phone. `show` brings the screen back after the switch. */
async function expectSoundTwice(page, screen, show) {
  await expectSound(page, screen);
  await page.keyboard.press("Escape");
  await page.locator("#language").click();
  await show();
  await page.setViewportSize({ width: 390, height: 760 });
  await expectSound(page, `${screen} on a phone`);
}

test("a resent reply keeps the lead's correction, and the preview names what changes", async ({
  page,
  someoneElse,
}) => {
  await askingPanel(page);
  const expert = await someoneElse({});
  await page.goto(await reply(expert, await makeLink(page), "K4", ["a Leak: High", "b Spark: Low"]));
  await button(page, "Add to the project").click();
  await link(page, "Expert panel 1").click();
  await link(page, "Answers").click();
  await type(page, cell(sheet(page, "Answers"), 0, 2), "ZR");
  await saved(page);

  await expert.getByRole("button", { name: /^b Spark/ }).click();
  for (const name of ["b Spark: Moderate", "c Rust: Low"]) await expert.getByRole("radio", { name }).check();
  await button(expert, "Review and send").click();
  await page.goto(await field(expert, "Your reply, as a link").inputValue());
  await expect(page.locator(".inbox")).toContainText("Answers replaced: 1. Blanks filled: 1.");
  await expect(tableRows(page, "Answers that will be replaced")).toHaveText(["K4bSparkLowModerate"]);
  await expect(tableRows(page, "Your corrections, which stay")).toHaveText(["K4aLeakZeroHigh"]);
  const replace = page.getByRole("checkbox", { name: /^Replace my corrections/ });
  await replace.check();
  await expect(tableRows(page, "Answers that will be replaced")).toHaveCount(2);
  await replace.uncheck();
  await expectSoundTwice(page, "preview", () => page.locator(".reply-changes summary").click());
});

test("a panel of three has disputes, and its sender sees the key to an anonymous copy", async ({ page }) => {
  await newPanel(page);
  await importInto(page, "Answers", "id,E3,Ana,E1\na,Z,Z,C\nb,MB,M,MA\nc,B,M,A");
  await link(page, "Questionnaire").click();
  await link(page, "Second round").click();
  await expect(page.locator(".reopen")).toContainText("three terms apart or more");
  await expect(page.locator(".reopen label:has(:checked)")).toHaveText(["a", "b"]);
  await expectSound(page, "second round");

  const key = ["E1E3", "E2Ana", "E3E1"];
  await link(page, "Report").click();
  await expect(tableRows(page, "Key to the codes")).toHaveText(key);
  await expectSound(page, "report");
  await link(page, "Experts").click();
  await button(page, "Share").click();
  await expect(tableRows(page, "Key to the codes")).toHaveText(key);
  const named = page.getByRole("checkbox", { name: /^Include the experts' names/ });
  await named.check();
  await expect(page.locator(".anonymous-key")).toBeHidden();
  await named.uncheck();
  await expectSoundTwice(page, "share", () => button(page, "Compartilhar").click());
});

test("a wrapped link is mended, a cut one says so, and a public address is used", async ({ page, site }) => {
  await smallPanel(page, "Mine");
  await button(page, "Share").click();
  const address = await field(page, "Link to the project").inputValue();
  await field(page, "Public address of Bruma").fill("example.org/bruma");
  await page.keyboard.press("Enter");
  await expect(field(page, "Link to the project")).toHaveValue(address.replace(site, "https://example.org/bruma/"));
  await expect(field(page, "Short link")).toHaveValue("https://example.org/bruma/#/file/mine.bruma.json");

  await page.keyboard.press("Escape");
  await page.goto(address.slice(0, -30));
  await expect(page.getByRole("alert")).toContainText("This link is cut short.");
  await expect(page.locator(".sidebar")).toHaveCount(0);
  await button(page, "Paste a link").click();
  await page
    .getByRole("dialog")
    .getByRole("textbox")
    .fill(`See\n> ${quoted(address)}\nThanks`);
  await button(page, "Open").click();
  await link(page, "Answers").click();
  await type(page, cell(sheet(page, "Answers"), 0, 2), "C");
  await link(page, "Bruma").click();
  await expect(link(page, "Mine")).toHaveCount(2);

  await page.goto("#/example/ignition");
  await button(page, "Share").click();
  await expect(page.getByRole("dialog")).toContainText("Mail may cut a link of more than 2,000 characters.");
});

test("the blank form prints alone", async ({ page }) => {
  await askingPanel(page);
  await link(page, "Questionnaire").click();
  await page.evaluate(() => (window.print = () => {}));
  await button(page, "Print a blank form").click();
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("#app")).toBeHidden();
  await expect(page.locator("#printout .box:visible")).toHaveCount(4 * 6);
});

const form = (name) => ({ [name]: readFileSync(new URL(`../cases/forms/${name}`, import.meta.url)) });

test("each of the seven exports makes a study with the same ranking", async ({ page }) => {
  const expected = csv(fixture("cases/forms/expected.csv"));
  const files = [
    "clean.csv",
    "long.csv",
    "excel-brazil.csv",
    "excel-unicode.txt",
    "google-forms.csv",
    "microsoft-forms.xlsx",
    "surveymonkey.csv",
  ];
  for (const name of files) {
    await page.goto("./");
    await chooseFiles(page, "Open a file", form(name));
    await expect(page.getByRole("dialog").getByLabel("Scale", { exact: true }).locator(":checked"), name).toHaveText(
      "Failure or dependence (vibration case)",
    );
    await button(page, "Import").click();
    const rows = await ranking(page);
    expect(rows, name).toHaveLength(expected.length);
    for (const item of expected) {
      for (const corner of "amb")
        expect(+rows.find((row) => row.Code === item.id)[corner], name).toBeCloseTo(+item[corner], 6);
    }
  }
});

test("the preview corrects the shape and matches unknown words and items", async ({ page }) => {
  await askingPanel(page);
  await link(page, "Answers").click();
  await previewImport(page, "Answers", "who,Leak,Sparks\nP1,High,Sometimes\nP2,Low,n/a");
  await page.getByRole("radio", { name: "Expert" }).check();
  await expect(select(page, "who").locator(":checked")).toHaveText("Expert");
  await select(page, "Sparks").selectOption({ label: "Answers to an item" });
  await page.getByLabel("Sometimes").selectOption({ label: "Moderate" });
  await expect(select(page, "n/a").locator(":checked")).toHaveText("No answer");
  await page.getByText("Match new items").click();
  await page.getByLabel(/^\d+ Sparks/).selectOption({ label: "b Spark" });
  await button(page, "Import").click();
  await expectRow(sheet(page, "Answers"), 0, ["a", "Leak", "High", "Low"]);
  await expectRow(sheet(page, "Answers"), 1, ["b", "Spark", "Moderate", ""]);
});

test("workbooks are written by the second binary, and import again", async ({ page }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await smallPanel(page);
  const before = await ranking(page);
  expect(requests.filter((url) => url.includes("workbook"))).toEqual([]);
  const workbook = await download(page, button(page, "Export to Excel"));
  await link(page, "Answers").click();
  const blank = await download(page, button(page, "Blank answer sheet"));

  await newPanel(page, "Again");
  await button(page, "Paste or import").click();
  const choose = ({ name, bytes }) => chooseFiles(page, "Choose a file (.xlsx or CSV)", { [name]: bytes });
  await choose(blank);
  await expect(page.getByRole("alert")).toContainText("There are no answers in this table.");
  await choose({ name: "cut.xlsx", bytes: workbook.bytes.subarray(0, 900) });
  await expect(page.getByRole("alert")).toContainText("cut.xlsx: This is not an .xlsx workbook that can be read");
  await choose(workbook);
  await expect(page.getByLabel("Sheet", { exact: true }).locator("option").first()).toHaveText("Ranking");
  await button(page, "Import").click();
  expect(await ranking(page)).toEqual(before);
});
