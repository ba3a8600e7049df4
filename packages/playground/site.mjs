// Builds and serves the playground with Vite. The library must have been built.

import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, preview } from "vite";
import { manual } from "./manual.mjs";

const root = fileURLToPath(new URL(".", import.meta.url));
const outDir = join(root, "dist");
const common = { root, configFile: false, logLevel: "warn" };

/** Writes the static files, whose addresses are all relative, and gives their folder. */
export async function buildSite() {
  const rolldownOptions = { checks: { bundlerTimings: false } };
  await build({
    ...common,
    base: "./",
    plugins: [manual()],
    // The page is mostly CodeMirror, all of which it needs at once.
    build: { outDir, modulePreload: false, chunkSizeWarningLimit: 700, rolldownOptions },
    worker: { format: "es", rolldownOptions },
  });
  return outDir;
}

/** Serves the built files to this machine alone. With no port, it takes the first free one from 4173 on. */
export async function serveSite({ port, base = "/" }) {
  const options = { host: "localhost", port, strictPort: port !== undefined };
  const server = await preview({ ...common, appType: "mpa", base, build: { outDir }, preview: options });
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}
