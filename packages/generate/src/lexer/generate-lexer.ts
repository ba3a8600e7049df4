import { checkOptions, compile, type Toks } from "@toks/core";
import { withBanner } from "../stamp.js";
import { Code } from "./code.js";
import { declarationsOf } from "./declarations.js";
import { refuseCode } from "./refusals.js";
import { writeLexer } from "./write-lexer.js";

/** The options of {@link generateLexer}. */
export interface GenerateLexerOptions {
  /** An ES module, which is the default, or a CommonJS one. */
  readonly format?: "esm" | "cjs";
}

/** What {@link generateLexer} gives. */
export interface GeneratedLexer {
  /** A module with no import. It exports `tokenize(source, { filename, trivia, onError })`. */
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
  const tokenize = writeLexer(code, grammar);
  const text =
    options.format === "cjs"
      ? `"use strict";\n${code.finish("exports.tokenize", tokenize)}`
      : code.finish("export const tokenize", tokenize);
  return { code: withBanner(text), types: withBanner(declarationsOf(grammar.program)) };
}
