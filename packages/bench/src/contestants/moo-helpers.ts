// What every lexer for moo needs. It loads nothing, so that a timed import of moo does not pay for it.

import type moo from "moo";

/** Rules or keywords whose type is their own text. */
export function namedByText(texts: readonly string[]): Record<string, string> {
  return Object.fromEntries(texts.map((text) => [text, text]));
}

/** Every token but those of type `skipped`: moo has no way to drop them itself. */
export function collect(lexer: moo.Lexer, source: string): moo.Token[] {
  const tokens: moo.Token[] = [];
  lexer.reset(source);
  for (let token = lexer.next(); token !== undefined; token = lexer.next()) {
    if (token.type !== "skipped") tokens.push(token);
  }
  return tokens;
}
