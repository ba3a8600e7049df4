// Asking a parser what it would read, outside its own turn.

import {
  hintsOf,
  type ParseResult,
  Parser,
  type ParserLike,
  type PatternCase,
  TokenizeError,
  TokenStream,
} from "@toks/core";

/** What the parser's `parse` gives, or the inherited one if it has only a pattern; or the error that it raises. */
export function tryParser(parser: ParserLike, stream: TokenStream): ParseResult | TokenizeError {
  try {
    return (parser.parse ?? Parser.prototype.parse).call(parser, stream);
  } catch (error) {
    if (error instanceof TokenizeError) return error;
    throw error;
  }
}

/** How much of a text a parser takes, on a stream of its own. An error counts as a match as far as the parser read. */
export function matchLength(parser: ParserLike, text: string): number {
  const stream = new TokenStream(text);
  return tryParser(parser, stream) ? stream.pos() : 0;
}

/** The cases of a parser's pattern, if they alone say what it reads. */
export function dataCasesOf(parser: ParserLike): readonly PatternCase[] | undefined {
  const { pattern } = hintsOf(parser);
  return parser.modes || pattern?.some(({ opener }) => opener) ? undefined : pattern;
}
