// A host of the test's own, which it may stop or move to a new release. It serves the unpacked archive of the site.
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

import { serve } from "../../scripts/serve.js";
import { test as base } from "./bruma.js";

export const test = base.extend({
  gzip: [false, { option: true }],
  host: async ({ gzip }, use, info) => {
    const folder = info.outputPath("site");
    const archive = execFileSync("scripts/pack.sh", [folder], { encoding: "utf8" }).trim();
    execFileSync("tar", ["-xzf", archive, "-C", folder, "--strip-components=1"]);
    rmSync(archive);
    const host = await serve(pathToFileURL(`${folder}/`), { gzip });
    await use({ ...host, folder });
    host.close();
  },
  baseURL: ({ host }, use) => use(host.url),
});

export const release = (page) => page.locator("#release").getAttribute("content");

/** Makes the hosted copy the next release, as the build would: other content, and none of the old hashed names. */
export function nextRelease(folder, current) {
  let page = readFileSync(`${folder}/index.html`, "utf8").replace(current, "@RELEASE@");
  for (const name of readdirSync(folder).filter((name) => /^(loader|workbench|questionnaire|workbook)-/.test(name))) {
    const next = name.includes(current) ? name.replace(`-${current}`, "") : name.replace("-", "-next");
    renameSync(`${folder}/${name}`, `${folder}/${next}`);
    page = page.replaceAll(name, next);
  }
  writeFileSync(`${folder}/index.html`, page);
  cpSync("assets/sw.js", `${folder}/sw.js`);
  execFileSync("scripts/stamp.sh", { env: { ...process.env, TRUNK_STAGING_DIR: folder } });
}
