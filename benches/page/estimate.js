// An estimate of 50 experts and 200 questions, with optimised weights.
import { edit, fill, go, newStudy, undoRedo } from "./actions.js";
import { repeat, report } from "./timing.js";

const [EXPERTS, QUESTIONS, OF_INTEREST] = [50, 200, 10];

/** Each expert has a bias and a confidence of their own, so that their calibrations differ. */
function answers() {
  let seed = 18;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  /** @type {unknown[][]} */
  const rows = [["expert", "question", "5%", "50%", "95%", "truth", "scale"]];
  for (let expert = 1; expert <= EXPERTS; expert++) {
    const [bias, width] = [0.4 * (random() - 0.5), 0.4 + random()];
    for (let question = 1; question <= QUESTIONS; question++) {
      const best = (100 + question) * Math.exp(bias + 2 * (random() - random()));
      const values = [-width, 0, width].map((offset) => (best * Math.exp(offset)).toFixed(2));
      const truth = question > OF_INTEREST ? 100 + question : "";
      rows.push([`E${expert}`, `Q${question}`, ...values, truth, question % 2 ? "log" : "linear"]);
    }
  }
  return rows;
}

/**
 * @param {import("@playwright/test").Page} page
 * @param {string} site
 */
export async function estimate(page, site) {
  await newStudy(page, site, "Expert estimate");
  await fill(page, "Answers", answers());
  await go(page, "Method");
  await page.getByRole("radio", { name: "Optimised weights" }).check();
  await go(page, "Answers");
  // The low value of an answer to a calibration question, so that every edit changes a score.
  await page.locator(`[aria-rowindex="${OF_INTEREST + 2}"] [aria-colindex="4"]`).click();
  const retype = edit(page, "Enter", ["1", "2", "3"]);
  report("Estimate: scores, optimised weights and pool", await repeat(page, retype, "judge"));
  report(
    "Estimate: an answer typed, until painted",
    await repeat(page, edit(page, "Enter", ["4", "5", "6"]), undefined, 15),
  );
  for (const tab of ["Weights", "Results"]) {
    await go(page, tab);
    await page.locator(".chart .mark").first().waitFor();
    report(`Estimate: undo or redo on ${tab}, until painted`, await repeat(page, undoRedo(page)));
  }
  const started = Date.now();
  await go(page, "Can I trust it?");
  await page.getByRole("table", { name: "Leaving one out" }).waitFor({ timeout: 300_000 });
  report("Estimate: each expert and calibration question left out, in the worker", [Date.now() - started]);
}
