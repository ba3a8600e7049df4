// `node --import source-hooks.mjs` lets Node load the packages' TypeScript as it is.

import { readFile } from "node:fs/promises";
import { register } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isMainThread } from "node:worker_threads";
import { sourceOfModule } from "./workspace.mjs";

// Node loads this file again in a thread of its own, and calls the hooks there.
if (isMainThread) register(import.meta.url);

const isSource = (url) => url?.startsWith("file:") && url.endsWith(".ts");

export function resolve(specifier, { parentURL }, next) {
  if (!isSource(parentURL)) return next(specifier);
  if (specifier.startsWith(".")) return next(specifier.replace(/\.js$/, ".ts"));
  const source = sourceOfModule(specifier);
  return next(source ? pathToFileURL(source).href : specifier);
}

export async function load(url, _context, next) {
  if (!isSource(url)) return next(url);
  const { transform } = await import("esbuild");
  const sourcefile = fileURLToPath(url);
  const settings = { loader: "ts", sourcefile, sourcemap: "inline", sourcesContent: false, target: "es2022" };
  const { code } = await transform(await readFile(sourcefile), settings);
  return { format: "module", source: code, shortCircuit: true };
}
