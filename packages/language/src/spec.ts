import type { Limits, ModeOptions, ParserLike, RuleOptions, Toks } from "@toks/core";
import type {
  IndentationOptions,
  Interpolation,
  KeywordOptions,
  NumberKind,
  NumberOptions,
  PairEnd,
  PairOptions,
  RegexOptions,
  Words,
} from "@toks/parsers";

/** A regex, or its JSON form: the source, or the source and flags. */
export type RegexSpec = RegExp | string | { readonly source: string; readonly flags?: string };

/** A comment or a string with a closer. */
export interface PairSpec extends Omit<PairOptions, "escape" | "prefix"> {
  /** The opener: text, or a regex. A list stands for one item for each. */
  readonly begin: RegexSpec | readonly RegexSpec[];
  /**
   * The closer: text, a regex that may refer to the opener's groups, or a function that makes either. Without one,
   * a comment runs to the end of the line, and a string is a quote with `\` escapes.
   */
  readonly end?: PairEnd | RegexSpec;
  /** A regex that must match just before the opener. It is part of neither the closer nor the value. */
  readonly prefix?: RegexSpec;
  /** Makes the next character or line end ordinary. `false` is none, even for a string without `end`. */
  readonly escape?: string | false;
  /** Replaces the type `"comment"` or `"string"`. */
  readonly type?: string;
}

/** An item of `strings`. */
export interface StringSpec extends PairSpec {
  /**
   * The opener and closer of code inside the string, or a list of what it may hold. The string then gives `string-start`, `string-text`,
   * `interpolation-start`, the language's own tokens, `interpolation-end` and `string-end`, with its `type` in
   * place of `string`.
   */
  readonly interpolate?: Interpolation;
  /**
   * The opener is `string-start`, and the rest of its line is code. From the next line come `string-text` and
   * `string-end`.
   *
   * The text may have `interpolate`. An `end` with `^` or `$` needs the flag `m`.
   */
  readonly heredoc?: boolean;
}

/** Another language inside this one. It gives `embed-start`, that language's tokens, and `embed-end`. */
export interface EmbedSpec {
  /** The opener: text or a regex, or a list of them. */
  readonly begin: RegexSpec | readonly RegexSpec[];
  /** The closer. A regex may refer to the opener's groups, and may match no text. A list has one for each opener. */
  readonly end: RegexSpec | readonly RegexSpec[];
  /**
   * A definition, or a tokenizer.
   *
   * It keeps its own settings, apart from `eof` and `limits`. Its indentation carries over from one stretch to the
   * next.
   */
  readonly language: LanguageSpec | Toks;
  /**
   * The closer wins everywhere. Otherwise strings and block comments hide it, and so do line comments if there are
   * `brackets` or it is one character.
   *
   * A rule counts as a line comment if it is skipped or has the category `"comment"`, and is a pair that ends with its
   * line or a regex that ends in a repeat such as `.*`.
   */
  readonly cut?: boolean;
  /** Pairs of its tokens, such as `[["{", "}"]]`, inside which the closer does not count. */
  readonly brackets?: ModeOptions["brackets"];
}

/**
 * A language's numbers.
 *
 * A hexadecimal float has the type `"float"`, and `0644` is always an `"integer"`.
 *
 * If `.` is a symbol, a dot still starts a number after a keyword, as in `return.5`. If `?` and `?.` are symbols, `?.5`
 * is `?` and a number, but `0..5` stays a range.
 */
export interface NumbersSpec
  extends Pick<
    NumberOptions,
    "separator" | "separatorPlaces" | "hexFloat" | "leadingZero" | "leadingDot" | "trailingDot" | "decode"
  > {
  /** Which forms there are. The default is all. */
  readonly kinds?: readonly NumberKind[];
  /** One type for all forms. By default each form is a type. */
  readonly type?: string;
  /**
   * A `+` or `-` may come first. One that is also a symbol stays that after a name, a literal or a closing bracket.
   *
   * A token from `rules` counts as a literal, unless it is exact text or has a `category` that says otherwise.
   */
  readonly sign?: boolean;
  /** A regex that may follow the digits, as part of the token. */
  readonly suffix?: RegexSpec;
}

