// Runs every check, even after one fails, and ends with the line `N passed, N failed`. Each of Vitest's tests
// counts once, and so does each other check.

import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { browserFile } from "./browser.mjs";
import { root } from "./workspace.mjs";

const hasFirefox = browserFile("firefox") !== undefined;

const checks = [
  ["npm", "run", "lint"],
  ["npm", "run", "typecheck"],
  ["npm", "run", "api", "--", "--check"],
  ["npm", "run", "docs"],
  ["node", "scripts/check-bundle.mjs"],
  ["node", "scripts/check-kernels.mjs"],
  ["node", "scripts/check-monaco.mjs"],
  ["node", "scripts/check-playground.mjs"],
  ...(hasFirefox ? [["node", "scripts/check-playground.mjs", "--browser", "firefox"]] : []),
  ["node", "scripts/check-install.mjs", "git"],
  ["node", "scripts/check-install.mjs", "pack"],
];

function succeeds([command, ...args]) {
  console.log(`\n== ${command} ${args.join(" ")}`);
  // With CI set, pnpm refuses a lockfile that does not match the manifests, and Vitest refuses `.only`.
  // The property tests try eight times the cases of a plain `npm test`.
  const env = { TOKS_EFFORT: "4", ...process.env, CI: "true" };
  return spawnSync(command, args, { cwd: root, env, stdio: "inherit" }).status === 0;
}

/** A run that fails outside any test, say on a file that does not load, counts as one failure. */
function runTests() {
  const report = join(root, ".cache", `tests-${process.pid}.json`);
  mkdirSync(dirname(report), { recursive: true });
  const reporters = ["--reporter=default", "--reporter=json", `--outputFile.json=${report}`];
  const isGreen = succeeds(["npm", "test", "--", ...reporters]);
  if (!existsSync(report)) return { passed: 0, failed: 1 };
  const { numPassedTests, numFailedTests } = JSON.parse(readFileSync(report, "utf8"));
  rmSync(report);
  return { passed: numPassedTests, failed: Math.max(numFailedTests, isGreen ? 0 : 1) };
}

const tests = runTests();
const failedChecks = checks.filter((check) => !succeeds(check));
const passed = tests.passed + checks.length - failedChecks.length;
const failed = tests.failed + failedChecks.length;

console.log();
if (!hasFirefox) console.log("Skipped: the playground in Firefox, because firefox-esr is not installed");
if (tests.failed > 0) console.log("Failed: npm test");
for (const check of failedChecks) console.log(`Failed: ${check.join(" ")}`);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
