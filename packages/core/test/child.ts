import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { root } from "../../../scripts/workspace.mjs";

/**
 * Runs a module in a new Node process, and gives what it prints, as JSON. It may import `toks`. This is for what
 * a test cannot see in a process that others share: memory, and what happens on the first use.
 */
export function inChild(module: string, flags: readonly string[] = []): unknown {
  const { outputFiles } = buildSync({
    stdin: { contents: module, resolveDir: root },
    alias: { toks: join(root, "src", "index.ts") },
    bundle: true,
    format: "esm",
    platform: "node",
    target: "es2022",
    write: false,
  });
  const args = [...flags, "--input-type=module"];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    input: outputFiles[0].text,
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`The child failed:\n${stderr.slice(0, 2000)}`);
  return JSON.parse(stdout);
}
