// Running generated lexers, and comparing them with the library.

import { isDeepStrictEqual } from "node:util";
import { build } from "esbuild";
import { expect } from "vitest";
import { generateLexer } from "../src/index.js";
import { Code } from "../src/lexer/code.js";
import { writeLexer } from "../src/lexer/write-lexer.js";

/** The exports of a tokenizer's generated lexer. */
export function moduleOf(toks) {
  const exports = {} as { tokenize; cursor; TokenizeError };
  new Function("exports", generateLexer(toks, { format: "cjs" }).code)(exports);
  return exports;
}

/** Its `tokenize`. */
export function generated(toks) {
  return moduleOf(toks).tokenize;
}

/** What a bundler makes of a program that imports only these names from a tokenizer's generated lexer. */
export async function bundleOf(toks, names: string): Promise<string> {
  const setup = ({ onResolve, onLoad }) => {
    onResolve({ filter: /^lexer$/ }, ({ path }) => ({ path, namespace: "lexer" }));
    onLoad({ filter: /^lexer$/ }, () => ({ contents: generateLexer(toks).code }));
  };
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names} } from "lexer";` },
    plugins: [{ name: "lexer", setup }],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return outputFiles[0].text;
}

/** The name of the flavour that a tokenizer's lexer gets. */
export function flavourOf(toks): string {
  const code = new Code();
  writeLexer(code, toks.compiled());
  return code.runtime().name;
}

export const fieldsOf = (error) => ({ ...error, message: error.message, span: error.span });

/** All that a run gives: its tokens or what it throws, and the errors that it reports. */
export function outcome(tokenize, source: string, { recover = false, ...options } = {}) {
  const errors: object[] = [];
  const onError = recover ? (error) => errors.push(fieldsOf(error)) : undefined;
  try {
    return { tokens: tokenize(source, { ...options, onError }), errors };
  } catch (error) {
    return { thrown: fieldsOf(error), errors };
  }
}

export const WAYS = [{}, { recover: true }, { recover: true, trivia: true, filename: "a\n.toy" }];

/** Fails at the first token or error in which the generated lexer and the library differ. */
export function expectAgreement(toks, sources: Iterable<string>, tokenize = generated(toks)): void {
  for (const source of sources) {
    for (const options of WAYS) {
      const [actual, expected] = [tokenize, toks.tokenize.bind(toks)].map((run) =>
        outcome(run, source, options),
      );
      if (isDeepStrictEqual(actual, expected)) continue;
      const [ours, theirs] = [actual, expected].map((result) => [...Object.values(result).flat(), "end"]);
      const at = ours.findIndex((item, index) => !isDeepStrictEqual(item, theirs[index]));
      const [run, got, wanted] = [{ source, options }, ours[at], theirs[at]].map((item) =>
        JSON.stringify(item),
      );
      expect.fail(`${run}\ngives ${got}\n  not ${wanted}`);
    }
  }
}
