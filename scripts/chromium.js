// Finds a Chromium: $CHROMIUM, one on the PATH, a usual place, or the one that set-up installed.
// Run as a program, it prints the path, or fails if there is none.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

process.env.PLAYWRIGHT_BROWSERS_PATH ??= fileURLToPath(new URL("../.tools/browsers", import.meta.url));
const { chromium } = await import("@playwright/test");

const names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const folders = (process.env.PATH ?? "").split(delimiter);

/** @type {string | undefined} */
export const executablePath = [
  process.env.CHROMIUM ?? "",
  ...names.flatMap((name) => folders.map((folder) => join(folder, name))),
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  chromium.executablePath(),
].find((path) => existsSync(path));

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  if (executablePath) console.log(executablePath);
  else process.exitCode = 1;
}
