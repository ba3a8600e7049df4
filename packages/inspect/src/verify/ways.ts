// The ways to run a tokenizer. Each gives the tokens of a text, with trivia and with errors as tokens.

import type { Token, Toks } from "@toks/core";

export const OPTIONS = { trivia: true, onError: () => {} } as const;

export function* whole(toks: Toks, text: string): Iterable<Token> {
  yield* toks.tokenize(text, OPTIONS);
}

export function* byCursor(toks: Toks, text: string): Iterable<Token> {
  yield* toks.cursor(text, OPTIONS);
}

export function* byScan(toks: Toks, text: string): Iterable<Token> {
  const scan = toks.scan(text, OPTIONS);
  for (let index = 0; index < scan.length; index++) yield scan.at(index) as Token;
}

/** Chunks of one code unit have each rule decide as early as it claims that it can. */
export function* inChunks(toks: Toks, text: string): Iterable<Token> {
  const feed = toks.feed(OPTIONS);
  for (let index = 0; index < text.length; index++) yield* feed.write(text[index]);
  for (const batch of feed.endBatches()) yield* batch;
}

/** The tokens that a way gives before it ends or throws. */
export interface Result {
  readonly tokens: readonly Token[];
  readonly failure?: { readonly thrown: unknown };
}

export function resultOf(way: Iterable<Token>): Result {
  const tokens: Token[] = [];
  try {
    for (const token of way) tokens.push(token);
    return { tokens };
  } catch (thrown) {
    return { tokens, failure: { thrown } };
  }
}

export function endOffset(token: Token | undefined): number {
  return token ? token.offset + token.text.length : 0;
}
