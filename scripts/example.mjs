// `example.mjs NAME [ARGUMENT…]` runs packages/examples/src/NAME.ts against the built library, in the folder
// where the user typed the command. With no name it lists the examples.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ensureInstalled } from "./install.mjs";
import { buildProgram } from "./output.mjs";
import { runNode } from "./run.mjs";
import { root, userFolder } from "./workspace.mjs";

const [name, ...args] = process.argv.slice(2);
const names = readdirSync(join(root, "packages", "examples", "src"))
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.slice(0, -".ts".length))
  .sort();
const usage = `Run one of these with "npm run example NAME":\n  ${names.join("\n  ")}`;

if (name === undefined) {
  console.log(usage);
} else if (names.includes(name)) {
  await ensureInstalled();
  process.exitCode = runNode(join(await buildProgram("examples"), `${name}.js`), args, userFolder);
} else {
  console.error(`There is no example "${name}". ${usage}`);
  process.exitCode = 2;
}
