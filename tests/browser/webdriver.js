// Firefox and WebKit. Playwright drives only its own builds of them, so the system's are driven by WebDriver.
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";

import { test as base, expect } from "@playwright/test";
import { Builder, By } from "selenium-webdriver";
import { waitForServer } from "selenium-webdriver/http/util.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";

/** The first line that a shell command prints, or "" if it fails. */
const printed = (command) => execSync(`${command} 2>/dev/null || true`, { encoding: "utf8" }).split("\n")[0];

const ENGINES = {
  Firefox: {
    needs: ["geckodriver"],
    command: (port) => ["geckodriver", `--port=${port}`, "--websocket-port=0"],
    binary: () => printed("command -v firefox-esr || command -v firefox"),
    capabilities: (binary) => ({
      browserName: "firefox",
      "moz:firefoxOptions": {
        binary,
        args: ["-headless"],
        // These, with MOZ_REMOTE_SETTINGS_DEVTOOLS below, stop its calls home.
        prefs: {
          "network.dns.disabled": true,
          "network.proxy.type": 0,
          "services.settings.server": "data:,#remote-settings-dummy/v1",
          "intl.accept_languages": "en",
        },
      },
    }),
  },
  WebKit: {
    needs: ["WebKitWebDriver", "xvfb-run"],
    command: (port) => ["xvfb-run", "-a", "-s", "-screen 0 1440x1000x24", "WebKitWebDriver", `--port=${port}`],
    binary: () => printed("ls /usr/lib/*/webkit2gtk-4.1/MiniBrowser"),
    capabilities: (binary) => ({
      browserName: "MiniBrowser",
      "webkitgtk:browserOptions": { binary, args: ["--automation"] },
    }),
  },
};

export const ENGINE_NAMES = Object.keys(ENGINES);

/** A user's basic moves, each of which waits until it can be done. */
class User {
  constructor(driver) {
    this.driver = driver;
  }

  run(script, ...values) {
    return this.driver.executeScript(script, ...values);
  }

  /** The shown text of the first element that matches. */
  text(selector) {
    return this.run((selector) => document.querySelector(selector)?.innerText ?? "", selector);
  }

  sees(selector, text) {
    return expect.poll(() => this.text(selector), { message: selector, timeout: 60_000 }).toContain(text);
  }

  /** Loads an address afresh, even if only its fragment differs. */
  async open(address) {
    await this.driver.get("about:blank");
    await this.driver.get(address);
  }

  /** Clicks the button or link that has this text. */
  press(text) {
    const control = `//*[@id="app"]//*[self::button or self::a or self::summary][normalize-space()="${text}"]`;
    return this.act(By.xpath(control), (element) => element.click());
  }

  type(selector, ...keys) {
    return this.act(By.css(selector), (element) => element.sendKeys(...keys));
  }

  /** Moves the mouse onto an element and presses it, with no pause between. */
  point(selector) {
    const click = (origin) => this.driver.actions().move({ origin, duration: 0 }).press().release().perform();
    return this.act(By.css(selector), click);
  }

  act(locator, action) {
    return expect(async () => {
      expect(await this.run(() => document.querySelector(".arriving"))).toBeNull();
      const element = await this.driver.findElement(locator);
      await this.run((element) => element.scrollIntoView({ block: "center" }), element);
      await action(element);
    }).toPass({ timeout: 60_000, intervals: [100] });
  }

  /** The bytes of the file that a button downloads. They are caught in the page, as WebDriver has no downloads. */
  async download(text) {
    await this.run(() => {
      const { createObjectURL } = URL;
      const blobs = new Map();
      window.downloaded = null;
      URL.createObjectURL = (blob) => [...blobs.set(createObjectURL(blob), blob).keys()].at(-1);
      HTMLAnchorElement.prototype.click = function () {
        const reader = new FileReader();
        reader.onload = () => (window.downloaded = reader.result.split(",")[1]);
        reader.readAsDataURL(blobs.get(this.href));
      };
    });
    await this.press(text);
    await expect.poll(() => this.run(() => Boolean(window.downloaded)), { timeout: 60_000 }).toBe(true);
    return Buffer.from(await this.run(() => window.downloaded), "base64");
  }
}

export const test = base.extend({
  engine: ["Firefox", { option: true }],
  user: async ({ engine }, use, info) => {
    const { needs, command, binary, capabilities } = ENGINES[engine];
    const isInstalled = binary() && needs.every((program) => printed(`command -v ${program}`));
    const missing = `${engine} or its driver is missing. scripts/setup.sh browsers says what to install.`;
    if (!isInstalled && process.env.CI) throw new Error(missing);
    info.skip(!isInstalled, missing);

    const port = await findFreePort("127.0.0.1");
    const [program, ...flags] = command(port);
    const env = { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1", LANG: "en_GB.UTF-8", LANGUAGE: "en" };
    // It gets a process group of its own, so that the browser and its display end with it.
    const server = spawn(program, flags, { env, detached: true, stdio: "ignore" });
    const ended = once(server, "exit");
    try {
      const address = `http://127.0.0.1:${port}`;
      await waitForServer(address, 60_000);
      const driver = await new Builder().usingServer(address).withCapabilities(capabilities(binary())).build();
      await use(new User(driver));
      await driver.quit();
    } finally {
      process.kill(-server.pid);
      await ended;
    }
  },
});
