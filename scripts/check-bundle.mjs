// Bundles small programs for a browser, as a user would, and prints their sizes. It fails if a bundle is over its
// budget, or holds anything but the engine and the built-in parsers.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { gzipSync } from "node:zlib";
import { ensureInstalled } from "./install.mjs";
import { buildLibrary } from "./output.mjs";
import { root } from "./workspace.mjs";

/** The most bytes, minified and gzipped, of a program that imports one name. */
const BUDGETS = [
  { name: "Toks", from: "toks/core", bytes: 88_500 },
  { name: "Toks", from: "toks", bytes: 105_000 },
  { name: "defineLanguage", from: "toks", bytes: 120_500 },
];
const ALLOWED = /^(src|packages\/(core|parsers|language)\/src)\/(?!internal\/)/;

await ensureInstalled();
await buildLibrary();
const { build } = await import("vite");

async function bundle(name, from) {
  const input = join(root, ".cache", "bundle-entry.js");
  mkdirSync(dirname(input), { recursive: true });
  writeFileSync(input, `import { ${name} } from "${from}";\nglobalThis.used = ${name};\n`);
  const options = { write: false, modulePreload: false, rolldownOptions: { input } };
  const [{ code, moduleIds }] = (await build({ configFile: false, logLevel: "warn", root, build: options }))
    .output;
  return { code, sources: moduleIds.filter((id) => id.includes("/dist/")).flatMap(sourcesOf) };
}

/** The source files that went into a built file, by its source map. One that only re-exports has none. */
function sourcesOf(built) {
  if (!readFileSync(built, "utf8").includes("//# sourceMappingURL=")) return [];
  const { sources } = JSON.parse(readFileSync(`${built}.map`, "utf8"));
  return sources.map((source) => relative(root, join(dirname(built), source)).replaceAll(sep, "/"));
}

for (const { name, from, bytes } of BUDGETS) {
  const { code, sources } = await bundle(name, from);
  const size = gzipSync(code, { level: 9 }).length;
  const faults = sources.filter((path) => !ALLOWED.test(path)).map((path) => `It must not hold ${path}.`);
  if (sources.length === 0) faults.push("Its source maps name no source.");
  if (size > bytes) faults.push(`Its budget is ${bytes} bytes gzipped.`);
  console.log(`${name} from ${from}: ${Buffer.byteLength(code)} bytes minified, ${size} gzipped.`);
  for (const fault of faults) console.error(fault);
  if (faults.length > 0) process.exitCode = 1;
}
