import {
  checkOptions,
  GrammarError,
  type OptionKinds,
  RUN_OPTION_KINDS,
  type RunOptions,
  type RunTokens,
  type TokenOf,
} from "@toks/core";
import { StandardToks } from "@toks/parsers";
import { CommentParser } from "./lexer/comments.js";
import { DirectiveParser } from "./lexer/directives.js";
import { LiteralParser } from "./lexer/literals.js";
import { NumberParser } from "./lexer/numbers.js";
import { PunctuatorParser } from "./lexer/punctuators.js";
import { WordParser } from "./lexer/words.js";

/** The types of C's tokens. `comment` and `splice` come only with the option `trivia`. */
export type CTokenType =
  | "keyword"
  | "identifier"
  | "integer"
  | "float"
  | "character"
  | "string"
  | "operator"
  | "punctuation"
  | "directive"
  | "directive-name"
  | "header-name"
  | "comment"
  | "splice"
  | "unknown"
  | "eof";

/** A token of C. Its value is its spelling: the text less any backslash-newline. */
export type CToken = TokenOf<CTokenType>;

/** The options of {@link createTokenizer}. */
export interface TokenizerOptions {
  /** An identifier of more characters than this is an error with the code `limit`. */
  readonly maxIdentifierLength?: number;
  /** Ends the tokens with an empty one of type `eof`. */
  readonly eof?: boolean;
  /** What becomes of a stray character or a malformed literal: an error (the default) or an `unknown` token. */
  readonly unknown?: "error" | "token";
}

/** The options of {@link tokenize}: those of the tokenizer and those of the run. */
export interface TokenizeOptions extends TokenizerOptions, RunOptions {}

const OPTION_KINDS: OptionKinds = {
  maxIdentifierLength: "count",
  eof: "boolean",
  unknown: { oneOf: ["error", "token"] },
};

function build({ maxIdentifierLength = Infinity, eof, unknown }: TokenizerOptions): typeof tokenizer {
  if (maxIdentifierLength === 0) {
    throw new GrammarError('C tokenizer: option "maxIdentifierLength" must be at least 1.');
  }
  const keepsUnknown = unknown === "token";
  const toks = new StandardToks<CToken, "unknown">({
    defaultType: "unknown",
    fallback: "error",
    whitespace: " \t\n\v\f\r",
  });
  toks.addParser(new CommentParser());
  toks.addParser(new DirectiveParser());
  toks.addParser(new LiteralParser(keepsUnknown));
  toks.addParser(new NumberParser(keepsUnknown));
  toks.addParser(new WordParser(maxIdentifierLength));
  toks.addParser(new PunctuatorParser(keepsUnknown));
  if (eof) {
    toks.addParser({ type: "eof", pattern: [], parse: () => null, finish: (stream) => stream.token("eof") });
  }
  return toks.freeze();
}

/** The tokenizer with the default options. It is frozen: `clone()` it to add rules. */
export const tokenizer: StandardToks<CToken, "unknown"> = build({});

/** Compiling costs more than a short run, so the tokenizers of the last few sets of options are kept. */
const variants = new Map<string, typeof tokenizer>();
const MAX_VARIANTS = 8;

/** The tokenizer with other options. It is frozen too. */
export function createTokenizer(options: TokenizerOptions = {}): StandardToks<CToken, "unknown"> {
  checkOptions("C tokenizer", options, OPTION_KINDS);
  const { maxIdentifierLength = Infinity, eof = false, unknown = "error" } = options;
  if (maxIdentifierLength === Infinity && !eof && unknown === "error") return tokenizer;
  const key = `${maxIdentifierLength} ${eof} ${unknown}`;
  const found = variants.get(key) ?? build(options);
  if (!variants.has(key) && variants.size === MAX_VARIANTS) variants.clear();
  variants.set(key, found);
  return found;
}

/**
 * What each result of `tokenize`, and each `directive` token in it, was made from. The former gives errors their
 * excerpt. The latter lets a directive go on past a splice, of which the tokens show nothing, in any array.
 */
export const inputs = new WeakMap<object, { source: string; filename: string | undefined }>();

/** The tokens of C source, preprocessed or not. Bad input is a `TokenizeError`. */
export function tokenize<Options extends TokenizeOptions = Record<never, never>>(
  source: string,
  options?: Options & TokenizeOptions,
): RunTokens<CToken, "unknown", Options>[] {
  checkOptions("C tokenize", options ?? {}, { ...OPTION_KINDS, ...RUN_OPTION_KINDS });
  const { maxIdentifierLength, eof, unknown, ...run }: TokenizeOptions = options ?? {};
  const tokens = createTokenizer({ maxIdentifierLength, eof, unknown }).tokenize(source, run);
  if (!run.snapshot) {
    const input = { source, filename: run.filename };
    inputs.set(tokens, input);
    for (const token of tokens) if (token.type === "directive") inputs.set(token, input);
  }
  return tokens as never;
}
