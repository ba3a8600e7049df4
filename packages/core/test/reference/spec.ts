// A grammar as plain data, from which both a tokenizer and the plain loop are run.

import type { ModeOptions, RegexSource, ToksOptions } from "@toks/core";
import type { IdentifierOptions, KeywordOptions, NumberOptions, PairOptions } from "@toks/parsers";

export type HandWritten = "tag" | "split" | "glue" | "swallow" | "bang" | "count" | "far" | "after" | "mark";

/** A pair's `end` of `null` is the text of its opener. */
export type ParserSpec =
  | { kind: "keyword"; text: string; options: KeywordOptions }
  | { kind: "regex"; regex: RegexSource }
  | { kind: "identifier"; options: IdentifierOptions<unknown, string[]> & { regex?: RegExp } }
  | { kind: "number"; options: NumberOptions }
  | { kind: "pair"; begin: string | RegExp; end: string | null; options: PairOptions }
  | { kind: "hand"; name: HandWritten; hinted: boolean };

export type RuleSpec = ParserSpec & {
  type: string;
  skip?: boolean;
  /** The value is put in angle brackets. */
  convert?: boolean;
  priority?: number;
  first?: boolean;
  /** A `when`: the type that the previous token must not have. */
  guard?: string;
  after?: string[];
  notAfter?: string[];
  /** `"always"` is the option `error`. `"odd"` is a `validate` that refuses an odd length. */
  invalid?: "always" | "odd";
  move?: { leave: number } | { enter: string | string[] } | { switchTo: string };
  enterNextLine?: string;
  empty?: boolean;
};

export interface GrammarSpec {
  options: ToksOptions<"default">;
  modes: Record<string, ModeOptions & { rules: RuleSpec[] }>;
}
