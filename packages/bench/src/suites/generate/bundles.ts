// The contestants as their users would ship them: each is one minified ES module.

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build, type Plugin } from "esbuild";
import { defineLanguage } from "toks";
import { generateLexer } from "toks/generate";

/** A path from the root of the repository. */
export const inRoot = (path: string): string =>
  fileURLToPath(new URL(`../../../../../${path}`, import.meta.url));

const FOLDER = inRoot("packages/bench/src/suites/generate");

/** The parsers of other projects, and the file in each that imports its lexer. */
const PARSERS = {
  graphql: { name: "graphql", importer: /language[\\/]parser\.mjs$/ },
  messageformat: { name: "@messageformat/parser", importer: /esm[\\/]parser\.js$/ },
};

export type ParserId = keyof typeof PARSERS;

export const grammarOf = (id: string): string => `${FOLDER}/grammars/${id}.json`;

/** `contents` may import the generated lexer of a grammar file as `"generated-lexer"`. */
export async function bundle(contents: string, grammar?: string, plugins: Plugin[] = []): Promise<string> {
  const generated: Plugin = {
    name: "generated-lexer",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^generated-lexer$/ }, () => ({ path: grammar, namespace: "grammar" }));
      onLoad({ filter: /./, namespace: "grammar" }, ({ path }) => ({
        contents: generateLexer(defineLanguage(JSON.parse(readFileSync(path, "utf8")))).code,
      }));
    },
  };
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: FOLDER },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    // A file of graphql-js that is named with `.js` would come as a second copy, in CommonJS.
    alias: Object.fromEntries(
      ["blockString", "lexer"].map((name) => [`graphql/language/${name}.js`, `graphql/language/${name}.mjs`]),
    ),
    absWorkingDir: FOLDER,
    plugins: [generated, ...plugins],
  });
  return outputFiles[0].text;
}

/** A module whose `run` is the `tokenize` of a grammar file's generated lexer. */
export function lexerBundle(grammar: string): Promise<string> {
  return bundle('export { tokenize as run } from "generated-lexer";', grammar);
}

/** A module whose `run` is a project's own `parse`, over its own lexer or over a generated one. */
export function parserBundle(id: ParserId, lexer: "own" | "generated"): Promise<string> {
  const { name, importer } = PARSERS[id];
  const swap: Plugin = {
    name: "swap-lexer",
    setup: ({ onResolve }) =>
      onResolve({ filter: /^\.\/lexer\.m?js$/ }, (found) =>
        importer.test(found.importer) ? { path: `${FOLDER}/wrappers/${id}.ts` } : undefined,
      ),
  };
  return bundle(`export { parse as run } from "${name}";`, grammarOf(id), lexer === "own" ? [] : [swap]);
}
