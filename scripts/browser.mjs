// What the checks that need a browser share.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The names that each browser's file may have. The pinned Playwright is known to drive only the ESR of Firefox. */
export const BROWSERS = {
  chromium: ["chromium", "chromium-browser", "google-chrome", "chrome.exe"],
  firefox: ["firefox-esr"],
};

/** The file of a browser on PATH, or the one named by CHROMIUM or FIREFOX, if there is one. */
export function browserFile(browser) {
  const named = process.env[browser.toUpperCase()];
  const onPath = BROWSERS[browser].flatMap((name) =>
    (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
  );
  return (named ? [named] : onPath).find((file) => existsSync(file));
}

/** The file of a browser. Without one, the process ends. */
export function findBrowser(browser = "chromium") {
  const file = browserFile(browser);
  if (file) return file;
  const [name] = BROWSERS[browser];
  console.error(`No browser was found. Put ${name} on PATH, or set ${browser.toUpperCase()} to its file.`);
  process.exit(1);
}

/** Runs each of the named functions, prints how it went, and makes the process fail if one throws. */
export async function runCases(cases, argument) {
  for (const [name, run] of Object.entries(cases)) {
    try {
      await run(argument);
      console.log(`ok    ${name}`);
    } catch (error) {
      console.log(`FAIL  ${name}\n${error.stack}`);
      process.exitCode = 1;
    }
  }
}
