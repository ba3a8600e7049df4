// Builds and serves the page with Vite. The library must have been built.

import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, preview } from "vite";
import { entryPoints, root } from "../../../../scripts/workspace.mjs";

const outDir = join(root, ".cache", "monaco");
const common = { root: fileURLToPath(new URL(".", import.meta.url)), configFile: false, logLevel: "error" };

/** Serves the page to this machine alone. */
export async function serveSite() {
  const alias = entryPoints.map(({ name, stem }) => ({
    find: new RegExp(`^${name}$`),
    replacement: join(root, "dist", `${stem}.js`),
  }));
  await build({ ...common, resolve: { alias }, build: { outDir, emptyOutDir: true, minify: false } });
  const server = await preview({ ...common, build: { outDir }, preview: { host: "localhost" } });
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}
