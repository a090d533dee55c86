// The lesson of the fleet of pumps.
import { button, expect, set, test } from "../bruma.js";
import { done, next, predict, promised } from "./trainee.js";

const VIEWPORTS = { desktop: { width: 1440, height: 900 }, phone: { width: 390, height: 844 } };

for (const [device, viewport] of Object.entries(VIEWPORTS)) {
  test(`the fleet's lesson is true on a ${device}`, async ({ page }) => {
    const [pointedAt, findings] = [page.locator(".pointed-at"), page.locator(".finding")];
    const verdict = page.locator(".finding-card .pill");
    await page.setViewportSize(viewport);
    await page.goto("#/example/pump-fleet");
    await expect(page.locator(".main-part")).toContainText("66 repairs");
    await next(page);
    await predict(page, "More often than before");
    await expect(findings).toContainText("Getting worse");
    await promised(page, findings, "1.24");
    await promised(page, findings, "0.916");

    await next(page);
    await expect(findings).toContainText(/Could be bad luck. P-301B .*9 repairs.* 5.5/);
    await predict(page, "No, it could be bad luck");
    await promised(page, findings, "42 repairs");

    await next(page);
    await pointedAt.selectOption({ label: "Supplier B" });
    await done(page);
    await promised(page, findings, "178");
    await promised(page, findings, "722");

    await next(page);
    await set(page, "Period ahead", "180");
    await done(page);
    await promised(page, findings, "7.30");
    await promised(page, findings, "10 spares");

    await next(page);
    await expect(findings).toContainText("Replace at 187");
    await set(page, "Age of planned replacement", "200");
    await done(page);
    await promised(page, findings, "1.49");
    await promised(page, findings, "14 spares");

    await next(page);
    await expect(verdict).toHaveText("Met");
    await pointedAt.click();
    await button(pointedAt, "Link a study").click();
    const rate = pointedAt.getByRole("option", { name: /all tags together, mode Seal leak/ });
    await pointedAt.getByRole("combobox").selectOption(await rate.getAttribute("value"));
    await done(page);
    await promised(page, verdict, "Not met");
  });
}
