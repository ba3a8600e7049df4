// Runs Node programs in the foreground, without a shell, and gives their exit status.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { constants } from "node:os";
import { join } from "node:path";
import { root } from "./workspace.mjs";

const packageOfTool = {
  attw: "@arethetypeswrong/cli",
  biome: "@biomejs/biome",
  publint: "publint",
  tsc: "typescript",
  vitest: "vitest",
};

/** The script behind a development tool's command. Unlike `node_modules/.bin`, it is the same on Windows. */
export function toolScript(tool) {
  const folder = join(root, "node_modules", packageOfTool[tool]);
  return join(folder, JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).bin[tool]);
}

/** Death by a signal gives 128 plus its number, as in a shell. */
export function runNode(script, args, cwd = root) {
  const { error, signal, status } = spawnSync(process.execPath, [script, ...args], { cwd, stdio: "inherit" });
  if (error) throw error;
  return status ?? 128 + constants.signals[signal];
}
