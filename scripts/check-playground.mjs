// Builds the playground, serves it under a sub-path of localhost, and tests it in the Chromium found on PATH or
// named by CHROMIUM. `--screenshots FOLDER` saves pictures of it instead.

import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { ensureInstalled } from "./install.mjs";
import { buildLibrary } from "./output.mjs";

const { values } = parseArgs({ options: { screenshots: { type: "string" } } });
const names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
const onPath = names.flatMap((name) =>
  (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
);
const executable = (process.env.CHROMIUM ? [process.env.CHROMIUM] : onPath).find((file) => existsSync(file));
if (!executable) {
  console.error("No browser was found. Put chromium on PATH, or set CHROMIUM to its file.");
  process.exit(1);
}

await ensureInstalled();
await buildLibrary();
const { buildSite, serveSite } = await import("../packages/playground/site.mjs");
const { launch } = await import("../packages/playground/test/browser/visit.mjs");
const { cases } = await import("../packages/playground/test/browser/cases.mjs");
const { saveScreenshots } = await import("../packages/playground/test/browser/screenshots.mjs");

async function runCases(site) {
  for (const [name, run] of Object.entries(cases)) {
    try {
      await run(site);
      console.log(`ok    ${name}`);
    } catch (error) {
      console.log(`FAIL  ${name}\n${error.stack}`);
      process.exitCode = 1;
    }
  }
}

await buildSite();
const server = await serveSite({ base: "/some/sub-path/" });
let browser;
try {
  browser = await launch(executable);
  const site = { browser, url: server.url };
  await (values.screenshots ? saveScreenshots(site, resolve(values.screenshots)) : runCases(site));
} finally {
  await browser?.close();
  await server.close();
}
