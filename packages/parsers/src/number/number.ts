import {
  type EditHints,
  editHints,
  GrammarError,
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
} from "../added-options.js";
import { defineHint } from "../hint.js";
import { mistake } from "../mistake.js";
import { toRegex } from "../regex-source.js";
import { unicodeRegex } from "../unicode-regex.js";
import {
  dottedAfterDot,
  NUMBER_KINDS,
  type NumberForm,
  type NumberSyntax,
  numberDecoder,
  numberForms,
  whyMalformed,
} from "./forms.js";

/** The options of a {@link NumberParser} and of its subclasses. Each form is on unless it is set to `false`. */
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

/** More options of a {@link NumberParser}. A subclass does not take them. */
export interface ExtendedNumberOptions {
  /** May follow the digits, as part of the token. */
  readonly suffix?: RegExp | string;
  /** The value is the JavaScript number, whatever the radix, separators, sign and suffix. */
  readonly decode?: boolean;
  /** A number that runs straight into a letter, a digit or `_` is one error. */
  readonly strict?: boolean;
}

const EXTENDED_KINDS: OptionKinds = { suffix: ["regex", "string"], decode: "boolean", strict: "boolean" };

/** What `defineLanguage` tells a parser of numbers. */
export interface NumberContext extends Partial<Pick<NumberSyntax, "sign" | "errors" | "boundary">> {
  /** No number with a dot starts where a dot has just picked a member, as in `pair.0.1`. */
  readonly hasMembers?: boolean;
  /** Malformed numbers are left to a rule with the option `error`, which is never called. */
  readonly errorsApart?: boolean;
}

/** What a dot that picks a member follows. */
export const OWNER_END = unicodeRegex(String.raw`[\p{L}\p{M}\p{Nd}_$)\]}]$`);

/** Matches numbers. The value is the text, unless the option `decode` is set. */
export class NumberParser<Type extends string = string, Value = unknown> extends Parser<Type> {
  static override readonly label: string = "Number";
  static override readonly optionKinds: OptionKinds = {
    ...Object.fromEntries(
      [...NUMBER_KINDS, "leadingDot", "trailingDot", "sign"].map((name) => [name, "boolean"]),
    ),
    separator: ["string", "boolean"],
  };

  declare readonly options: NumberOptions<Value>;
  private readonly numberRegex: { forms: NumberForm[]; member: RegExp | undefined };

  constructor(type: Type, options?: WithFullRuleOptions<NumberOptions<Value>> & ExtendedNumberOptions);
  constructor(type: Type, options?: NumberOptions<Value>);
  constructor(type: Type, written: NumberOptions<Value> = {}) {
    const options =
      new.target === NumberParser ? moveAdded(NumberParser, type, written, EXTENDED_KINDS) : written;
    super(type, options);
    const owner = ownerOf(NumberParser, type);
    const { decode, hasMembers, errorsApart } = addedOf<ExtendedNumberOptions & NumberContext>(options);
    const syntax = syntaxOf(owner, options);
    if (decode && options.value) throw mistake(`${owner}: give only one of "decode" and "value".`, ["value"]);
    try {
      this.numberRegex = {
        forms: numberForms(syntax).filter(({ isError }) => !(isError && errorsApart)),
        member: hasMembers ? dottedAfterDot(syntax) : undefined,
      };
    } catch {
      const reason = "the suffix must be a regex that is valid under the u flag, and has no named group.";
      throw mistake(`${owner}: ${reason}`, ["suffix"]);
    }
    if (decode) this.options = { ...options, value: numberDecoder(syntax) as (text: string) => Value };
  }

  static {
    handOverRuleOptions(NumberParser.prototype);
    defineHint(NumberParser.prototype, "pattern", (parser) => {
      const { forms, member } = parser.numberRegex;
      if (forms.length === 1 && !member) return forms[0].regex;
      const cases = forms.map(({ regex, isError }) =>
        isError ? { regex, opener: true, committed: true } : { regex },
      );
      return member ? [{ regex: member, opener: true }, ...cases] : cases;
    });
  }

  /** @internal */
  override get [editHints](): EditHints {
    return { behind: this.numberRegex.member ? 3 : 0 };
  }

  parse(stream: TokenStream): Token<Type, string> | null {
    const { forms, member } = this.numberRegex;
    const at = stream.pos();
    if (member && stream.peekMatch(member) && OWNER_END().test(stream.substr(at - 3, 2))) return null;
    for (const { regex, isError } of forms) {
      const match = stream.match(regex);
      if (match && isError) stream.fail(whyMalformed(match[0]), { at });
      if (match) return stream.token(this.type);
    }
    return null;
  }
}

/** For a parser of one form, what is a malformed number where that form does not match. */
export function malformedRegex({ type, options }: NumberParser): RegExp | undefined {
  const regex = numberForms(syntaxOf(type, options)).find(({ isError }) => isError)?.regex;
  // After a dot the form may also have declined a sound number, which is then for the rule of integers.
  return regex && addedOf<NumberContext>(options).hasMembers
    ? new RegExp(`(?<!\\.)${regex.source}`, regex.flags)
    : regex;
}

/** How the numbers of a parser with these options are written. */
export function syntaxOf(owner: string, options: NumberOptions): NumberSyntax {
  const { separator, leadingDot = true, trailingDot = true } = options;
  const {
    suffix,
    strict,
    sign,
    errors,
    boundary = "",
  } = addedOf<ExtendedNumberOptions & NumberContext>(options);
  const kinds = NUMBER_KINDS.filter((kind) => options[kind] !== false);
  if (kinds.length === 0) throw new GrammarError(`${owner}: every form is off. Leave one on.`);
  return {
    kinds,
    sign: sign ?? (options.sign ? "[+\\-]?" : ""),
    separator: separator === true ? "_" : separator || "",
    leadingDot,
    trailingDot,
    suffix: suffix === undefined ? undefined : toRegex(`${owner}, suffix`, suffix),
    errors: errors ?? (strict ? "word" : "none"),
    boundary,
  };
}
