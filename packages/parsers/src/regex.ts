import {
  escapeControls,
  type OptionKinds,
  Parser,
  quote,
  type RuleOptions,
  type Token,
  type TokenStream,
} from "@toks/core";
import { defineHint } from "./hint.js";
import { toRegex } from "./regex-source.js";

/** The options of a {@link RegexParser}. */
export interface RegexOptions<Value = unknown> extends RuleOptions<Value> {
  /** The flags of a regex that is given as a string. */
  readonly flags?: string;
}

/** Matches exactly as a JavaScript regex with the sticky flag would. An empty match declines. */
export class RegexParser<Type extends string = string, Value = unknown> extends Parser<Type> {
  static override readonly label: string = "Regex";
  static override readonly optionKinds: OptionKinds = { flags: "string" };

  declare readonly options: RegexOptions<Value>;
  /** The regex to match. */
  readonly regex: RegExp;

  constructor(regex: RegExp | string, type: Type, options: RegexOptions<Value> = {}) {
    super(type, options);
    this.regex = toRegex(`Regex (type ${quote(type)})`, regex, options.flags);
  }

  static {
    defineHint(RegexParser.prototype, "pattern", (parser) => parser.regex);
  }

  parse(stream: TokenStream): Token<Type, string> | null {
    return stream.match(this.regex)?.[0] ? stream.token(this.type) : null;
  }

  override describe(): string {
    return `Regex ${escapeControls(String(this.regex))}`;
  }
}
