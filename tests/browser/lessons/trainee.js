// A trainee's moves. Each number that a lesson promises must be on the screen when its step is done.
import { button, expect } from "../bruma.js";

const lesson = (page) => page.locator(".lesson");

/** Goes on from the situation or a step. The next step must point at something, and not be done already. */
export async function next(page) {
  if ((await lesson(page).locator(".fold").getAttribute("aria-expanded")) === "false")
    await lesson(page).locator(".fold").click();
  await lesson(page).locator(".next").click();
  await expect(page.locator(".pointed-at")).toBeVisible();
  await expect(lesson(page).locator(".outcome")).toHaveCount(0);
}

/** The page has noticed that the step is done. */
export const done = (page) => expect(lesson(page).locator(".outcome")).toBeVisible();

/** Chooses an option, which must be the right one. */
export async function predict(page, option) {
  await button(lesson(page), option).click();
  await expect(lesson(page).locator(".outcome.right")).toBeVisible();
}

/** The lesson and the screen both hold the text. */
export async function promised(page, where, text) {
  await expect(lesson(page)).toContainText(text);
  await expect(typeof where === "string" ? page.locator(where).first() : where).toContainText(text);
}

export const undo = (page) => button(page, "Undo").first().click();
