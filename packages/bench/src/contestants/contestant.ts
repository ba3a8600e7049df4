import type { GrammarId } from "../grammars/grammar-list.js";

/** What a contestant is asked to do. */
export interface Task {
  grammar: GrammarId;
  /** How Toks is run. A peer makes all its tokens for `scan` and `tokenize`, and keeps none for `cursor`. */
  method: "scan" | "tokenize" | "cursor" | "feed";
  /** Whether whitespace and comments are tokens too. Only Toks is asked for that. */
  trivia?: boolean;
}

export type Visitor = (type: string, start: number, end: number) => void;

/** One library with one grammar. */
export interface Tokenizer<Tokens = unknown> {
  /** The work that is measured. */
  run(source: string): Tokens;
  /** Reads a result back, outside the measurement. */
  visit(tokens: Tokens, visitor: Visitor): void;
}

/** A loop that keeps no token, as a tokenizer. To be read back, it runs again with a visitor. */
export function looping(loop: (source: string, visitor?: Visitor) => number): Tokenizer<{ source: string }> {
  return {
    run: (source) => ({ source, sum: loop(source) }),
    visit: ({ source }, visitor) => void loop(source, visitor),
  };
}

/** The count and a hash of every token's type, start and end: equal for contestants that agree. */
export interface Fingerprint {
  count: number;
  hash: number;
}

export function fingerprint(visitAll: (visitor: Visitor) => void): Fingerprint {
  let [count, hash] = [0, 0];
  visitAll((type, start, end) => {
    count++;
    hash = (Math.imul((Math.imul(hash, 31) + start) | 0, 31) + end) | 0;
    for (let index = 0; index < type.length; index++)
      hash = (Math.imul(hash, 31) + type.charCodeAt(index)) | 0;
  });
  return { count, hash: hash >>> 0 };
}

export function describeFingerprint({ count, hash }: Fingerprint): string {
  return `${count} tokens with hash ${hash}`;
}

export function requireSame(found: Fingerprint, expected: Fingerprint): void {
  const [theirs, ours] = [found, expected].map(describeFingerprint);
  if (theirs !== ours) throw new Error(`gave ${theirs}, but Toks gave ${ours}`);
}
