import type { ModeOptions } from "./options.js";
import type { RegexSource } from "./regex.js";
import type { RuleOptions } from "./rule-options.js";

/** What the cases of a {@link Pattern} have in common. They take every rule option that is not a function. */
export interface CaseOptions extends Omit<RuleOptions, "value" | "when" | "validate"> {
  /** The token's type, if not the parser's own. */
  readonly type?: string;
  /** How many code units at the start of the text are left out of the value. */
  readonly dropStart?: number;
  /** How many code units at the end of the text are left out of the value. */
  readonly dropEnd?: number;
  /** Makes the value from the text that is left. The rule option `value` then gets the result. */
  readonly decode?: (inner: string) => unknown;
  /**
   * `true`: the case only says where `parse` is to be called. `false`: its match makes the token with no call. If no
   * case says either, a `parse` that you wrote is called wherever the pattern matches.
   */
  readonly opener?: boolean;
  /** For an opener: `parse` never declines there, so `check()` can tell that later rules do not get a turn. */
  readonly committed?: boolean;
  /** A match that is one of these words, as a whole, gets that word's type instead. */
  readonly keywords?: ReadonlyMap<string, string>;
  /** Whether `text` and `keywords` match in any case, as under a regex's `i` flag. */
  readonly ignoreCase?: boolean;
  /** The case matches only if this does not match after it. */
  readonly notFollowedBy?: RegexSource;
  /**
   * `true`: no letter, combining mark, digit, `_` or `$` may follow, and the match does not start inside a word of a
   * default token. `"start"` asks only for the second. `"auto"` is `true` unless the fallback is `"word-parts"` or
   * `"text"`, which exist to look inside words.
   */
  readonly wholeWord?: boolean | "start" | "auto";
}

/** One form of token, given by a regex or by exact text. */
export type PatternCase = CaseOptions & ({ readonly regex: RegexSource } | { readonly text: string });

/**
 * What a parser matches, said so that the engine can compile it. Cases are tried in order, like the alternatives of a
 * regex.
 */
export type Pattern = RegexSource | PatternCase | readonly (RegexSource | PatternCase)[];

/** A mode that a parser keeps to itself. */
export interface PrivateMode extends ModeOptions {
  /** Cases, which are tried in order. One without a `type` has the parser's. */
  readonly rules?: readonly (RegexSource | PatternCase)[];
}
