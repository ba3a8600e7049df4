import {
  type BadEscape,
  checkOptions,
  GrammarError,
  type OptionKinds,
  RUN_OPTION_KINDS,
  type RunOptions,
  type RunTokens,
} from "@toks/core";
import type { StandardToks } from "@toks/parsers";
import { commonLispTokenizer, type LispToken, lispTokenizer } from "./lisp.js";
import { type WatToken, watTokenizer } from "./wat.js";

/**
 * `"lisp"` is a small Lisp with typed atoms, and `"common-lisp"` has its tokens with the comments and escapes of Common
 * Lisp. `"wat"` is the WebAssembly text format, scripts included.
 */
export type Dialect = "lisp" | "common-lisp" | "wat";

/** The tokens of a dialect. */
export type DialectToken<Name extends Dialect = Dialect> = Name extends "wat" ? WatToken : LispToken;

/** Which S-expressions to read. */
export interface DialectOptions<Name extends Dialect = Dialect> {
  /** The default is `"lisp"`. */
  readonly dialect?: Name;
  /** For `"lisp"`: what starts a comment that runs to the end of the line. The default is `"#"`. */
  readonly comment?: string;
  /** For `"lisp"`: an unknown escape in a string is an `"error"` (the default), or loses or keeps its backslash. */
  readonly badEscape?: BadEscape;
}

export const DIALECT_OPTION_KINDS: OptionKinds = {
  dialect: { oneOf: ["lisp", "common-lisp", "wat"] },
  comment: "string",
  badEscape: { oneOf: ["drop", "keep", "error"] },
};

const REMEMBERED_MARKERS = 16;
const lispByMarker = new Map<string, StandardToks<LispToken, never>>();
let commonLisp: StandardToks<LispToken, never> | undefined;
let wat: StandardToks<WatToken, never> | undefined;

/** The frozen tokenizer of a dialect, for `scan`, `cursor` and streaming. To extend it, clone it. */
export function createTokenizer<Name extends Dialect = "lisp">(
  options?: DialectOptions<Name>,
): StandardToks<DialectToken<Name>, never>;
export function createTokenizer(options: DialectOptions = {}): unknown {
  checkOptions("toks/sexpr", options, DIALECT_OPTION_KINDS);
  const { dialect = "lisp" } = options;
  const foreign = (["comment", "badEscape"] as const).find((name) => options[name] !== undefined);
  if (foreign && dialect !== "lisp")
    throw new GrammarError(
      `toks/sexpr: the dialect "${dialect}" has its own comments and escapes. Drop the option "${foreign}".`,
    );
  if (dialect === "common-lisp") {
    commonLisp ??= commonLispTokenizer().freeze();
    return commonLisp;
  }
  if (dialect === "wat") {
    wat ??= watTokenizer().freeze();
    return wat;
  }
  const { comment = "#", badEscape = "error" } = options;
  const key = `${badEscape} ${comment}`;
  const lisp = lispByMarker.get(key) ?? lispTokenizer(comment, badEscape).freeze();
  if (lispByMarker.size === REMEMBERED_MARKERS) lispByMarker.clear();
  lispByMarker.set(key, lisp);
  return lisp;
}

/** The tokens of a source. It takes the options of any run too. Brackets need not balance: `parse` checks that. */
export function tokenize<Name extends Dialect = "lisp", Options extends RunOptions = Record<never, never>>(
  source: string,
  options?: DialectOptions<Name> & Options & RunOptions,
): RunTokens<DialectToken<Name>, never, Options>[];
export function tokenize(source: string, options: DialectOptions & RunOptions = {}): unknown {
  checkOptions("toks/sexpr", options, { ...DIALECT_OPTION_KINDS, ...RUN_OPTION_KINDS });
  const { dialect, comment, badEscape, ...run } = options;
  return createTokenizer({ dialect, comment, badEscape }).tokenize(source, run);
}
