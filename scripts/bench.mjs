// Runs the benchmarks against the built library. All of packages/bench/src is compiled first, so the processes
// that `main` starts run plain JavaScript, with no loader to disturb the figures.

import { join } from "node:path";
import { ensureInstalled } from "./install.mjs";
import { buildProgram } from "./output.mjs";
import { runNode } from "./run.mjs";
import { userFolder } from "./workspace.mjs";

await ensureInstalled();
process.exitCode = runNode(join(await buildProgram("bench"), "main.js"), process.argv.slice(2), userFolder);
