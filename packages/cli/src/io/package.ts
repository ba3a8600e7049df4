import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** The path of a file of the installed package. */
export function packageFile(name: string): string {
  // The package's own name finds its manifest from the built files. The sources lie in a package of their own.
  const manifest = import.meta.url.endsWith(".ts") ? "../../../../package.json" : "toks/package.json";
  return join(dirname(createRequire(import.meta.url).resolve(manifest)), name);
}

/** The version of the installed package. */
export function version(): string {
  return JSON.parse(readFileSync(packageFile("package.json"), "utf8")).version;
}
