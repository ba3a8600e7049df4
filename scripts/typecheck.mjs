// Checks the sources and the type tests (`*.test-d.ts`), not the other tests. Each package is checked under its own
// tsconfig.json, so one that must run in a browser cannot use Node's types. Arguments limit the check to the sources
// of those packages.

import { join } from "node:path";
import { ensureInstalled } from "./install.mjs";
import { runNode, toolScript } from "./run.mjs";
import { packageFolders, root } from "./workspace.mjs";

const names = process.argv.slice(2);
const projects =
  names.length > 0
    ? names.map((name) => join(root, "packages", name))
    : [join(root, "src"), ...packageFolders(), join(root, "tsconfig.type-tests.json")];

await ensureInstalled();
for (const project of projects) {
  if (runNode(toolScript("tsc"), ["--project", project]) !== 0) process.exitCode = 1;
}
