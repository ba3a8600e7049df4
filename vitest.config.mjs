import { availableParallelism } from "node:os";
import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { entryPoints, root } from "./scripts/workspace.mjs";

const alias = [
  ...entryPoints.map(({ name, source }) => ({ find: new RegExp(`^${name}$`), replacement: source })),
  { find: /^@toks\/([^/]+)(\/.+)?$/, replacement: join(root, "packages/$1/src$2/index.ts") },
];

/**
 * The tests of the packages that a glob matches. Their files share a process and its modules, which saves loading and
 * optimizing the engine for each. So a test puts back any global that it changes, and a file that mocks a module starts
 * with `vi.hoisted(() => vi.resetModules())`.
 */
function project(name, packages, settings) {
  const include = [`packages/${packages}/test/**/*.test.ts`];
  return { resolve: { alias }, test: { name, include, isolate: false, ...settings } };
}

export default defineConfig({
  test: {
    // Vitest's default leaves one core free, which on two cores is half of them.
    maxWorkers: availableParallelism(),
    projects: [
      project("library", "!(cli|examples)"),
      // Whichever test runs first waits for the modules that the command loads lazily.
      project("cli", "cli", { testTimeout: 60_000 }),
      // These mock and reload modules, which the others should not see.
      project("examples", "examples", { testTimeout: 60_000 }),
    ],
  },
});
