/** One sort of token. Rules are tried in order, and are written so that the first match is also the longest. */
export interface Rule {
  type: string;
  regex: RegExp;
  skip?: boolean;
  /** Whether a match can hold a line break. The peers count lines only in those that can. */
  lineBreaks?: boolean;
  /** Matches whose type is their own text. */
  keywords?: readonly string[];
}

/** The tokens of a language, from which every contestant builds its tokenizer. */
export interface Grammar {
  rules: readonly Rule[];
  /** Tried after the rules, so longest first. The type of each is its own text. */
  symbols: readonly string[];
}

/** The rule for a run of whitespace. */
export function whitespaceRule(regex: RegExp): Rule {
  return { type: "whitespace", regex, skip: true, lineBreaks: true };
}

export function words(text: string): string[] {
  return text.trim().split(/\s+/);
}
