import {
  type EditHints,
  editHints,
  GrammarError,
  type OptionKinds,
  Parser,
  quote,
  type RuleOptions,
  type Token,
  type TokenStream,
} from "@toks/core";
import { handOverRuleOptions, moveAdded, type WithFullRuleOptions } from "./added-options.js";
import { defineHint } from "./hint.js";
import { escapeRegex, hasLoneSurrogate } from "./regex-source.js";
import { unicodeRegex } from "./unicode-regex.js";

/** What may not follow a whole word. A combining mark is part of the letter before it, and so is a joiner. */
export const WORD_CHAR = unicodeRegex(String.raw`[\p{L}\p{M}\p{Nd}_$\u200C-\u200D]`);

/** The options of a {@link KeywordParser}. */
export interface KeywordOptions<Value = unknown> extends RuleOptions<Value> {
  /** Matches in any case, as under a regex's `i` flag. */
  readonly ignoreCase?: boolean;
  /** Matches only if no Unicode letter, digit, `_` or `$` follows. */
  readonly wholeWord?: boolean;
}

/** Matches exact text: a word, an operator or a bracket. */
export class KeywordParser<Type extends string = string, Value = unknown> extends Parser<Type> {
  static override readonly label: string = "Keyword";
  static override readonly optionKinds: OptionKinds = { ignoreCase: "boolean", wholeWord: "boolean" };

  declare readonly options: KeywordOptions<Value>;
  /** The text to match. */
  readonly text: string;

  constructor(text: string, type: Type, options?: WithFullRuleOptions<KeywordOptions<Value>>);
  constructor(text: string, type: Type, options?: KeywordOptions<Value>);
  constructor(text: string, type: Type, options: KeywordOptions<Value> = {}) {
    super(type, new.target === KeywordParser ? moveAdded(KeywordParser, type, options, {}) : options);
    if (typeof text !== "string" || text === "") {
      throw new GrammarError(
        `Keyword (type ${quote(type)}): the text is empty or not a string. Give the text to match.`,
      );
    }
    this.text = text;
  }

  static {
    handOverRuleOptions(KeywordParser.prototype);
    defineHint(KeywordParser.prototype, "pattern", (parser) => {
      const { ignoreCase, wholeWord } = parser.options;
      const { text } = parser;
      // After half a character, the automaton and `parse` do not see the same next one.
      if (wholeWord && hasLoneSurrogate(text)) return { text, ignoreCase, opener: true };
      return { text, ignoreCase, notFollowedBy: wholeWord ? WORD_CHAR() : undefined };
    });
  }

  /** @internal */
  override get [editHints](): EditHints {
    return {};
  }

  parse(stream: TokenStream): Token<Type, string> | null {
    const { ignoreCase, wholeWord } = this.options;
    const found = ignoreCase ? stream.match(new RegExp(escapeRegex(this.text), "i")) : stream.eat(this.text);
    return found && !(wholeWord && WORD_CHAR().test(stream.peek())) ? stream.token(this.type) : null;
  }

  override describe(): string {
    return `Keyword ${quote(this.text)}`;
  }
}
