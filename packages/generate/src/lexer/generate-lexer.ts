import { checkOptions, compile, type Toks } from "@toks/core";
import { withBanner } from "../stamp.js";
import { Code } from "./code.js";
import { CURSOR_SOURCE } from "./cursor-source.generated.js";
import { declarationsOf } from "./declarations.js";
import { ERROR_SOURCE } from "./error-source.generated.js";
import { refuseCode } from "./refusals.js";
import { writeLexer } from "./write-lexer.js";

/** The options of {@link generateLexer}. */
export interface GenerateLexerOptions {
  /** An ES module, which is the default, or a CommonJS one. */
  readonly format?: "esm" | "cjs";
}

/** What {@link generateLexer} gives. */
export interface GeneratedLexer {
  /** A module with no import. It exports `tokenize`, `cursor` and `TokenizeError`. */
  readonly code: string;
  /** Its TypeScript declarations. */
  readonly types: string;
}

/**
 * The tokenizer as a module that gives the same tokens and errors without Toks. A rule with a function or a
 * hand-written parser is refused with a `GrammarError` that names it.
 */
export function generateLexer(toks: Toks, options: GenerateLexerOptions = {}): GeneratedLexer {
  if (typeof toks?.typeNames !== "function")
    throw new TypeError("generateLexer takes a tokenizer, such as defineLanguage() gives.");
  checkOptions("generateLexer", options, { format: { oneOf: ["esm", "cjs"] } });
  const grammar = compile(toks).compiled();
  refuseCode(grammar);
  const code = new Code();
  const start = writeLexer(code, grammar);
  const isCommonJs = options.format === "cjs";
  const declare = (name: string): string => (isCommonJs ? `exports.${name}` : `export const ${name}`);
  const { categories, eof, actions } = grammar.program;
  const facts = [[...categories], eof === undefined ? undefined : actions[eof].type];
  const body = code.finish([
    `${declare("TokenizeError")} = /* @__PURE__ */ (() => ${ERROR_SOURCE}(${code.literal(code.host.TokenizeError)}))();`,
    `${declare("tokenize")} = ${code.literal(code.host.tokenizer(start))};`,
    // The cursor's code runs at its first use, so a bundler sees that it can be dropped.
    "let $cursor;",
    `${declare("cursor")} = (source, options) => ($cursor ??= ${CURSOR_SOURCE}(${code.literal(code.host.reader(start))},${facts.map((fact) => code.literal(fact))}))(source, options);`,
  ]);
  const text = isCommonJs ? `"use strict";\n${body}` : body;
  return { code: withBanner(text), types: withBanner(declarationsOf(grammar.program)) };
}
