// Rewrites api/, the checked-in listing of each entry point. With `--check` it writes nothing, and fails if a
// listing is missing, out of date or left over.

import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { parseArgs } from "node:util";
import { ensureInstalled } from "./install.mjs";
import { buildLibrary } from "./output.mjs";
import { filesIn, root } from "./workspace.mjs";

const { check } = parseArgs({ options: { check: { type: "boolean" } } }).values;
const folder = join(root, "api");

await ensureInstalled();
await buildLibrary();
const { listApi } = await import("./api-listing.mjs");

const wanted = new Map(
  [...listApi()].map(([name, text]) => [join(folder, `${name.replaceAll("/", "-")}.d.txt`), text]),
);
const textOf = (file) => (existsSync(file) ? readFileSync(file, "utf8") : undefined);

for (const file of new Set([...wanted.keys(), ...filesIn(folder, ".d.txt")])) {
  if (textOf(file) === wanted.get(file)) continue;
  if (check) {
    console.error(
      `${relative(root, file)} does not match the source. Run "npm run api" and review the diff.`,
    );
    process.exitCode = 1;
  } else if (wanted.has(file)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(file, wanted.get(file));
  } else {
    rmSync(file);
  }
}
