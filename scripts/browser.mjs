// What the checks that need a browser share.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The file of the Chromium on PATH, or of the one named by CHROMIUM. Without one, the process ends. */
export function findBrowser() {
  const names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
  const onPath = names.flatMap((name) =>
    (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
  );
  const executable = (process.env.CHROMIUM ? [process.env.CHROMIUM] : onPath).find((file) =>
    existsSync(file),
  );
  if (executable) return executable;
  console.error("No browser was found. Put chromium on PATH, or set CHROMIUM to its file.");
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
