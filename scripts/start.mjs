// `start.mjs [ARGUMENT…]` runs the built `toks` command in the folder where the user typed it. With no argument it
// prints the tokens of a sample.

import { join, relative } from "node:path";
import { ensureInstalled } from "./install.mjs";
import { buildLibrary } from "./output.mjs";
import { runNode } from "./run.mjs";
import { manifest, root, userFolder } from "./workspace.mjs";

const args = process.argv.slice(2);

await ensureInstalled();
await buildLibrary();
if (args.length === 0) {
  args.push(join(root, "packages", "cli", "samples", "hello.c"));
  console.error(
    `The tokens of ${relative(userFolder, args[0])}. Try: npm start -- FILE, or npm start -- --help`,
  );
}
process.exitCode = runNode(join(root, manifest.bin.toks), args, userFolder);
