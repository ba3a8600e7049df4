import {
  type AnyDefault,
  type AnyTokens,
  type EofToken,
  type FullRuleOptions,
  GrammarError,
  type ModeOptions,
  type ParserLike,
  type RuleOptions,
  type Token,
  type TokenOf,
  type TokensOfMode,
  type TokensOfParser,
  Toks,
  type WithTokens,
} from "@toks/core";
import type { WithFullRuleOptions } from "./added-options.js";
import { type IdentifierOptions, IdentifierParser, type Words, type WordTypes } from "./identifier.js";
import {
  InterpolatedString,
  type InterpolatedTokens,
  type Interpolation,
} from "./interpolation/interpolation.js";
import { type KeywordOptions, KeywordParser } from "./keyword.js";
import { type ExtendedNumberOptions, type NumberOptions, NumberParser } from "./number/number.js";
import type { ExtendedPairOptions, PairEnd, PairOptions } from "./pair/options.js";
import { BeginEndPairParser } from "./pair/pair.js";
import { type ExtendedRegexOptions, type RegexOptions, RegexParser } from "./regex.js";

/** For the tokenizer that `addMode` gives to its function: that mode, and what it has between tokens. */
const targets = new WeakMap<object, { readonly name: string } & ModeOptions>();

/** A tokenizer with a shorthand for each built-in parser. The main entry point exports it as `Toks`. */
export class StandardToks<
  Tokens extends Token = AnyTokens,
  Default extends string = AnyDefault,
  Eof extends string = AnyDefault,
