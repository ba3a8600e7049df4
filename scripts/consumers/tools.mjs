// Runs the programs in a project that has the package installed: with Node, and with the tools that users have.

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { toolScript } from "../run.mjs";
import { root } from "../workspace.mjs";

/** Installed into the project and not the workspace, where every set-up would wait for them. */
export const TOOLS = [
  "jest@30.5.2",
  "tsx@4.23.16",
  "webpack@5.114.2",
  "typescript@5.4.2",
  "@types/node@20.19.43",
];

const RESOLUTIONS = [
  ["--module", "commonjs", "--moduleResolution", "node10", "--esModuleInterop", "types.ts"],
  ["--module", "node16", "types.ts", "types.mts", "mixed.mts"],
  ["--module", "esnext", "--moduleResolution", "bundler", "bundled.ts"],
];
const STRICT = ["--strict", "--noEmit", "--target", "es2022", "--lib", "es2022", "--types", "node"];

const WEBPACK = `
const options = { mode: "production", target: "node", entry: process.argv[1], optimization: { minimize: false } };
require("webpack")({ ...options, output: { path: process.cwd(), filename: "bundle.cjs" } }, (error, stats) => {
  if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(stats.toString());
});
`;

function node(folder, ...args) {
  execFileSync(process.execPath, args, { cwd: folder, stdio: "inherit" });
}

/** With Node alone, and the newest TypeScript. */
export function tryWithNode(folder) {
  for (const program of ["require.cjs", "import.mjs", "same.mjs", "late.cjs"]) node(folder, program);
  const typeRoots = ["--typeRoots", join(root, "node_modules", "@types")];
  for (const flags of RESOLUTIONS) {
    node(folder, toolScript("tsc"), ...STRICT, ...typeRoots, "--ignoreDeprecations", "6.0", ...flags);
  }
}

export async function tryWithTools(folder) {
  const { build } = await import("esbuild");
  node(folder, "node_modules/jest/bin/jest.js");
  for (const flags of RESOLUTIONS) node(folder, "node_modules/typescript/bin/tsc", ...STRICT, ...flags);
  for (const program of ["./require.cjs", "./import.mjs"]) {
    node(folder, "--import", "tsx", program);
    const options = { absWorkingDir: folder, entryPoints: [program], outfile: "bundle.cjs" };
    await build({ ...options, bundle: true, keepNames: true, minify: true, platform: "node" });
    node(folder, "bundle.cjs");
    node(folder, "--eval", WEBPACK, program);
    node(folder, "bundle.cjs");
  }
}
