// Builds the playground, serves it under a sub-path of localhost, and tests it in Chromium, or with
// `--browser firefox` in Firefox. `--only TEXT` runs the cases whose names have that text. `--screenshots FOLDER`
// saves pictures of the page instead.

import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { BROWSERS, findBrowser, runCases } from "./browser.mjs";
import { ensureInstalled } from "./install.mjs";
import { buildLibrary } from "./output.mjs";

const { values } = parseArgs({
  options: {
    browser: { type: "string", default: "chromium" },
    only: { type: "string", default: "" },
    screenshots: { type: "string" },
  },
});
if (!Object.hasOwn(BROWSERS, values.browser)) throw new Error("The browser must be chromium or firefox.");
const executable = findBrowser(values.browser);

await ensureInstalled();
await buildLibrary();
const { buildSite, serveSite } = await import("../packages/playground/site.mjs");
const { launch } = await import("../packages/playground/test/browser/visit.mjs");
const { cases } = await import("../packages/playground/test/browser/cases.mjs");
const { saveScreenshots } = await import("../packages/playground/test/browser/screenshots.mjs");
const { CHROMIUM_ONLY } = await import("../packages/playground/test/browser/screen-cases.mjs");

const skipped = values.browser === "firefox" ? CHROMIUM_ONLY : [];
for (const name of skipped) console.log(`skip  ${name}`);
const chosen = Object.entries(cases).filter(
  ([name]) => name.includes(values.only) && !skipped.includes(name),
);
if (chosen.length === 0) throw new Error(`No case has "${values.only}" in its name.`);

await buildSite();
const server = await serveSite({ base: "/some/sub-path/" });
let browser;
try {
  browser = await launch(executable, values.browser);
  const site = { browser, url: server.url };
  await (values.screenshots
    ? saveScreenshots(site, resolve(values.screenshots))
    : runCases(Object.fromEntries(chosen), site));
} finally {
  await browser?.close();
  await server.close();
}
