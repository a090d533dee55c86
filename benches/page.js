// Measures the built site in Chromium, for docs/performance.md. Run it with `make bench`,
// or with a scenario's name for that one alone.
import { cpus } from "node:os";

import { chromium } from "@playwright/test";

import { executablePath } from "../scripts/chromium.js";
import { serve } from "../scripts/serve.js";
import { arrival, questionnaire } from "./page/arrival.js";
import { examples, tenfold } from "./page/edits.js";
import { estimate } from "./page/estimate.js";
import { history } from "./page/history.js";
import { register } from "./page/register.js";
import { bowtie, example, factors, large, life, procedure, trees, ultrasound } from "./page/studies.js";
import { instrument } from "./page/timing.js";

const [site, browser] = await Promise.all([serve(), chromium.launch({ executablePath })]);
try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}\n`);
  console.log("| Measure | Median | Slowest |\n| --- | ---: | ---: |");
  const scenarios = [
    arrival,
    questionnaire,
    example,
    ultrasound,
    factors,
    procedure,
    bowtie,
    life,
    history,
    large,
    estimate,
    examples,
    tenfold,
    trees,
    register,
  ];
  for (const scenario of scenarios.filter(({ name }) => [undefined, name].includes(process.argv[2]))) {
    const options = { locale: "en", viewport: { width: 1440, height: 900 }, permissions: ["clipboard-write"] };
    const page = await browser.newPage(options);
    await page.addInitScript(instrument);
    await scenario(page, site.url);
    await page.close();
  }
} finally {
  await browser.close();
  site.close();
}