> extends Toks<Tokens, Default, Eof> {
  /** Appends a {@link KeywordParser}, which matches exact text. */
  addKeyword<Type extends string, Value = string>(
    text: string,
    type: Type,
    options?: WithFullRuleOptions<KeywordOptions<Value>>,
  ): StandardToks<WithTokens<Tokens, EofToken<Eof> | TokenOf<Type, Value>>, Default> {
    return this.add(new KeywordParser(text, type, options));
  }

  /**
   * Appends a {@link BeginEndPairParser}, which matches from an opener to its closer. With `interpolate` it adds
   * modes instead, which give the parts of a string and the tokens of the code inside it.
   */
  addBeginEndPair<Type extends string, Value = string, Marks extends Interpolation | undefined = undefined>(
    begin: string | RegExp,
    end: PairEnd | RegExp,
    type: Type,
    options?: WithFullRuleOptions<PairOptions<Value>> &
      ExtendedPairOptions & { readonly interpolate?: Marks },
  ): StandardToks<
    WithTokens<
      Tokens,
      EofToken<Eof> | (Marks extends Interpolation ? InterpolatedTokens<Type, Value> : TokenOf<Type, Value>)
    >,
    Default
  >;
  /** The same, with the options `keepBegin` and `keepEnd` as arguments. */
  addBeginEndPair<Type extends string>(
    begin: string | RegExp,
    end: PairEnd,
    keepBegin: boolean,
    keepEnd: boolean,
    type: Type,
  ): StandardToks<WithTokens<Tokens, EofToken<Eof> | TokenOf<Type>>, Default>;
  addBeginEndPair(
    begin: string | RegExp,
    end: PairEnd | RegExp,
    third: string | boolean,
    fourth?: object | boolean,
    type?: string,
  ): unknown {
    if (typeof third !== "boolean" && typeof fourth === "object" && fourth && "interpolate" in fourth) {
      const { interpolate, ...options } = fourth as PairOptions & { interpolate?: Interpolation };
      if (interpolate === undefined) return this.add(new BeginEndPairParser(begin, end, third, options));
      const { name = "main", whitespace, fallback } = targets.get(this) ?? {};
      const string = new InterpolatedString(begin, end, third, { ...options, interpolate }, name);
      string.addTextMode(this);
      string.addCodeMode(this, { whitespace, fallback, include: [name] });
      return this.add(string.start);
    }
    if (typeof third !== "boolean")
      return this.add(new BeginEndPairParser(begin, end, third, fourth as PairOptions));
    if (typeof fourth !== "boolean") {
      throw new GrammarError(
        "addBeginEndPair takes (begin, end, type, options) or (begin, end, keepBegin, keepEnd, type).",
      );
    }
    return this.add(
      new BeginEndPairParser(begin, end, type as string, { keepBegin: third, keepEnd: fourth }),
    );
  }

  /** Appends a {@link RegexParser}, which matches as the regex would with the sticky flag. */
  addRegex<Type extends string, Value = string>(
    regex: RegExp | string,
    type: Type,
    options?: WithFullRuleOptions<RegexOptions<Value>> & ExtendedRegexOptions<Value>,
  ): StandardToks<WithTokens<Tokens, EofToken<Eof> | TokenOf<Type, Value>>, Default> {
    return this.add(new RegexParser(regex, type, options));
  }

  /** Appends an {@link IdentifierParser}, which matches names and tells keywords from them. */
  addIdentifier<Type extends string, Value = string, const Keywords extends Words = readonly []>(
    type: Type,
    options?: WithFullRuleOptions<IdentifierOptions<Value, Keywords>> & { readonly truncate?: boolean },
  ): StandardToks<WithTokens<Tokens, EofToken<Eof> | TokenOf<Type | WordTypes<Keywords>, Value>>, Default> {
    return this.add(new IdentifierParser(type, options));
  }

  /** Appends a {@link NumberParser}. */
  addNumber<Type extends string, Value = string, Decode extends boolean = false>(
    type: Type,
    options?: WithFullRuleOptions<NumberOptions<Value>> &
      ExtendedNumberOptions & { readonly decode?: Decode },
  ): StandardToks<
    WithTokens<Tokens, EofToken<Eof> | TokenOf<Type, Decode extends true ? number : Value>>,
    Default
  > {
    return this.add(new NumberParser(type, options));
  }

  override addParser<
    const Source extends ParserLike & RuleOptions,
    Options extends FullRuleOptions = Record<never, never>,
    Own extends Token = Token,
    OwnDefault extends string = string,
    OwnEof extends string = never,
  >(
    this: StandardToks<Own, OwnDefault, OwnEof>,
    parser: Source,
    options?: Options & FullRuleOptions,
  ): StandardToks<WithTokens<Own, EofToken<OwnEof> | TokensOfParser<Source, Options>>, OwnDefault> {
    return super.addParser(parser, options) as never;
  }

  override addMode<
    Built = never,
    Own extends Token = Token,
    OwnDefault extends string = string,
    Whole extends Token = never,
    OwnEof extends string = never,
  >(
    this: StandardToks<Own, OwnDefault, OwnEof>,
    name: string,
    build: ((mode: StandardToks) => Built) | { readonly Token: Whole },
    options?: ModeOptions,
  ): StandardToks<WithTokens<Own, EofToken<OwnEof> | TokensOfMode<Built> | Whole>, OwnDefault> {
    const fill = (mode: StandardToks): unknown => {
      targets.set(mode, { ...options, name });
      return (build as (mode: StandardToks) => Built)(mode);
    };
    return super.addMode(name, (typeof build === "function" ? fill : build) as never, options) as never;
  }

  override setDefaultType<Type extends string>(type: Type): StandardToks<Tokens, Type, Eof> {
    return super.setDefaultType(type) as never;
  }

  /** Another name for {@link StandardToks.addKeyword}. */
  get add_keyword(): this["addKeyword"] {
    return this.addKeyword;
  }

  /** Another name for {@link StandardToks.addBeginEndPair}. */
  get add_begin_end_pair(): this["addBeginEndPair"] {
    return this.addBeginEndPair;
  }

  /** Another name for {@link StandardToks.addRegex}. */
  get add_regex(): this["addRegex"] {
    return this.addRegex;
  }

  private add(parser: ParserLike): never {
    return this.addParser(parser) as never;
  }
}
