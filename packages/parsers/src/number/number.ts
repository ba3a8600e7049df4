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
import { NUMBER_KINDS, type NumberSyntax, numberCases, type SeparatorPlace } from "./forms.js";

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
  /** `0x1.8p3` is a float. Off by default. With `"optional-exponent"`, so is `0x1.8`, as in Lua. */
  readonly hexFloat?: boolean | "optional-exponent";
  /**
   * What an integer such as `0644` is. The default is `"decimal"`. Under `"octal"`, `09` is an error.
   *
   * A float such as `09.5` is always decimal.
   */
  readonly leadingZero?: "decimal" | "octal" | "error";
  /** `.5` is a float, unless it follows a dot, a name, a digit or a closing bracket, as in `1..5` or `pair.0`. */
  readonly leadingDot?: boolean;
  /** `5.` is a float, unless a dot or a name follows, as in `5..6` or `5.times`. */
  readonly trailingDot?: boolean;
  /** A `+` or `-` may come first. Off by default, so that `a-1` has a minus. */
  readonly sign?: boolean;
  /** What may stand between two digits; `true` means `_`. Off by default. */
  readonly separator?: string | boolean;
  /**
   * Where else a separator may stand: after the `"radix"` mark, as in `0x_ff`; before the `"suffix"`, as in `1_u8`; or
   * `"anywhere"` after a digit, a radix mark or the start of an exponent, and any number of times, as in Rust.
   */
  readonly separatorPlaces?: readonly SeparatorPlace[];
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
  Pick<
    NumberSyntax,
    | "sign"
    | "errors"
    | "boundary"
    | "decode"
    | "hasIntegers"
    | "hasMembers"
    | "followsWord"
    | "leadingZero"
    | "kinds"
  >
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
  /** @internal */
  static override readonly sharedName: string = "NumberParser";
  static override readonly optionKinds: OptionKinds = {
    ...Object.fromEntries(
      [...NUMBER_KINDS, "leadingDot", "trailingDot", "sign", "strict"].map((name) => [name, "boolean"]),
    ),
    separator: ["string", "boolean"],
    separatorPlaces: "array",
    hexFloat: ["boolean", "string"],
    leadingZero: { oneOf: ["decimal", "octal", "error"] },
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

function refuseMistakes(owner: string, options: NumberOptions): void {
  const { hexFloat, leadingZero = "decimal", separatorPlaces: places = [] } = options;
  const refuse = (field: keyof NumberOptions, reason: string): never => {
    throw mistake(`${owner}: option "${field}" ${reason}.`, [field]);
  };
  if (typeof hexFloat === "string" && hexFloat !== "optional-exponent")
    refuse("hexFloat", 'must be true, false or "optional-exponent"');
  if (hexFloat && options.float === false) refuse("hexFloat", 'needs the form "float"');
  if (leadingZero !== "decimal" && options.integer === false)
    refuse("leadingZero", 'needs the form "integer"');
  if (!places.every((place) => ["radix", "suffix", "anywhere"].includes(place)))
    refuse("separatorPlaces", 'must be a list of "radix", "suffix" and "anywhere"');
  if (places.length > 0 && !options.separator)
    refuse("separatorPlaces", 'does nothing without a "separator"');
  if (places.includes("suffix") && options.suffix === undefined)
    refuse("separatorPlaces", 'names a "suffix", but there is none');
}

function syntaxOf(owner: string, options: NumberOptions): NumberSyntax {
  const { separator, leadingDot = true, trailingDot = true, suffix, decode = false } = options;
  const kinds = NUMBER_KINDS.filter((kind) => options[kind] !== false);
  if (kinds.length === 0) throw new GrammarError(`${owner}: every form is off. Leave one on.`);
  if (typeof decode === "string" && decode !== "bigint")
    throw mistake(`${owner}: option "decode" must be true, false or "bigint".`, ["decode"]);
  if (decode && options.value) throw mistake(`${owner}: give only one of "decode" and "value".`, ["value"]);
  refuseMistakes(owner, options);
  return {
    kinds: options.hexFloat ? ["hexFloat", ...kinds] : kinds,
    needsPower: options.hexFloat === true,
    leadingZero: options.leadingZero ?? "decimal",
    separatorPlaces: options.separatorPlaces ?? [],
    hasIntegers: kinds.includes("integer"),
    sign: options.sign ? "[+\\-]?" : "",
    separator: separator === true ? "_" : separator || "",
    leadingDot,
    trailingDot,
    suffix: suffix === undefined ? undefined : toRegex(`${owner}, suffix`, suffix),
    errors: options.strict ? "word" : "radix",
    boundary: "",
    hasMembers: false,
    followsWord: false,
    decode,
  };
}
