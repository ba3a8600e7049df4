import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { entryPoints, root } from "./scripts/workspace.mjs";

export default defineConfig({
  resolve: {
    alias: [
      ...entryPoints.map(({ name, source }) => ({ find: new RegExp(`^${name}$`), replacement: source })),
      { find: /^@toks\/([^/]+)(\/.+)?$/, replacement: join(root, "packages/$1/src$2/index.ts") },
    ],
  },
  test: {
    include: ["packages/*/test/**/*.test.ts"],
    typecheck: {
      enabled: true,
      include: ["packages/*/test/**/*.test-d.ts"],
      tsconfig: "tsconfig.type-tests.json",
    },
  },
});
