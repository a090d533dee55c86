// The lesson's bar and the course, on the ignition example. What each lesson teaches is tested in `lessons`.
import { EXAMPLES, button, cell, expect, expectSound, link, saved, sheet, studyAction, test } from "./bruma.js";
import { done, next } from "./lessons/trainee.js";

const bar = (page) => page.locator(".lesson");
const card = (page) => page.locator(".example", { has: page.locator('a[href="#/example/ignition"]') });

async function skipTo(page, step) {
  while (!(await bar(page).locator(".fold").textContent()).includes(`step ${step} of`)) await next(page);
}

async function changeTheAnswer(page) {
  await cell(sheet(page, "Answers"), 0, 3).click();
  await button(sheet(page, "Answers"), "Very high").click();
}

test("a step points, notices that it is done, and survives a reload", async ({ page }) => {
  await page.goto("#/example/ignition");
  await expect(button(page, "Start the lesson")).toBeVisible();
  await expect(page.locator(".pointed-at")).toHaveCount(0);
  await next(page);
  await expect(button(page, "Skip this step")).toBeVisible();
  await expectSound(page, "pointing");
  await page.locator(".pointed-at").click();
  await done(page);
  await page.reload();
  await expect(bar(page)).toContainText("step 1 of 6");
  await done(page);

  await next(page);
  await bar(page).locator(".options button").first().click();
  await expect(bar(page).locator(".outcome.wrong")).toContainText("Not quite. The answer is:");
  await expect(button(bar(page), "Next")).toBeFocused();
  await expectSound(page, "wrong prediction");

  // The first edit turns the example into a project, and the lesson goes along.
  await skipTo(page, 4);
  await changeTheAnswer(page);
  await done(page);
  await saved(page);
  await page.reload();
  await expect(bar(page)).toContainText("step 4 of 6");
  await expect(bar(page).locator(".step-marks .done")).toHaveCount(3);

  await next(page);
  await link(page.locator(".sidebar"), "Experts").click();
  await expect(page.locator(".pointed-at")).toHaveCount(0);
  await button(page, "Go to this step's screen").click();
  await expect(page.locator(".pointed-at")).toBeVisible();
});

test("Home shows the progress, and leads back to the step", async ({ page }) => {
  await page.goto("./");
  await expect(card(page).locator(".lesson-standing")).toHaveText("6 steps");
  await card(page).click();
  await skipTo(page, 4);
  await changeTheAnswer(page);
  await done(page);
  await link(page, "Bruma").click();
  await expect(card(page)).toContainText("1 of 6 steps");
  await expectSound(page, "course begun");
  await card(page).locator(".resume").click();
  await expect(cell(sheet(page, "Answers"), 0, 3)).toHaveText("Very high");

  for (let step = 4; step > 0; step--) await button(page, "Previous step").click();
  for (let step = 1; step <= 6; step++) {
    await bar(page).locator(".next").click();
    await expect(bar(page)).toContainText(`step ${step} of 6`);
    if (step === 1) await page.locator(".pointed-at").click();
    else if (step === 5) await button(page.locator(".pointed-at"), "1.1").click();
    else if (step !== 4) await bar(page).locator(".options button").first().click();
    await done(page);
  }
  await button(page, "Finish").click();
  await expect(bar(page)).toContainText("You did every step.");
  const following = EXAMPLES[EXAMPLES.indexOf("ignition") + 1];
  await expect(bar(page).locator(".options a")).toHaveAttribute("href", `#/example/${following}`);
  await button(page, "See all the lessons").click();
  await expect(card(page).locator(".lesson-standing")).toHaveText("Done");
  await expect(page.locator(".course-progress")).toContainText(`1 of ${EXAMPLES.length} done.`);

  await card(page).click();
  await expect(button(page, "Start the lesson")).toBeVisible();
});

test("on a phone the lesson starts folded, and a closed one stays closed until it is asked for", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("#/example/ignition");
  await expect(bar(page).locator(".fold")).toHaveAttribute("aria-expanded", "false");
  await button(page, "Start the lesson").click();
  await expect(bar(page).locator(".fold")).toHaveAttribute("aria-expanded", "true");
  await next(page);
  await expect(page.locator(".pointed-at")).toBeInViewport();
  await expectSound(page, "phone");
  await button(page, "Close the lesson").click();
  await expect(page.locator(".pointed-at")).toHaveCount(0);
  await page.reload();
  await expect(page.locator(".finding-card").first()).toBeVisible();
  await expect(bar(page)).toHaveCount(0);
  await studyAction(page, "Show the lesson");
  await expect(bar(page)).toContainText("step 1 of 6");
});
