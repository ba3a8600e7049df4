// What the checks that need a browser share.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The names that each browser's file may have. */
export const BROWSERS = {
  chromium: ["chromium", "chromium-browser", "google-chrome", "chrome.exe"],
  firefox: ["firefox-esr", "firefox", "firefox.exe"],
};

/** The file of a browser on PATH, or the one named by CHROMIUM or FIREFOX. Without one, the process ends. */
export function findBrowser(browser = "chromium") {
  const variable = browser.toUpperCase();
  const onPath = BROWSERS[browser].flatMap((name) =>
    (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
  );
  const executable = (process.env[variable] ? [process.env[variable]] : onPath).find((file) =>
    existsSync(file),
  );
  if (executable) return executable;
  console.error(`No browser was found. Put ${browser} on PATH, or set ${variable} to its file.`);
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
