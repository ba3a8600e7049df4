import { GrammarError, type OptionKinds, Parser, quote, type RuleOptions } from "@toks/core";
import { defineHint } from "./hint.js";
import { spellingsOf } from "./spellings.js";
import { unicodeRegex } from "./unicode-regex.js";

/** What may not follow a whole word. A combining mark is part of the letter before it, and so is a joiner. */
export const WORD_CHAR = unicodeRegex(String.raw`[\p{L}\p{M}\p{Nd}_$\u200C-\u200D]`);

/** The source of a lookahead for the end of a whole word. */
export const USUAL_END = `(?!${WORD_CHAR.source})`;

const WORDS = unicodeRegex(`^(?: *${WORD_CHAR.source})+$`);

/** Whether a keyword is made of words alone, and so is a whole word unless it says otherwise. One that ends in `$` is a sigil, and is not. */
export function isWords(text: string): boolean {
  // Most keywords are ASCII, for which the Unicode tables need not be loaded.
  return !text.endsWith("$") && (/[^\0-\x7f]/.test(text) ? WORDS() : /^(?: *[\w$])+$/).test(text);
}

/** The options of a {@link KeywordParser}. */
export interface KeywordOptions<Value = unknown> extends RuleOptions<Value> {
  /** Matches in any case, as under a regex's `i` flag. */
  readonly ignoreCase?: boolean;
  /**
   * Matches only if no Unicode letter, digit, `_` or `$` follows, and not inside a word of a default token. It is on for
   * text made of such characters and spaces, unless the fallback is `"word-parts"` or `"text"`.
   *
   * A combining mark counts as a letter. It is off for a keyword that ends in `$`.
   */
  readonly wholeWord?: boolean;
}

/**
 * Matches exact text: a word, an operator or a bracket.
 *
 * An accented letter matches whether it is typed as one character or as a letter and a combining mark. That holds for
 * the opener and the closer of a pair too. To tell two spellings apart, match each with a regex.
 */
export class KeywordParser<Type extends string = string, Value = unknown> extends Parser<
  Type,
  KeywordOptions<Value>
> {
  static override readonly label: string = "Keyword";
  /** @internal */
  static override readonly sharedName: string = "KeywordParser";
  static override readonly optionKinds: OptionKinds = { ignoreCase: "boolean", wholeWord: "boolean" };

  /** The text to match. */
  readonly text: string;

  constructor(text: string, type: Type, options: KeywordOptions<Value> = {}) {
    super(type, options);
    if (typeof text !== "string" || text === "") {
      throw new GrammarError(
        `Keyword (type ${quote(type)}): the text is empty or not a string. Give the text to match.`,
      );
    }
    this.text = text;
  }

  static {
    defineHint(KeywordParser.prototype, "pattern", ({ text, options }) => {
      const { ignoreCase, wholeWord = isWords(text) && "auto" } = options;
      return spellingsOf(text).map((spelling) => ({ text: spelling, ignoreCase, wholeWord }));
    });
  }

  override describe(): string {
    return `Keyword ${quote(this.text)}`;
  }
}
