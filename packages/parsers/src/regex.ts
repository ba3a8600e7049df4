import {
  type EditHints,
  editHints,
  escapeControls,
  type OptionKinds,
  Parser,
  type RuleOptions,
  type Token,
  type TokenStream,
} from "@toks/core";
import {
  addedOf,
  handOverRuleOptions,
  moveAdded,
  ownerOf,
  type WithFullRuleOptions,
} from "./added-options.js";
import { defineHint } from "./hint.js";
import { mistake } from "./mistake.js";
import { ignoresContext, toRegex } from "./regex-source.js";

/** The options of a {@link RegexParser} and of its subclasses. */
export interface RegexOptions<Value = unknown> extends RuleOptions<Value> {
  /** The flags of a regex that is given as a string. */
  readonly flags?: string;
}

/** More options of a {@link RegexParser}. A subclass does not take them. */
export interface ExtendedRegexOptions<Value = unknown> {
  /** Makes the token's value from the match, with its groups. The match's `input` is the token's text. */
  readonly valueFromMatch?: (match: RegExpExecArray) => Value;
}

export const EXTENDED_REGEX_KINDS: OptionKinds = { valueFromMatch: "function" };

/** Matches exactly as a JavaScript regex with the sticky flag would. An empty match declines. */
export class RegexParser<Type extends string = string, Value = unknown> extends Parser<Type> {
  static override readonly label: string = "Regex";
  static override readonly optionKinds: OptionKinds = { flags: "string" };

  declare readonly options: RegexOptions<Value>;
  /** The regex to match. */
  readonly regex: RegExp;

  constructor(
    regex: RegExp | string,
    type: Type,
    options?: WithFullRuleOptions<RegexOptions<Value>> & ExtendedRegexOptions<Value>,
  );
  constructor(regex: RegExp | string, type: Type, options?: RegexOptions<Value>);
  constructor(regex: RegExp | string, type: Type, written: RegexOptions<Value> = {}) {
    const options =
      new.target === RegexParser ? moveAdded(RegexParser, type, written, EXTENDED_REGEX_KINDS) : written;
    super(type, options);
    const owner = ownerOf(RegexParser, type);
    this.regex = toRegex(owner, regex, options.flags);
    const { valueFromMatch } = addedOf<ExtendedRegexOptions<Value>>(options);
    if (!valueFromMatch) return;
    if (options.value) throw mistake(`${owner}: give only one of "value" and "valueFromMatch".`, ["value"]);
    if (!ignoresContext(this.regex)) return;
    // Such a regex matches the token's text alone as it did in the source, so the rule can stay compiled.
    const again = new RegExp(this.regex, `${this.regex.flags.replace(/[gy]/g, "")}y`);
    const value = (text: string): Value => {
      again.lastIndex = 0;
      return valueFromMatch(again.exec(text) as RegExpExecArray);
    };
    this.options = { ...options, value };
  }

  static {
    handOverRuleOptions(RegexParser.prototype);
    defineHint(RegexParser.prototype, "pattern", (parser) => {
      const { regex } = parser;
      return converterOf(parser) ? { regex, opener: true, committed: true } : regex;
    });
  }

  /** @internal */
  override get [editHints](): EditHints {
    return {};
  }

  parse(stream: TokenStream): Token<Type, string> | null {
    const match = stream.match(this.regex);
    if (!match?.[0]) return null;
    const convert = converterOf(this);
    return stream.token(this.type, convert ? (convert(fromOwnStart(match)) as string) : match[0]);
  }

  override describe(): string {
    return `Regex ${escapeControls(String(this.regex))}`;
  }
}

/** The `valueFromMatch` of a parser whose groups depend on the text around the token, so that `parse` must call it. */
function converterOf({ options }: RegexParser): ExtendedRegexOptions["valueFromMatch"] {
  return options.value ? undefined : addedOf<ExtendedRegexOptions>(options).valueFromMatch;
}

/** The match as if the source were the token's text, which is the same however the input is cut into chunks. */
function fromOwnStart(match: RegExpExecArray): RegExpExecArray {
  for (const span of match.indices ?? [])
    if (span) [span[0], span[1]] = [span[0] - match.index, span[1] - match.index];
  return Object.assign(match, { index: 0, input: match[0] });
}
