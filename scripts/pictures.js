// Takes the docs' pictures of the examples, from the site in dist/. Run it with `make pictures`.
import { chromium } from "@playwright/test";

import { executablePath } from "./chromium.js";
import { takePicture } from "./picture.js";
import { serve } from "./serve.js";

const ROUTES = {
  bowtie: "tank-farm",
  estimate: "pump-seals",
  factors: "ultrasound/study/1",
  inference: "pipeline/study/1/gates",
  life: "pump-life",
  panel: "ignition",
  procedure: "ultrasound/study/2",
  questionnaire: "ignition/questionnaire",
  register: "unit-register/study/1/worksheet",
  repairs: "pump-fleet",
  sif: "unit-register/study/2/verification",
  sources: "two-sources",
  tree: "tank-overfill",
};

const [site, browser] = await Promise.all([serve(), chromium.launch({ executablePath })]);
try {
  for (const [name, route] of Object.entries(ROUTES)) {
    const page = await browser.newPage({ locale: "en-GB", viewport: { width: 1440, height: 900 }, bypassCSP: true });
    await page.goto(`${site.url}#/example/${route}`);
    await page.locator("#app main h1").waitFor();
    await takePicture(page, name);
    await page.close();
  }
} finally {
  await browser.close();
  site.close();
}
