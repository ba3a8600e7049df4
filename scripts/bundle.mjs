// Bundles the library twice: as ES modules for bundlers and browsers, and as CommonJS, with the command, for Node.
// Gives a map from output path to text, and writes nothing.
//
// Each entry point has three forms, which share the declarations in dist/types:
// - NAME.cjs is for `require` and the command. A bundler gets it too for a `require` of a stand-in, which must be
//   callable.
// - NAME.mjs is for `import` under Node. It passes on NAME.cjs, so that both give the same classes.
// - NAME.js is for bundlers and browsers, which can drop its unused code.
//
// The CommonJS build loads the code of `check()` and of `defineLanguage` on first use, which takes a fifth off the time
// to import the library.

import { join } from "node:path";
import { rolldown } from "rolldown";
import { commonJsStem } from "./facades.mjs";
import { quickToLoad } from "./quick-to-load.mjs";
import { command, root } from "./workspace.mjs";

const within = (folders) => new RegExp(`/packages/(${folders})/(?!internal/)`.replaceAll("/", "[\\\\/]"));

/** The large parts of the engine that many programs never call. Node loads each on its first use. */
const DEFERRED = [
  { name: "check", test: within("core/src/check") },
  { name: "language", test: within("language/src(?!/define-language|/index)") },
];

/** The chunks that hold what `toks` itself exports. The other entry points are split by what they share. */
const GROUPS = {
  // Loading a file costs Node as much as reading past 25 KB of unused code in it, so there are few.
  cjs: [...DEFERRED, { name: "engine", test: within("core/src|parsers/src|language/src") }].map((group) => ({
    ...group,
    includeDependenciesRecursively: false,
  })),
  // A bundler drops an unused chunk whole, but keeps the tables that a used one builds as it loads.
  esm: [
    { name: "core", test: within("core/src") },
    { name: "parsers", test: within("parsers/src(?!/index)") },
    { name: "language", test: within("language/src") },
  ],
};

export async function bundleLibrary(entryPoints) {
  const inputs = (stemOf) => Object.fromEntries(entryPoints.map((entry) => [stemOf(entry), entry.source]));
  const modules = await bundle("esm", "js", { input: inputs(({ stem }) => stem) });
  const scripts = await bundle("cjs", "cjs", {
    input: { [command.stem]: command.source },
    // Groups that leave out their dependencies need this setting, under which an input may gain exports. The entry
    // points must not, so a plugin adds them.
    preserveEntrySignatures: "allow-extension",
    plugins: [entriesPlugin(inputs(commonJsStem))],
  });
  const deferred = DEFERRED.map(({ name }) => name);
  return new Map([...modules, ...scripts.map(([file, text]) => [file, quickToLoad(file, text, deferred)])]);
}

function entriesPlugin(sources) {
  return {
    name: "entries",
    buildStart() {
      for (const [stem, id] of Object.entries(sources))
        this.emitFile({ type: "chunk", id, fileName: `${stem}.cjs`, preserveSignature: "exports-only" });
    },
    // Compiled `import` statements find a default export by this mark, which Rolldown gives only to its own inputs. With
    // it on the `.exports` file behind a stand-in, webpack gives `undefined` for that stand-in.
    footer: ({ fileName, exports }) =>
      fileName.replace(/\.cjs$/, "") in sources &&
      exports.includes("default") &&
      !fileName.includes(".exports.")
        ? 'Object.defineProperty(exports, "__esModule", { value: true });'
        : "",
  };
}

async function bundle(format, extension, options) {
  const build = await rolldown({
    ...options,
    cwd: root,
    external: /^node:/,
    platform: format === "cjs" ? "node" : "neutral",
    tsconfig: join(root, "tsconfig.json"),
    // Without this, a chunk that imports an internal entry would load an empty file for it.
    treeshake: { moduleSideEffects: [{ test: /[\\/]internal[\\/]index\.ts$/, sideEffects: false }] },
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
    generatedCode: { symbols: false },
  });
  await build.close();
  return output.map(({ fileName, code, source }) => [fileName, code ?? source]);
}
