import { createRequire } from "node:module";

/** The version of the installed package. */
export function version(): string {
  // The package's own name finds its manifest from the built files. The sources lie in a package of their own.
  const manifest = import.meta.url.endsWith(".ts") ? "../../../../package.json" : "toks/package.json";
  return createRequire(import.meta.url)(manifest).version;
}
