export type Language = "c" | "json";

/** One library with one grammar. */
export interface Tokenizer<Tokens extends { length: number } = { length: number }> {
  /** The work that is measured: every token but whitespace and comments, kept. */
  run(source: string): Tokens;
  /** Reads a result back, outside the measurement. */
  visit(tokens: Tokens, visitor: (type: string, offset: number) => void): void;
}

export interface Contestant {
  id: string;
  label: string;
  /** Imports the library only now, so that a process holds no other. */
  load(language: Language): Promise<Tokenizer>;
}

/** The count and a hash of every token's type and offset: equal for contestants that agree. */
export function fingerprint(tokenizer: Tokenizer, source: string): { count: number; hash: number } {
  const tokens = tokenizer.run(source);
  let hash = 0;
  tokenizer.visit(tokens, (type, offset) => {
    hash = (Math.imul(hash, 31) + offset) | 0;
    for (let index = 0; index < type.length; index++)
      hash = (Math.imul(hash, 31) + type.charCodeAt(index)) | 0;
  });
  return { count: tokens.length, hash: hash >>> 0 };
}

/** A fingerprint in words, for a report of disagreement. */
export function describeFingerprint({ count, hash }: ReturnType<typeof fingerprint>): string {
  return `${count} tokens with hash ${hash}`;
}
