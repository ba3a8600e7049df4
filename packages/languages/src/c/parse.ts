import { checkOptions, GrammarError, type OptionKinds, type Token } from "@toks/core";
import { translationUnit } from "./parser/declarations.js";
import { Reader } from "./parser/reader.js";
import type { CNode } from "./parser/tree.js";
import { type CToken, inputs, tokenize } from "./tokenizer.js";

/** The options of {@link parse}. */
export interface ParseOptions {
  /** The name of the input in errors. */
  readonly filename?: string;
  /** Names of types that the input uses and does not declare. */
  readonly typedefs?: readonly string[];
  /**
   * Takes an undeclared name for a type where it is used as one, as in `FILE *file;`. The default is whether the
   * input has an `#include`.
   */
  readonly guessTypes?: boolean;
}

const OPTION_KINDS: OptionKinds = { filename: "string", typedefs: "array", guessTypes: "boolean" };

/**
 * The parse tree of a translation unit, with every token as a leaf, in order. Directives are kept and not obeyed, so
 * `preprocess` code that needs its macros. Bad input is a `TokenizeError`.
 */
export function parse(source: string, options?: ParseOptions): CNode;
/**
 * The same from tokens, which become the leaves. Make them with `tokenize`, or else with `trivia: true`. Other tokens
 * are refused where they do not show whether a directive goes on in the next line.
 */
export function parse<Leaf extends Token = CToken>(
  tokens: Iterable<Leaf>,
  options?: ParseOptions,
): CNode<Leaf>;
export function parse(input: string | Iterable<Token>, options: ParseOptions = {}): CNode<Token> {
  checkOptions("C parse", options, OPTION_KINDS);
  if (options.typedefs?.some((name) => typeof name !== "string")) {
    throw new GrammarError('C parse: option "typedefs" must be an array of strings.');
  }
  const tokens = typeof input === "string" ? tokenize(input, { filename: options.filename }) : toArray(input);
  const { source, filename } = inputs.get(tokens) ?? {};
  const reader = new Reader(tokens, { ...options, source, filename: options.filename ?? filename });
  return translationUnit(reader);
}

function toArray(input: Iterable<Token>): readonly Token[] {
  const isIterable = typeof input?.[Symbol.iterator] === "function" && !ArrayBuffer.isView(input);
  const tokens = isIterable ? (Array.isArray(input) ? input : Array.from(input)) : undefined;
  if (tokens?.every((token) => typeof token?.type === "string" && typeof token.text === "string"))
    return tokens;
  throw new TypeError("C parse takes a string or the tokens of one. Decode bytes first.");
}
