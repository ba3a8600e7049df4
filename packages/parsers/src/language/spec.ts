import type { Limits, ParserLike, RuleOptions } from "@toks/core";
import type { Words } from "../identifier.js";
import type { IndentationOptions } from "../indentation.js";
import type { KeywordOptions } from "../keyword.js";
import type { NumberKind } from "../number.js";
import type { PairEnd, PairOptions } from "../pair/options.js";
import type { RegexOptions } from "../regex.js";

/** A regex, or its JSON form: the source, or the source and flags. */
export type RegexSpec = RegExp | string | { readonly source: string; readonly flags?: string };

/** A comment or a string with a closer. */
export interface PairSpec extends PairOptions {
  /** The opener: text, or a regex. */
  readonly begin: string | Exclude<RegexSpec, string>;
  /** The closer. Without one, a comment runs to the end of the line, and a string is a quote with `\` escapes. */
  readonly end?: PairEnd;
  /** Replaces the type `"comment"` or `"string"`. */
  readonly type?: string;
}

/** A rule that is tried before all that the rest of the definition makes. */
export type RuleSpec =
  | ({ readonly type: string; readonly regex: RegexSpec } & RegexOptions)
  | ({ readonly type: string; readonly keyword: string } & KeywordOptions)
  | ({ readonly type: string; readonly end: PairEnd } & PairSpec)
  | ({ readonly type?: string; readonly parser: ParserLike } & RuleOptions);

/** One mode of a language. */
export interface ModeSpec {
  /** Whole words. Each is its own type, unless given as `{ Type: "word" }`. */
  readonly keywords?: Words;
  /** Operators and punctuation, in any order. Each is its own type, unless given as `{ Type: "==" }`. */
  readonly symbols?: Words;
  /** Of the type `"comment"`, and skipped. A bare string begins a comment that runs to the end of the line. */
  readonly comments?: readonly (string | PairSpec)[];
  /** Of the type `"string"`, with the decoded inside as value. A bare string is a quote with `\` escapes. */
  readonly strings?: readonly (string | PairSpec)[];
  /** Which forms of number there are. Each is a type. */
  readonly numbers?: boolean | readonly NumberKind[];
  /** Names, of the type `"identifier"`: by default Unicode letters, digits and `_`. */
  readonly identifiers?: boolean | RegexSpec;
  /** Tried first, in order. */
  readonly rules?: readonly RuleSpec[];
  /** Keywords, and symbols that have letters, match in any case. A mode inherits it. */
  readonly ignoreCase?: boolean;
  /** The characters between tokens. The default is those of `\s`. A mode inherits it. */
  readonly whitespace?: string;
  /** Gives `newline`, `indent` and `dedent` tokens by Python's rules. */
  readonly indentation?: boolean | Pick<IndentationOptions, "brackets" | "continuation" | "tabSize">;
  /** Text that nothing matches is an `"error"` (the default), or a `"token"` of the type `"unknown"`. A mode inherits it. */
  readonly unknown?: "error" | "token";
}

/** What `defineLanguage` takes. As JSON, it is a grammar file. */
export interface LanguageSpec extends ModeSpec {
  /** The version of the format. There is only 1. */
  readonly version?: 1;
  /** Other modes, which rules enter. `unclosed: "accept"` lets the input end inside one. */
  readonly modes?: Readonly<Record<string, ModeSpec & { readonly unclosed?: "error" | "accept" }>>;
  /** Under `"longest"`, the rule that consumes most wins in every mode, and `rules` may have a `priority`. */
  readonly match?: "first" | "longest";
  /** Replaces some of the default limits. */
  readonly limits?: Partial<Limits>;
}
