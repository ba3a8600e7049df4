import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { sourceOfModule } from "./scripts/workspace.mjs";

const sources = { name: "sources", enforce: "pre", resolveId: sourceOfModule };

/** Node itself loads the library: Vitest would turn each use of an import into a call of a getter. */
const LIBRARY = [/\/packages\/(?!examples|playground|bench)[^/]+\/src\//, sourceOfModule("toks")];

const execArgv = [
  `--import=${new URL("scripts/source-hooks.mjs", import.meta.url)}`,
  "--enable-source-maps",
  // The tests make much garbage, and change what the optimizer has learnt all the time. These save a fifth of the time.
  "--min-semi-space-size=32",
  "--max-semi-space-size=32",
  "--no-turbo-inlining",
];

/** No test uses the network, and each Node process that one starts would first read these certificates. */
const env = { NODE_EXTRA_CA_CERTS: "" };

/**
 * The tests of the packages that a glob matches. Their files share a process and its modules, which saves loading and
 * optimizing the engine for each. So a test puts back any global that it changes, and a file that mocks a module starts
 * with `vi.hoisted(() => vi.resetModules())`.
 */
function project(name, packages, settings) {
  const include = [`packages/${packages}/test/**/*.test.ts`];
  const loading = {
    execArgv,
    server: { deps: { external: LIBRARY } },
    setupFiles: "scripts/source-stacks.mjs",
  };
  return { plugins: [sources], test: { name, include, isolate: false, env, ...loading, ...settings } };
}

export default defineConfig({
  test: {
    // Vitest's default leaves one core free, which on two cores is half of them.
    maxWorkers: availableParallelism(),
    projects: [
      // Vitest would empty the sample of CSS that the playground imports as text.
      project("library", "!(cli|examples)", { css: { include: /\?raw$/ } }),
      // Whichever test runs first waits for the modules that the command loads lazily.
      project("cli", "cli", { testTimeout: 60_000 }),
      // These mock and reload modules, which the others should not see.
      project("examples", "examples", { testTimeout: 60_000 }),
    ],
  },
});
