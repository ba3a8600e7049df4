import type { Decoding } from "./decoding.js";
import type { ErrorCode } from "./errors.js";
import type { ModeOptions } from "./options.js";
import type { RegexSource } from "./regex.js";
import type { RuleOptions } from "./rule-options.js";

/** The error that a case's match is. */
export interface CaseError {
  /**
   * The default is `"invalid"`. An error with the code `"unclosed"` still makes its case's move, and is placed at the
   * opener of its mode. Inside a joined token it covers that token, and wins over any other error there.
   */
  readonly code?: ErrorCode;
  /** `$&` stands for the match, and `$<name>` for a group of the mode's opener, each in quotes. `$$` is `$`. */
  readonly reason: string;
}

/** The rules by which a case makes `newline`, `indent` and `dedent` tokens. */
export interface Indentation {
  /** Between these, line breaks mean nothing. */
  readonly brackets: readonly (readonly [opener: string, closer: string])[];
  /** Other tokens that have one of those brackets in them, such as `?[`. */
  readonly symbols: readonly string[];
  /** What joins a line to the next when it ends it. `""` is none. */
  readonly continuation: string;
  /** A tab moves to the next multiple of this. */
  readonly tabSize: number;
}

/** What the cases of a {@link Pattern} have in common. They take every rule option that is not a function. */
export interface CaseOptions extends Omit<RuleOptions, "value" | "when" | "validate" | "error"> {
  /** The token's type, if not the parser's own. */
  readonly type?: string;
  /** The match is an error with this reason. */
  readonly error?: string | CaseError;
  /**
   * How many code units at the start of the text are left out of the value, or a regex for them. `Infinity` is all of
   * the case's match, which leaves the rest of a joined token.
   */
  readonly dropStart?: number | RegexSource;
  /** The same for the end of the text. In the case that ends a joined token, it counts for that token. */
  readonly dropEnd?: number;
  /** Makes the value from the text that is left. The rule option `value` then gets the result. */
  readonly decode?: Decoding | ((inner: string) => unknown);
  /**
   * Makes the groups that the case hands to the mode which it enters, in place of its regex's own. One whose name starts
   * with `/` is not taken literally: it is a regex written as `/source/flags`, and adds its flags to the one that refers to it.
   */
  readonly groups?: (match: RegExpExecArray) => Readonly<Record<string, string>>;
  /** The case only says where indentation is looked at: at line breaks and starts, after comments, and at brackets. */
  readonly indentation?: Indentation;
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
   * default token. `"auto"` is `true` unless the fallback is `"word-parts"` or `"text"`, which exist to look inside words.
   */
  readonly wholeWord?: boolean | "auto";
}

/** One form of token, given by a regex or by exact text. */
export type PatternCase = CaseOptions & ({ readonly regex: RegexSource } | { readonly text: string });

/**
 * What a parser matches, said so that the engine can compile it. Cases are tried in order, like the alternatives of a
 * regex.
 *
 * `explain()` shows a pattern as one rule. If a case has a rule option other than `error`, `category`, `enter`,
 * `switchTo` and `enterNextLine`, each case is a rule of its own.
 */
export type Pattern = RegexSource | PatternCase | readonly (RegexSource | PatternCase)[];

/** A mode that a parser keeps to itself. */
export interface PrivateMode extends ModeOptions {
  /**
   * Cases, which are tried in order. One without a `type` has the parser's.
   *
   * In a joined mode the first that matches wins, whatever the host's `match`.
   */
  readonly rules?: readonly (RegexSource | PatternCase)[];
}
