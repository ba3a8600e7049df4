// Builds the playground, serves it under a sub-path of localhost, and tests it in the Chromium found on PATH or
// named by CHROMIUM. `--screenshots FOLDER` saves pictures of it instead.

import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { findBrowser, runCases } from "./browser.mjs";
import { ensureInstalled } from "./install.mjs";
import { buildLibrary } from "./output.mjs";

const { values } = parseArgs({ options: { screenshots: { type: "string" } } });
const executable = findBrowser();

await ensureInstalled();
await buildLibrary();
const { buildSite, serveSite } = await import("../packages/playground/site.mjs");
const { launch } = await import("../packages/playground/test/browser/visit.mjs");
const { cases } = await import("../packages/playground/test/browser/cases.mjs");
const { saveScreenshots } = await import("../packages/playground/test/browser/screenshots.mjs");

await buildSite();
const server = await serveSite({ base: "/some/sub-path/" });
let browser;
try {
  browser = await launch(executable);
  const site = { browser, url: server.url };
  await (values.screenshots ? saveScreenshots(site, resolve(values.screenshots)) : runCases(cases, site));
} finally {
  await browser?.close();
  await server.close();
}
