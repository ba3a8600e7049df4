import {
  type Decoding,
  type EditHints,
  editHints,
  escapeControls,
  type OptionKinds,
  Parser,
  type RegexSource,
  type RuleOptions,
  type Token,
  type TokenStream,
} from "@toks/core";
import { defineHint } from "./hint.js";
import { mistake, ownerOf } from "./mistake.js";
import { ignoresContext, isRegex, readRegex } from "./regex-source.js";

/** The options of a {@link RegexParser}. */
export interface RegexOptions<Value = unknown> extends RuleOptions<Value> {
  /** Makes the value from the text as a string with escapes or as a number, in a way that a generated lexer can too. */
  readonly decode?: Decoding;
  /** The flags of a regex that is given as a string. */
  readonly flags?: string;
  /**
   * Makes the token's value from the match, with its groups. The match's `input` is the token's text.
   *
   * With it, a regex that has an anchor, a lookaround or a backreference is slower, because its parser is called for
   * each match.
   */
  readonly valueFromMatch?: (match: RegExpExecArray) => Value;
}

/** The value of a regex's token under the option `decode`. */
export type DecodedValue<Decode> = Decode extends { readonly as: infer As }
  ? As extends "bigint"
    ? number | bigint
    : As extends "number"
      ? number
      : string
  : string;

/** Matches exactly as a JavaScript regex with the sticky flag would. An empty match declines. */
export class RegexParser<Type extends string = string, Value = unknown> extends Parser<
  Type,
  RegexOptions<Value>
> {
  static override readonly label: string = "Regex";
  /** @internal */
  static override readonly sharedName: string = "RegexParser";
  static override readonly optionKinds: OptionKinds = {
    flags: "string",
    valueFromMatch: "function",
    decode: "object",
  };

  /** The regex to match. If the given one refers to groups of the match that entered its mode, this matches nothing. */
  readonly regex: RegExp;
  /** The given regex in that case, which no `RegExp` can hold. */
  private readonly referring: RegexSource | undefined;

  constructor(regex: RegexSource | string, type: Type, options: RegexOptions<Value> = {}) {
    super(type, options);
    const owner = ownerOf(RegexParser, type);
    const given = readRegex(owner, regex, options.flags);
    const refers = !isRegex(given);
    this.referring = refers ? given : undefined;
    this.regex = refers ? /[^\s\S]/ : given;
    if (refers && options.valueFromMatch)
      throw mistake(
        `${owner}: "valueFromMatch" needs a regex that refers only to its own groups. Use "value".`,
        ["valueFromMatch"],
      );
    if (options.value && options.valueFromMatch)
      throw mistake(`${owner}: give only one of "value" and "valueFromMatch".`, ["value"]);
    if (options.decode && (options.value || options.valueFromMatch))
      throw mistake(`${owner}: give only one of "decode", "value" and "valueFromMatch".`, ["decode"]);
  }

  static {
    defineHint(RegexParser.prototype, "pattern", ({ regex, referring, options }) => {
      const { valueFromMatch } = options;
      if (!valueFromMatch) return { regex: referring ?? regex, opener: false, decode: options.decode };
      if (!ignoresContext(regex)) return { regex, opener: true, committed: true };
      // Such a regex matches the token's text alone as it did in the source, so the rule can stay compiled.
      const again = new RegExp(regex, `${regex.flags.replace(/[gy]/g, "")}y`);
      const decode = (text: string): unknown => {
        again.lastIndex = 0;
        return valueFromMatch(again.exec(text) as RegExpExecArray);
      };
      return { regex, opener: false, decode };
    });
  }

  /** @internal */
  override get [editHints](): EditHints {
    return {};
  }

  /** Reads a match of the regex. An override may give other tokens. */
  override parse<Result extends Token<Type, unknown extends Value ? string : Value> | null>(
    stream: TokenStream,
  ): Result;
  /** @hidden */
  override parse<Result extends Token<Type, unknown extends Value ? string : Value> | null>(
    stream: TokenStream,
  ): Result;
  override parse(stream: TokenStream): Token | null {
    const { valueFromMatch } = this.options;
    if (!valueFromMatch) return super.parse(stream);
    const match = stream.match(this.regex);
    return match?.[0] ? stream.token(this.type, valueFromMatch(fromOwnStart(match)), match[0]) : null;
  }

  override describe(): string {
    const { source, flags = "" } = this.referring ?? this.regex;
    return `Regex ${escapeControls(`/${source}/${flags}`)}`;
  }
}

/** The match as if the source were the token's text, which is the same however the input is cut into chunks. */
function fromOwnStart(match: RegExpExecArray): RegExpExecArray {
  for (const span of match.indices ?? [])
    if (span) [span[0], span[1]] = [span[0] - match.index, span[1] - match.index];
  return Object.assign(match, { index: 0, input: match[0] });
}
