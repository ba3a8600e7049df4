// The lexer of graphql-js, on its own.

import { Lexer, Source, type Token, TokenKind } from "graphql";

/** The first token of a list that is linked, as its parser leaves it. */
export function run(source: string): Token | null {
  const lexer = new Lexer(new Source(source));
  const { token } = lexer;
  while (lexer.advance().kind !== TokenKind.EOF);
  return token.next;
}
