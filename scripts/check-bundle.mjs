// Bundles a program that imports only `Toks` for a browser, as a user would, and prints its size. It fails if the
// bundle holds anything but the core and the built-in parsers.

import { mkdirSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { gzipSync } from "node:zlib";
import { ensureInstalled } from "./install.mjs";
import { buildLibrary } from "./output.mjs";
import { root } from "./workspace.mjs";

const ALLOWED = /^(\.cache|dist\/src|dist\/packages\/(core|parsers))\//;

await ensureInstalled();
await buildLibrary();
const { build } = await import("vite");

const input = join(root, ".cache", "bundle-entry.js");
mkdirSync(join(root, ".cache"), { recursive: true });
writeFileSync(input, 'import { Toks } from "toks";\nglobalThis.Toks = Toks;\n');
const { output } = await build({
  configFile: false,
  logLevel: "warn",
  root,
  build: { write: false, modulePreload: false, rolldownOptions: { input } },
});

const [{ code, moduleIds }] = output;
const size = gzipSync(code, { level: 9 }).length;
const strangers = moduleIds
  .map((id) => relative(root, id).replaceAll(sep, "/"))
  .filter((path) => !ALLOWED.test(path));

console.log(`A bundle of Toks: ${Buffer.byteLength(code)} bytes minified, ${size} gzipped.`);
for (const path of strangers) console.error(`It must not hold ${path}.`);
if (strangers.length > 0) process.exitCode = 1;