/** A rule that is tried before all that the rest of the definition makes. */
export type RuleSpec =
  | ({ readonly type: string; readonly regex: RegexSpec } & RegexOptions)
  | ({ readonly type: string; readonly keyword: string } & KeywordOptions)
  | ({ readonly type: string; readonly end: PairEnd | RegexSpec } & PairSpec)
  | ({ readonly type?: string; readonly parser: ParserLike } & RuleOptions);

/** One mode of a language. */
export interface ModeSpec {
  /**
   * `false` lets a string with an opener of one character span lines, drops the backslash of a bad escape, and lets a
   * name follow a number. A mode and an embedded definition inherit it.
   */
  readonly strict?: boolean;
  /**
   * Whole words. Each is its own type, unless given as `{ Type: "word" }`.
   *
   * A space matches any run of whitespace, which under `indentation` must be within one line. A keyword cannot share a
   * built-in type that the language uses: for the word `string`, write `{ StringKeyword: "string" }`.
   */
  readonly keywords?: Words;
  /** Operators and punctuation, in any order. Each is its own type, unless given as `{ Type: "==" }`. */
  readonly symbols?: Words;
  /**
   * Of the type `"comment"`, and skipped. A bare string begins a comment that runs to the end of the line.
   *
   * A block comment and a doc comment whose opener has one more star get along: an empty comment is of the first kind,
   * and if both are `nested`, the first opens another level inside the second.
   */
  readonly comments?: readonly (string | PairSpec)[];
  /** Of the type `"string"`, with the decoded inside as value. A bare string is a quote with `\` escapes. */
  readonly strings?: readonly (string | StringSpec)[];
  /** Which forms of number there are. Each is a type, unless an object says otherwise. */
  readonly numbers?: boolean | readonly NumberKind[] | NumbersSpec;
  /**
   * Names: by default Unicode letters, digits and `_`. Their type is `"identifier"`, or that of a parser that is given
   * here. They also decide where keywords and word comments end.
   *
   * That holds for any word that opens or closes a comment, a string or an embedded language: if names may hold
   * hyphens, `back-end` does not hold the closer `end`. Only in a string with `interpolate` or `heredoc` does a closer
   * that is text match anywhere.
   *
   * A parser's options, such as `maxLength`, `validate` and `value`, apply to names and not to keywords. Under
   * `delimited`, a parser that would read past a delimiter is given the word alone, on a stream of its own. In `rules`,
   * the same parser would take the keywords too.
   */
  readonly identifiers?: boolean | RegexSpec | ParserLike;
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
  /**
   * A word runs to the next whitespace, symbol, string or comment. It is a keyword, a number or a name only as a
   * whole, and otherwise unknown. A mode inherits it.
   */
  readonly delimited?: boolean;
  /** Other languages inside this one. */
  readonly embed?: readonly EmbedSpec[];
  /** Names of modes whose rules are tried after its own. It then has no `identifiers` of its own unless it says so. */
  readonly include?: readonly string[];
  /** Pairs of tokens, such as `[["{", "}"]]`. No `leave` rule fires while one that was opened in the mode is open. */
  readonly brackets?: ModeOptions["brackets"];
}

/** How a mode other than the first ends. */
export type ModeEnding = Pick<ModeOptions, "unclosed" | "joined" | "cut" | "defersNextLine">;

/** What `defineLanguage` takes. As JSON, it is a grammar file. */
export interface LanguageSpec extends ModeSpec {
  /** The version of the format. There is only 1. */
  readonly version?: 1;
  /**
   * A definition to build on, or several, of which later ones win. Lists are joined, with ours first; words and modes
   * merge; other fields are replaced.
   */
  readonly extends?: LanguageSpec | readonly LanguageSpec[];
  /** Other modes, which rules enter. One that is `joined` has no `identifiers` unless it says so. */
  readonly modes?: Readonly<Record<string, ModeSpec & ModeEnding>>;
  /** Under `"longest"`, the rule that consumes most wins in every mode, and `rules` may have a `priority`. */
  readonly match?: "first" | "longest";
  /** The type of a last token, of no width. */
  readonly eof?: string;
  /** `"js"` never touches WebAssembly. */
  readonly kernel?: "auto" | "js";
  /** Replaces some of the default limits. */
  readonly limits?: Partial<Limits>;
}
