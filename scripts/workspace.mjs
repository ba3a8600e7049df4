// Where things are. The root package.json is the one table of entry points: `dist` mirrors the source tree,
// so each path in `exports` and `bin` also names its source file.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

const sourceOf = (built) => join(root, built.replace(/^(\.\/)?dist\//, "").replace(/\.js$/, ".ts"));

/** What users can import: `{ name: "toks/core", built: "./dist/….js", source: "/….ts" }`. */
export const entryPoints = Object.entries(manifest.exports)
  .filter(([, built]) => built.endsWith(".js"))
  .map(([subpath, built]) => ({ name: manifest.name + subpath.slice(1), built, source: sourceOf(built) }));

/** What users can run, in the same shape. */
export const commands = Object.entries(manifest.bin ?? {}).map(([name, built]) => ({
  name,
  built,
  source: sourceOf(built),
}));
