// The styles are shipped as they are written. This fails if Lightning CSS would have to add a prefix or a fallback to
// one, for a browser of `browserslist` in package.json.
import { readdirSync, readFileSync } from "node:fs";

import browserslist from "browserslist";
import { browserslistToTargets, transform } from "lightningcss";

/**
 * @param {string} filename
 * @param {import("lightningcss").Targets} [targets]
 */
function compiledLines(filename, targets) {
  const { code } = transform({ filename, code: readFileSync(filename), targets });
  const lines = code.toString().split("\n");
  // It adds variables of its own to every `color-scheme`, and repeats a prefixed line that holds a `var()`.
  return lines.filter((line, index) => !line.trim().startsWith("--lightningcss") && line !== lines[index - 1]);
}

const supported = browserslistToTargets(browserslist());
for (const filename of readdirSync("style").map((name) => `style/${name}`)) {
  const [written, needed] = [compiledLines(filename), compiledLines(filename, supported)];
  const count = (/** @type {string[]} */ lines, /** @type {string} */ line) =>
    lines.filter((other) => other === line).length;
  for (const line of new Set(needed.filter((line) => count(needed, line) > count(written, line)))) {
    console.error(`${filename}: a supported browser needs ${line.trim()}`);
    process.exitCode = 1;
  }
}
