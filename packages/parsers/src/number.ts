import {
  GrammarError,
  type OptionKinds,
  Parser,
  quote,
  type RuleOptions,
  type Token,
  type TokenStream,
} from "@toks/core";
import { defineHint } from "./hint.js";
import { escapeRegex } from "./regex-source.js";

/** The forms of number, in an order in which none takes the start of another. */
export const NUMBER_KINDS = ["hex", "binary", "octal", "float", "integer"] as const;

/** A form of number. */
export type NumberKind = "hex" | "binary" | "octal" | "float" | "integer";

/** The options of a {@link NumberParser}. Each form is on unless it is set to `false`. */
export interface NumberOptions<Value = unknown> extends RuleOptions<Value> {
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
}

/** Matches numbers. The value is the text; give the option `value: Number` for a number. */
export class NumberParser<Type extends string = string, Value = unknown> extends Parser<Type> {
  static override readonly label: string = "Number";
  static override readonly optionKinds: OptionKinds = {
    ...Object.fromEntries(
      [...NUMBER_KINDS, "leadingDot", "trailingDot", "sign"].map((name) => [name, "boolean"]),
    ),
    separator: ["string", "boolean"],
  };

  declare readonly options: NumberOptions<Value>;
  private readonly numberRegex: RegExp;

  constructor(type: Type, options: NumberOptions<Value> = {}) {
    super(type, options);
    const kinds = NUMBER_KINDS.filter((kind) => options[kind] !== false);
    if (kinds.length === 0)
      throw new GrammarError(`Number (type ${quote(type)}): every form is off. Leave one on.`);
    const sources = formSources(options);
    const forms = kinds.map((kind) => sources[kind]).join("|");
    this.numberRegex = new RegExp(`${options.sign ? "[+-]?" : ""}(?:${forms})`, "u");
  }

  static {
    defineHint(NumberParser.prototype, "pattern", (parser) => parser.numberRegex);
  }

  parse(stream: TokenStream): Token<Type, string> | null {
    return stream.match(this.numberRegex) && stream.token(this.type);
  }
}

function formSources({ separator, leadingDot, trailingDot }: NumberOptions): Record<NumberKind, string> {
  const between = separator === true ? "_" : separator && escapeRegex(separator);
  const digits = (digit: string): string => (between ? `${digit}+(?:${between}${digit}+)*` : `${digit}+`);
  const decimal = digits("\\d");
  const exponent = `[eE][+-]?${decimal}`;
  const floats = [`${decimal}\\.${decimal}(?:${exponent})?`, decimal + exponent];
  if (trailingDot !== false) floats.push(`${decimal}\\.(?:${exponent}|(?![.\\p{L}\\d_$]))`);
  if (leadingDot !== false) floats.push(`(?<![.\\p{L}\\d_$)\\]])\\.${decimal}(?:${exponent})?`);
  return {
    hex: `0[xX]${digits("[\\da-fA-F]")}`,
    binary: `0[bB]${digits("[01]")}`,
    octal: `0[oO]${digits("[0-7]")}`,
    float: floats.join("|"),
    integer: decimal,
  };
}
