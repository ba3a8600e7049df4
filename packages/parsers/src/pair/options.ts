import type { BadEscape, Escapes, RegexSource, RuleOptions } from "@toks/core";

/**
 * The closer of a pair: its text, a regex, or a function that makes either from the opener's match. A regex that is
 * given here may refer to the opener's groups.
 *
 * A regex that a function makes can have no backreference, and a function cannot go into a generated lexer or a
 * TextMate grammar. A closer that is text may overlap a regex opener, so that a comment whose opener allows a second
 * star can still be empty.
 */
export type PairEnd = string | RegexSource | ((match: RegExpExecArray) => string | RegexSource);

/** The closer of a pair that closes with the text that opened it. */
export const sameAsOpener: PairEnd = (match) => match[0];

/** The options of a {@link BeginEndPairParser}. */
export interface PairOptions<Value = unknown> extends RuleOptions<Value> {
  /** `false` leaves the opener out of the value. */
  readonly keepBegin?: boolean;
  /** `false` leaves the closer out of the value. */
  readonly keepEnd?: boolean;
  /** Makes the next character or line end ordinary. If it is the closer itself, a doubled closer is ordinary. */
  readonly escape?: string;
  /** The opener inside the pair opens another level. If it ends in the closer's mate, as `%w(` does, that alone does. */
  readonly nested?: boolean;
  /** `false` leaves the pair unclosed at a line end that is not escaped. */
  readonly multiline?: boolean;
  /**
   * What an opener with no closer is: an `"error"`, no match, or a token as far as was read. The default is
   * `"error"`, but `"accept"` if the closer is `"\n"`, since a file's last line may have no line end.
   */
  readonly unclosed?: "error" | "decline" | "accept";
  /** Must match just before the opener. It is part of neither the closer nor the value. */
  readonly prefix?: RegexSource | string;
  /** A doubled closer is one ordinary character, beside any `escape`. */
  readonly doubled?: boolean;
  /** Escapes and doubled closers in the value are replaced by what they stand for, and line ends by `\n`. */
  readonly decode?: boolean;
  /** For `decode`: what may follow the escape and what each stands for. The default is `"javascript"`. */
  readonly escapes?: Escapes;
  /** For `decode`: `"keep"` leaves each line end as it is written. */
  readonly lineEnds?: "normalize" | "keep";
  /** For `decode`: an unknown or malformed escape is an `"error"` (the default), or loses or keeps its backslash. */
  readonly badEscape?: BadEscape;
  /** An opener or closer that is text matches in any case. */
  readonly ignoreCase?: boolean;
  /** An opener or closer that is a word, such as `REM`, does not match as part of a longer word. */
  readonly wholeWord?: boolean;
}

/** Another pair of the same mode, whose delimiters are text. */
export interface Neighbour {
  readonly begin: string;
  readonly end: string;
  readonly nested: boolean;
}

/** What makes a delimiter part of a longer name, beside word characters. Each source is for the `u` flag. */
export interface WordEdges {
  /** The marks that may start a name, as `@` may, written as the inside of a class. */
  readonly sigils: string;
  /** The marks that may join two words of a name, as `-` may, in the same form. */
  readonly joiners: string;
  /** Whether a name may have several joiners in a row. */
  readonly joinersRepeat: boolean;
  /** A lookahead that holds where the delimiter is not the start of a longer name. */
  readonly end: string;
}

/** What `defineLanguage` tells a pair. */
export interface PairContext {
  readonly neighbours?: readonly Neighbour[];
  /**
   * Whether the pair ends with its line where `multiline` is not set. It may be the source of a lookahead, under the
   * opener's flags, for the openers after which it does.
   */
  readonly oneLine?: boolean | string;
  /** Under `wholeWord`: the source of a lookahead for where the opener ends, under the `u` flag. */
  readonly wordEnd?: string;
  /** Under `wholeWord`: the edges of a nested opener, and of the closer. */
  readonly openerEdges?: WordEdges;
  readonly closerEdges?: WordEdges;
}
