// Terms where they appear, by mouse, finger and keyboard, and the glossary.
import { button, expect, expectSound, link, test } from "./bruma.js";

const tip = (page) => page.locator(".term-tip > div");
const underlined = (page) => page.evaluate(() => [...(CSS.highlights.get("term") ?? [])].map(String));

/** The middle of an underlined word, brought into sight. */
async function middleOf(page, word) {
  await expect.poll(() => underlined(page)).toContain(word);
  return page.evaluate(async (word) => {
    const range = [...CSS.highlights.get("term")].find((range) => String(range) === word);
    range.startContainer.parentElement.scrollIntoView({ block: "center", inline: "center" });
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    const { x, y, width, height } = range.getClientRects()[0];
    return [x + width / 2, y + height / 2];
  }, word);
}

test("a term explains itself to the pointer and to the keyboard", async ({ page }) => {
  await page.goto("#/example/pump-life");
  const [x, y] = await middleOf(page, "Mean life");
  await page.mouse.move(x, y);
  await expect(tip(page)).toContainText("The average age at failure.");
  await expectSound(page, "tip");
  await page.mouse.move(x + 1, y);
  await expect(tip(page)).toBeVisible();
  const card = await tip(page).boundingBox();
  await page.mouse.move(card.x + 100, card.y + card.height / 2, { steps: 8 });
  await expect(tip(page)).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(tip(page)).toBeHidden();

  await page.goto("#/example/tank-farm/study/1/verdicts");
  await middleOf(page, "RRF");
  await button(page, "RRF").first().focus();
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("Tab");
  await expect(tip(page)).toContainText("Risk reduction factor");

  await button(page, "Terms on this screen").press("Enter");
  const listed = page.getByRole("dialog").locator("dt");
  await expect(listed.filter({ hasText: "Safety integrity level" })).toHaveCount(1);
  await expect(listed.filter({ hasText: "Weibull" })).toHaveCount(0);
  await expectSound(page, "list");
  await link(page, "The whole glossary").press("Enter");
  await expect(page).toHaveURL(/example\/tank-farm\/glossary$/);
  await expect(page.locator(".sidebar")).toBeVisible();
  await expect.poll(() => underlined(page)).toEqual([]);
});

test("any text that comes onto the screen is read, and each term is underlined once", async ({ page }) => {
  await page.goto("#/no/such/page");
  await page.locator("main p").first().waitFor();
  const text = "The raw RAW of minimal cut sets, and RAW again. <b>BDD</b>";
  await page.evaluate((text) => (document.querySelector("main p").textContent = text), text);
  await expect.poll(() => underlined(page)).toEqual(["RAW", "minimal cut sets", "BDD"]);
  await expect(page.locator("main p").first()).toHaveText(text);
});

test("the glossary has an address, and is searched in either language", async ({ page }) => {
  await page.goto("./");
  await link(page, "Glossary").click();
  await page.reload();
  await expect(page.locator("dt").first()).toContainText("Fuzzy number");
  await expectSound(page, "all");
  await page.getByRole("textbox").fill("corte minimo");
  await expect(page.locator("dt")).toHaveText(["Minimal cut set Corte mínimo"]);
  await page.getByRole("textbox").fill("<b>");
  await expect(page.locator(".glossary [role=status]")).toContainText("Nothing matches.");
});

test.describe("on a phone, in Portuguese", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, locale: "pt-BR", colorScheme: "dark" });

  test("a tap explains a term, and another puts it away", async ({ page }) => {
    await page.goto("#/example/pump-life");
    await page.locator(".unfold.on-phones").tap();
    await page.touchscreen.tap(...(await middleOf(page, "vida média")));
    await expect(tip(page)).toContainText("A idade média na falha.");
    await expect(tip(page)).toBeInViewport({ ratio: 1 });
    await tip(page).tap();
    await expect(tip(page)).toBeHidden();
    await button(page, "Mais").tap();
    await button(page, "Termos desta tela").tap();
    await expectSound(page, "list");
    await link(page, "Glossário completo").tap();
    await expect(page.getByRole("heading", { name: "Árvores de falhas e de eventos" })).toBeVisible();
    await expectSound(page, "all");
  });
});
