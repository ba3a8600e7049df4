// Bundles the library twice: as ES modules for bundlers and browsers, and as CommonJS, with the command, for Node.
// Gives a map from output path to text, and writes nothing.

import { join } from "node:path";
import { rolldown } from "rolldown";
import { commonJsStem } from "./facades.mjs";
import { command, root } from "./workspace.mjs";

const within = (folders) => new RegExp(`/packages/(${folders})/(?!internal/)`.replaceAll("/", "[\\\\/]"));

/** The chunks that hold what `toks` itself exports. The other entry points are split by what they share. */
const GROUPS = {
  // One, since loading a file costs Node more than reading past unused code in it.
  cjs: [{ name: "engine", test: within("core/src|parsers/src") }],
  // A bundler drops an unused chunk whole, but keeps the tables that a used one builds as it loads.
  esm: [
    { name: "core", test: within("core/src") },
    { name: "parsers", test: within("parsers/src(?!/language/|/description|/index)") },
    { name: "language", test: within("parsers/src/language") },
  ],
};

export async function bundleLibrary(entryPoints) {
  const inputs = (entries, stemOf) =>
    Object.fromEntries(entries.map((entry) => [stemOf(entry), entry.source]));
  const modules = inputs(entryPoints, ({ stem }) => stem);
  const scripts = { ...inputs(entryPoints, commonJsStem), [command.stem]: command.source };
  return new Map([...(await bundle(modules, "esm", "js")), ...(await bundle(scripts, "cjs", "cjs"))]);
}

async function bundle(input, format, extension) {
  const build = await rolldown({
    input,
    cwd: root,
    external: /^node:/,
    platform: format === "cjs" ? "node" : "neutral",
    tsconfig: join(root, "tsconfig.json"),
    checks: { bundlerTimings: false },
    onwarn({ message }) {
      throw new Error(message);
    },
  });
  const { output } = await build.generate({
    format,
    dir: join(root, "dist"),
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `chunks/[name].${extension}`,
    codeSplitting: { groups: GROUPS[format] },
    // The declarations and the source maps have the comments.
    comments: { jsdoc: false },
    // A source of ASCII alone is decoded faster, and takes half the memory.
    charset: "ascii",
    exports: "named",
    minifyInternalExports: false,
    sourcemap: true,
    strict: true,
  });
  await build.close();
  return output.map(({ fileName, code, source }) => [fileName, code ?? source]);
}
