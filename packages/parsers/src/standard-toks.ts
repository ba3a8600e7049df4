import type { Decoding } from "@toks/core";
import {
  type AnyDefault,
  type AnyTokens,
  GrammarError,
  type ModeOptions,
  type Parser,
  type ParserLike,
  type RegexSource,
  type RuleOptions,
  type Token,
  type TokenOf,
  type TokensAfter,
  type TokensOfMode,
  type TokensOfParser,
  Toks,
} from "@toks/core";
import { type IdentifierOptions, IdentifierParser } from "./identifier.js";
import {
  InterpolatedString,
  type InterpolatedTokens,
  type PartOptions,
} from "./interpolation/interpolation.js";
import type { Interpolation } from "./interpolation/marks.js";
import { type KeywordOptions, KeywordParser } from "./keyword.js";
import type { Words, WordTypes } from "./keyword-table.js";
import { type DecodedNumber, type NumberOptions, NumberParser } from "./number/number.js";
import type { PairEnd, PairOptions } from "./pair/options.js";
import { BeginEndPairParser } from "./pair/pair.js";
import { type DecodedValue, type RegexOptions, RegexParser } from "./regex.js";

/** A tokenizer with a shorthand for each built-in parser. The main entry point exports it as `Toks`. */
export class StandardToks<
  Tokens extends Token = AnyTokens,
  Default extends string = AnyDefault,
  Eof extends string = AnyDefault,
> extends Toks<Tokens, Default, Eof> {
  /** @internal */
  static override readonly sharedName: string = "StandardToks";
  /** If this is the tokenizer that `addMode` gives to its function: that mode, with its options. */
  private modeToFill: ({ readonly name: string } & ModeOptions) | undefined;

  /** Appends a {@link KeywordParser}, which matches exact text. */
  addKeyword<Type extends string, Value = string>(
    text: string,
    type: Type,
    options?: KeywordOptions<Value>,
  ): StandardToks<TokensAfter<this, TokenOf<Type, Value>>, this["Chain"]["default"]> {
    return this.add(new KeywordParser(text, type, options));
  }

  /**
   * Appends a {@link BeginEndPairParser}, which matches from an opener to its closer. With `interpolate` or `heredoc`
   * it adds modes instead, which give the parts of a string and the tokens of the code inside it.
   */
  addBeginEndPair<
    Type extends string,
    Value = string,
    const Marks extends Interpolation | undefined = undefined,
    Heredoc extends boolean = false,
  >(
    begin: string | RegexSource,
    end: PairEnd,
    type: Type,
    options?: PairOptions<Value> & { readonly interpolate?: Marks; readonly heredoc?: Heredoc },
  ): StandardToks<
    TokensAfter<
      this,
      Marks extends Interpolation
        ? InterpolatedTokens<Type, Value, Marks>
        : Heredoc extends true
          ? InterpolatedTokens<Type, Value, []>
          : TokenOf<Type, Value>
    >,
    this["Chain"]["default"]
  >;
  /** The same, with the options `keepBegin` and `keepEnd` as arguments. */
  addBeginEndPair<Type extends string>(
    begin: string | RegexSource,
    end: PairEnd,
    keepBegin: boolean,
    keepEnd: boolean,
    type: Type,
  ): StandardToks<TokensAfter<this, TokenOf<Type>>, this["Chain"]["default"]>;
  addBeginEndPair(
    begin: string | RegexSource,
    end: PairEnd,
    third: string | boolean,
    fourth?: object | boolean,
    type?: string,
  ): unknown {
    if (
      typeof third !== "boolean" &&
      typeof fourth === "object" &&
      fourth &&
      ("interpolate" in fourth || "heredoc" in fourth)
    ) {
      const { interpolate, heredoc, ...options } = fourth as PairOptions & PartOptions;
      if (interpolate === undefined && !heredoc)
        return this.add(new BeginEndPairParser(begin, end, third, options));
      const { name = "main", whitespace, fallback } = this.modeToFill ?? {};
      const string = new InterpolatedString(begin, end, third, { ...options, interpolate, heredoc }, name);
      string.addTextMode(this);
      for (const code of string.codes) code.addModes(this, { whitespace, fallback, include: [name] });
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
  addRegex<Type extends string, Value = string, const Decode extends Decoding | undefined = undefined>(
    regex: RegexSource | string,
    type: Type,
    options?: RegexOptions<Value> & { readonly decode?: Decode },
  ): StandardToks<
    TokensAfter<this, TokenOf<Type, Decode extends undefined ? Value : DecodedValue<Decode>>>,
    this["Chain"]["default"]
  > {
    return this.add(new RegexParser(regex, type, options));
  }

  /** Appends an {@link IdentifierParser}, which matches names and tells keywords from them. */
  addIdentifier<Type extends string, Value = string, const Keywords extends Words = readonly []>(
    type: Type,
    options?: IdentifierOptions<Value, Keywords>,
  ): StandardToks<TokensAfter<this, TokenOf<Type | WordTypes<Keywords>, Value>>, this["Chain"]["default"]> {
    return this.add(new IdentifierParser(type, options));
  }

  /** Appends a {@link NumberParser}. */
  addNumber<Type extends string, Value = string, Decode extends boolean | "bigint" = false>(
    type: Type,
    options?: NumberOptions<Value, Decode>,
  ): StandardToks<TokensAfter<this, TokenOf<Type, DecodedNumber<Decode, Value>>>, this["Chain"]["default"]> {
    return this.add(new NumberParser(type, options));
  }

  override addParser<
    const Source extends ParserLike & (RuleOptions | Pick<Parser, "token_type">),
    Options extends RuleOptions = Record<never, never>,
    Self extends Toks = Toks<Token, string>,
  >(
    this: Self,
    parser: Source,
    options?: Options & RuleOptions,
  ): StandardToks<TokensAfter<Self, TokensOfParser<Source, Options>>, Self["Chain"]["default"]> {
    return super.addParser(parser, options) as never;
  }

  override addMode<Built = never, Whole extends Token = never, Self extends Toks = Toks<Token, string>>(
    this: Self,
    name: string,
    build: ((mode: StandardToks) => Built) | { readonly Token: Whole },
    options?: ModeOptions,
  ): StandardToks<TokensAfter<Self, TokensOfMode<Built> | Whole>, Self["Chain"]["default"]> {
    const fill = (mode: StandardToks): unknown => {
      mode.modeToFill = { ...options, name };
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
