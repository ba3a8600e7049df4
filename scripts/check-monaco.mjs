// Types into the Monaco editor, coloured by the built library, in the Chromium found on PATH or named by CHROMIUM.

import { findBrowser, runCases } from "./browser.mjs";
import { ensureInstalled } from "./install.mjs";
import { buildLibrary } from "./output.mjs";

const executable = findBrowser();
await ensureInstalled();
await buildLibrary();
const { launch } = await import("../packages/playground/test/browser/visit.mjs");
const { serveSite } = await import("../packages/editor/test/browser/site.mjs");
const { cases } = await import("../packages/editor/test/browser/cases.mjs");

const server = await serveSite();
let browser;
try {
  browser = await launch(executable);
  await runCases(cases, { browser, url: server.url });
} finally {
  await browser?.close();
  await server.close();
}
