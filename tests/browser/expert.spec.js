// The expert's page on a phone: what it fetches, where taps and Back lead, and how a reply leaves.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

import { button, download, expect, expectSound, field, fixture, link, makeLink } from "./bruma.js";
import { nextRelease, release, test } from "./hosting.js";

test.use({ viewport: { width: 390, height: 760 }, hasTouch: true });

const place = (page) => page.locator(".question + .hint");
const title = (page) => page.getByRole("heading", { level: 1 });
const firstWord = (page) => page.locator(".words button").first();
const isKeptOffline = (page) => page.evaluate(() => navigator.serviceWorker.ready.then(() => {}));

/** A link to the questionnaire of the ultrasound example, and the stored draft of one answer, both in format 1. */
const RELEASED = JSON.parse(fixture("formats/questionnaire/1.link-and-draft.json"));

/** A lead who has just made a link, in a browser that does not use the test's host. */
async function askingLead(someoneElse, site) {
  const lead = await someoneElse({ viewport: { width: 1440, height: 900 }, hasTouch: false });
  await lead.goto(`${site}#/example/ultrasound`);
  return { fragment: new URL(await makeLink(lead)).hash, lead };
}

async function start(page, fragment) {
  await page.goto(fragment);
  await field(page, "Your name or code").fill("K4");
  await button(page, "Start").tap();
  await expect(place(page)).toContainText("Item 1 of");
}

async function centre(control) {
  const { x, y, width, height } = await control.boundingBox();
  return [x + width / 2, y + height / 2];
}

test.describe("from a host that compresses", () => {
  test.use({ gzip: true });

  test("a phone fetches at most 350 kB, and then needs no signal", async ({ page, context, host }) => {
    const { fragment } = RELEASED;
    await start(page, fragment);
    await firstWord(page).tap();
    await expect(place(page)).toContainText("Item 2 of");
    await isKeptOffline(page);
    // The page looks at its cache every three seconds, and would ask for anything that it missed.
    await page.waitForTimeout(3500);
    expect(host.bytesSent()).toBeLessThanOrEqual(350_000);

    await (await context.newCDPSession(page)).send("Network.clearBrowserCache");
    host.close();
    await page.close();
    const later = await context.newPage();
    await later.goto(fragment);
    await expect(place(later)).toContainText("Item 2 of");
    await button(later, "Review and send").tap();
    await expect(field(later, "Your reply, as a link")).toHaveValue(/#\/reply\//);
  });

  test("a short link fetches as little", async ({ page, host, someoneElse, site }) => {
    const { fragment, lead } = await askingLead(someoneElse, site);
    const questionnaire = await download(lead, button(lead, "Download the questionnaire"));
    writeFileSync(`${host.folder}/convés 2.html`, questionnaire.bytes);
    await start(page, "#/file/convés 2.html");
    await isKeptOffline(page);
    expect(new URL(page.url()).hash).toBe(fragment);
    expect(host.bytesSent()).toBeLessThanOrEqual(350_000);
  });
});

test("a released link resumes a released draft", async ({ page }) => {
  await page.addInitScript((stored) => Object.assign(localStorage, stored), RELEASED.storage);
  await page.goto(RELEASED.fragment);
  await expect(place(page)).toContainText("Item 2 of");
  await button(page, "Back").tap();
  await expect(firstWord(page)).toHaveAttribute("aria-pressed", "true");
});

test("no tap lands on an item that has only just come", async ({ page }) => {
  await start(page, RELEASED.fragment);
  const [word, skip] = [firstWord(page), button(page, "Skip")];
  // The page's clock stands still but for `runFor`, so a busy machine cannot stretch the gaps.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  const tapTwice = async (first, gap, second) => {
    await first.tap({ trial: true });
    const [here, there] = [await centre(first), await centre(second)];
    await page.touchscreen.tap(...here);
    await page.clock.runFor(gap);
    await page.touchscreen.tap(...there);
    await page.clock.runFor(2000);
  };
  const pairs = [
    [word, 100, skip],
    [word, 450, skip],
    [word, 800, skip],
    [skip, 120, skip],
    [skip, 450, skip],
    [word, 450, word],
  ];
  for (const [index, pair] of pairs.entries()) {
    await tapTwice(...pair);
    await expect(place(page), `pair ${index}`).toContainText(`Item ${index + 2} of`);
    await expect(page.locator(".words [aria-pressed=true]")).toHaveCount(0);
  }
  await expect(page.locator(".progress")).toHaveText("4 of 167 answered");
});

test("Back and Forward go through the items, at one address", async ({ page }) => {
  await start(page, RELEASED.fragment);
  const address = page.url();
  const leadsTo = async (move, number) => {
    await move;
    await expect(place(page)).toContainText(`Item ${number} of`);
  };
  for (const number of [2, 3, 4]) await leadsTo(firstWord(page).tap(), number);
  await leadsTo(page.goBack(), 3);
  await leadsTo(page.goForward(), 4);
  await leadsTo(page.reload(), 4);
  await leadsTo(button(page, "Back").tap(), 3);
  await leadsTo(page.goBack(), 2);
  await expect(firstWord(page)).toHaveAttribute("aria-pressed", "true");
  await button(page, "Review and send").tap();
  await leadsTo(page.goBack(), 2);
  expect(page.url()).toBe(address);

  // The next person on this phone cannot get past the name by going back.
  await button(page, "Review and send").tap();
  await button(page, "Clear this device for someone else").tap();
  await button(page, "Erase").tap();
  await page.goBack();
  await expect(field(page, "Your name or code")).toHaveValue("");
});

