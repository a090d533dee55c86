// Every screen and dialog, at both widths, with each language and theme at each width.
import { expect, expectSound, paste, test } from "./bruma.js";

const settings = [
  { width: 1440, locale: "en-GB", colorScheme: "light" },
  { width: 1440, locale: "pt-BR", colorScheme: "dark" },
  { width: 390, locale: "en-GB", colorScheme: "dark" },
  { width: 390, locale: "pt-BR", colorScheme: "light" },
];

for (const { width, locale, colorScheme } of settings) {
  test.describe(`${width} px, ${locale}, ${colorScheme}`, () => {
    test.use({ viewport: { width, height: 844 }, locale, colorScheme });

    test("the example's screens", async ({ page }) => {
      const screens = {
        "": ".example svg",
        "example/ignition": "aside svg .mark",
        "example/ignition/study/1/items": "[role=grid]",
        "example/ignition/study/1/answers": ".standing a",
        "example/ignition/study/1/method": ".radios",
        "example/ignition/study/1/trust": ".finding:not(:empty)",
        "example/ignition/study/1/work-list": ".callout",
        "example/ignition/study/1/paper": ".prose",
        "example/ignition/experts": ".side-by-side",
        "example/ignition/scales": ".editor .mark",
        "example/ignition/study/99": ".kind",
        "no/such/page": ".home > p > a",
      };
      for (const [route, sign] of Object.entries(screens)) {
        await page.goto(`#/${route}`);
        await expect(page.locator(sign).first()).toBeVisible();
        await expect(page.locator("html")).toHaveAttribute("lang", locale === "pt-BR" ? "pt-BR" : "en");
        await expectSound(page, route);
      }
    });

    test("empty screens, dialogs and messages", async ({ page }) => {
      const after = async (name, ...selectors) => {
        for (const selector of selectors) await page.locator(selector).first().click();
        await expectSound(page, name);
      };
      await page.goto("./");
      await after("new project", ".home .primary");
      await after("empty project", "dialog .primary");
      await after("no scales", ".sidebar a[href$=scales]", ".heading summary");
      await after("empty scale", ".heading > button");
      await after("profile", ".sidebar a[href$=experts]", ".radios label:last-child");
      await after("empty study", ".radios label", ".sidebar button");
      await after("what is missing", ".tabs a[href$=results]");
      await after("empty work list", ".tabs a[href$=work-list]");
      await after("empty import", ".tabs a[href$=answers]", ".toolbar button");
      await paste(page, "id,E1,E2,Notes\na,Z,oops,x\nb,MA,C");
      await after("refused import", "dialog [role=alert]");
      await page.locator("textarea").fill("id,E1,E2,Notes\na,Z,B,x\nb,MA,C");
      await after("import preview", "dialog table");
      await page.locator("dialog .primary").click();
      await page.locator("main select").selectOption({ index: 1 });
      await after("change of scale", "dialog h2");
      await page.keyboard.press("Escape");
      await after("notice", ".toolbar .square:nth-of-type(3)", ".toast p");
      await after("project menu", ".top summary");
      await after("delete project", ".top details button:last-of-type");
      await page.keyboard.press("Escape");
      await after("my projects", ".brand");
    });
  });
}
