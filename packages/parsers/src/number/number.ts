import {
  GrammarError,
  type OptionKinds,
  Parser,
  type RegexSource,
  type RuleOptions,
  type Token,
  type TokenStream,
} from "@toks/core";
import { defineHint } from "../hint.js";
import { mistake, ownerOf } from "../mistake.js";
import { toRegex } from "../regex-source.js";
import { NUMBER_KINDS, type NumberSyntax, numberCases } from "./forms.js";

/** The options of a {@link NumberParser}. Each form is on unless it is set to `false`. */
export interface NumberOptions<Value = unknown, Decode extends boolean | "bigint" = boolean | "bigint">
  extends RuleOptions<Value> {
  /** `42` */
  readonly integer?: boolean;
  /** `1.5`, `1e3`, `1.5E-3` */
  readonly float?: boolean;
  /** `0xFF` */
  readonly hex?: boolean;
  /** `0b101` */
  readonly binary?: boolean;
  /** `0o17` */
  readonly octal?: boolean;
  /** `.5` is a float, unless it follows a dot, a name, a digit or a closing bracket, as in `1..5` or `pair.0`. */
  readonly leadingDot?: boolean;
  /** `5.` is a float, unless a dot or a name follows, as in `5..6` or `5.times`. */
  readonly trailingDot?: boolean;
  /** A `+` or `-` may come first. Off by default, so that `a-1` has a minus. */
  readonly sign?: boolean;
  /** What may stand between two digits; `true` means `_`. Off by default. */
  readonly separator?: string | boolean;
  /** May follow the digits, as part of the token. */
  readonly suffix?: RegexSource | string;
  /**
   * The value is the JavaScript number, whatever the radix, separators, sign and suffix. An overflow is an error, and so
   * is an integer that a number cannot hold exactly. With `"bigint"`, every integer is a `bigint`.
   */
  readonly decode?: Decode;
  /** A number that runs straight into a letter, a digit or `_` is one error. A digit beyond the radix always is. */
  readonly strict?: boolean;
}

/** The value of a number under the option `decode`. Without that it is `Otherwise`. */
export type DecodedNumber<Decode, Otherwise = string> = Decode extends "bigint"
  ? number | bigint
  : Decode extends true
    ? number
    : Otherwise;

/** What `defineLanguage` tells a parser of numbers. */
export type NumberContext = Partial<
  Pick<NumberSyntax, "sign" | "errors" | "boundary" | "decode" | "hasIntegers" | "hasMembers">
>;

// The inherited `parse` gives a decoded value. A method in the class would say so too, but would make the parser code.
// biome-ignore lint/correctness/noUnusedVariables: merged declarations must have the same type parameters
export interface NumberParser<Type extends string, Value, Decode extends boolean | "bigint"> {
  /** Reads a number. An override may give other tokens. */
  parse<
    Result extends Token<Type, boolean | "bigint" extends Decode ? string : DecodedNumber<Decode>> | null,
  >(stream: TokenStream): Result;
  /** @hidden */
  parse<
    Result extends Token<Type, boolean | "bigint" extends Decode ? string : DecodedNumber<Decode>> | null,
  >(stream: TokenStream): Result;
}

/** Matches numbers. The value is the text, unless the option `decode` is set. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the interface only types a method that is inherited
export class NumberParser<
  Type extends string = string,
  Value = unknown,
  Decode extends boolean | "bigint" = boolean | "bigint",
> extends Parser<Type, NumberOptions<Value, Decode>> {
  static override readonly label: string = "Number";
  static override readonly optionKinds: OptionKinds = {
    ...Object.fromEntries(
      [...NUMBER_KINDS, "leadingDot", "trailingDot", "sign", "strict"].map((name) => [name, "boolean"]),
    ),
    separator: ["string", "boolean"],
    suffix: ["regex", "string", "object"],
    decode: ["boolean", "string"],
  };

  private readonly syntax: NumberSyntax;

  constructor(type: Type, options?: NumberOptions<Value, Decode>);
  /** @internal */
  constructor(type: Type, options: NumberOptions<Value, Decode>, context: NumberContext);
  constructor(type: Type, options: NumberOptions<Value, Decode> = {}, context: NumberContext = {}) {
    super(type, options);
    const owner = ownerOf(NumberParser, type);
    this.syntax = { ...syntaxOf(owner, options), ...context };
    try {
      if (this.syntax.suffix) numberCases(this.syntax);
    } catch {
      const reason = "the suffix must be a regex that is valid under the u flag, and has no named group.";
      throw mistake(`${owner}: ${reason}`, ["suffix"]);
    }
  }

  static {
    defineHint(NumberParser.prototype, "pattern", ({ syntax }) => numberCases(syntax));
  }
}

function syntaxOf(owner: string, options: NumberOptions): NumberSyntax {
  const { separator, leadingDot = true, trailingDot = true, suffix, decode = false } = options;
  const kinds = NUMBER_KINDS.filter((kind) => options[kind] !== false);
  if (kinds.length === 0) throw new GrammarError(`${owner}: every form is off. Leave one on.`);
  if (typeof decode === "string" && decode !== "bigint")
    throw mistake(`${owner}: option "decode" must be true, false or "bigint".`, ["decode"]);
  if (decode && options.value) throw mistake(`${owner}: give only one of "decode" and "value".`, ["value"]);
  return {
    kinds,
    hasIntegers: kinds.includes("integer"),
    sign: options.sign ? "[+\\-]?" : "",
    separator: separator === true ? "_" : separator || "",
    leadingDot,
    trailingDot,
    suffix: suffix === undefined ? undefined : toRegex(`${owner}, suffix`, suffix),
    errors: options.strict ? "word" : "radix",
    boundary: "",
    hasMembers: false,
    decode,
  };
}
