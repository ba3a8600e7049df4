// `tool.mjs TOOL [ARGUMENT…]` runs a development tool in the root, installing it first if need be.

import { ensureInstalled } from "./install.mjs";
import { runNode, toolScript } from "./run.mjs";

const [tool, ...args] = process.argv.slice(2);
await ensureInstalled();
process.exitCode = runNode(toolScript(tool), args);