test("the last screen says what is left to do, whichever way the reply goes", async ({ page }) => {
  await page.addInitScript(() => {
    navigator.share = async ({ text }) => {
      if (window.refusal) throw new DOMException("", window.refusal);
      window.shared = text;
    };
  });
  await start(page, RELEASED.fragment);
  await button(page, "Review and send").tap();
  const [status, address] = [page.locator(".sending [role=status]"), field(page, "Your reply, as a link")];
  const share = async (refusal) => {
    await page.evaluate((refusal) => (window.refusal = refusal), refusal);
    await button(page, "Share…").tap();
  };
  await share("AbortError");
  await expect(status).toBeEmpty();
  await share("NotAllowedError");
  await expect(status).toContainText("refused to share");
  await expect(title(page)).toHaveText("Nothing has been sent yet.");
  await share(undefined);
  await expect(title(page)).toHaveText("Check that your message went.");
  expect(await page.evaluate(() => window.shared)).toContain(await address.inputValue());
  await page.reload();
  await expect(title(page)).toHaveText("Check that your message went.");
  await expectSound(page, "passed on");

  await button(page, "Answer the rest").tap();
  await firstWord(page).tap();
  await expect(place(page)).toContainText("Item 2 of");
  await button(page, "Review and send").tap();
  await expect(title(page)).toHaveText("Your changes have not been sent.");
  const mail = new URL(await link(page, "Send by e-mail").getAttribute("href"));
  expect(mail.searchParams.get("body")).toContain(await address.inputValue());

  // Each way of copying is tried with the other one broken.
  const breakages = {
    "the old command": () => (document.execCommand = () => false),
    "a clipboard that refuses": () => (navigator.clipboard.writeText = () => Promise.reject(new Error())),
    "plain http": () => Object.defineProperty(navigator, "clipboard", { value: undefined }),
  };
  for (const [name, breakage] of Object.entries(breakages)) {
    await page.reload();
    await page.evaluate(() => (window.clipboard = navigator.clipboard).writeText("old"));
    await page.evaluate(breakage);
    await button(page, "Copy the reply").tap();
    await expect(status, name).toContainText("Copied.");
    expect(await page.evaluate(() => window.clipboard.readText()), name).toContain(await address.inputValue());
  }
});

test("a cut link is mended from its message, and any other address opens the workbench", async ({ page, host }) => {
  const address = host.url + RELEASED.fragment;
  await page.goto(address.slice(0, 150));
  await expect(page.getByRole("alert")).toContainText("This link is cut short.");
  await expectSound(page, "cut link");
  await page.getByRole("textbox").fill(`Please answer:\n> ${address.replace(/.{70}/g, "$&\n> ")}\nThanks`);
  await button(page, "Open").tap();
  await expect(field(page, "Your name or code")).toBeVisible();
  expect(await page.locator("html").getAttribute("data-program")).toBe("questionnaire");

  // By then the host may have dropped the release that this phone has stored a part of.
  await isKeptOffline(page);
  nextRelease(host.folder, await release(page));
  await page.evaluate(() => (location.hash = "#/example/ignition"));
  await expect(page.locator(".finding").first()).not.toBeEmpty();
});

test("a signal that drops while loading keeps the link, and an old browser is told so", async ({ page, faults }) => {
  await page.route("**/*.wasm", (route) => route.abort());
  await page.goto(RELEASED.fragment);
  await expect(title(page)).toHaveText("The questionnaire could not be opened");
  await expectSound(page, "no signal");
  await page.unrouteAll();
  await button(page, "Try again").tap();
  await expect(field(page, "Your name or code")).toBeVisible();
  expect(faults.splice(0).filter((fault) => !fault.includes("net::ERR"))).toEqual([]);

  await page.addInitScript(() => (CSS.supports = () => false));
  await page.reload();
  await expect(title(page)).toHaveText("This browser cannot run Bruma");
  await expect(page.locator("#loading")).toBeHidden();
  await expectSound(page, "old browser");
});

test("the lead is offered the project's file, and the questionnaire's file fits a phone", async ({
  browser,
  someoneElse,
  site,
}, info) => {
  const { lead } = await askingLead(someoneElse, site);
  const offer = lead.locator(".keep-project");
  await expect(offer).toContainText(/Safari does after seven days.*Never saved to a file/);
  const project = await download(lead, button(offer, "Save the project's file"));
  expect(JSON.parse(project.bytes).project.survey.issued).toHaveLength(1);
  await expect(offer).toContainText("Saved to a file");

  const path = info.outputPath("questionnaire.html");
  writeFileSync(path, (await download(lead, button(lead, "Download the questionnaire"))).bytes);
  const phone = await browser.newContext({ viewport: { width: 320, height: 640 } });
  const file = await phone.newPage();
  await file.goto(pathToFileURL(path).href);
  await expect(link(file, "Answer on your phone or computer")).toBeInViewport({ ratio: 1 });
  await expectSound(file, "file");
  await phone.close();
});
