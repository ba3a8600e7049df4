/** A TextMate grammar, as data for `JSON.stringify`. */
export interface TextMateGrammar {
  name: string;
  /** `source.` and the name, with a `_` after any word such as `regex` that an editor would act on. */
  scopeName: string;
  patterns: TextMateRule[];
  repository: Record<string, TextMateRule>;
  /** Has a checksum of the rest, by which `toks generate` knows a file that it may replace. */
  generatedBy: string;
}

/** A rule of a {@link TextMateGrammar}. Its regexes are Oniguruma's, and each `name` is a scope. */
export interface TextMateRule {
  include?: string;
  name?: string;
  match?: string;
  begin?: string;
  beginCaptures?: Record<string, { name: string }>;
  end?: string;
  endCaptures?: Record<string, { name: string }>;
  patterns?: TextMateRule[];
}
