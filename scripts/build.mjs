// `build.mjs [FOLDER]` builds the library into `dist`, or into FOLDER.

import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { generateSources } from "./generate.mjs";
import { ensureInstalled } from "./install.mjs";
import { buildLibrary } from "./output.mjs";
import { root, userFolder } from "./workspace.mjs";

// In an install from a git URL, the user's package manager has fetched the compiler before it runs `prepare`.
const isPrepared =
  process.env.npm_lifecycle_event === "prepare" && existsSync(join(root, "node_modules", "typescript"));
await (isPrepared ? generateSources() : ensureInstalled());

const [folder] = process.argv.slice(2);
await buildLibrary(folder && resolve(userFolder, folder));
