// Checks the sources, not the tests. Each package is checked under its own tsconfig.json, so one that must run
// in a browser cannot use Node's types. Arguments limit the check to those packages.

import { join } from "node:path";
import { ensureInstalled } from "./install.mjs";
import { runNode, toolScript } from "./run.mjs";
import { packageFolders, root } from "./workspace.mjs";

const names = process.argv.slice(2);
const folders =
  names.length > 0
    ? names.map((name) => join(root, "packages", name))
    : [join(root, "src"), ...packageFolders()];

ensureInstalled();
for (const folder of folders) {
  if (runNode(toolScript("tsc"), ["--project", folder]) !== 0) process.exitCode = 1;
}
