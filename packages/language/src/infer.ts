import type { ParserLike, Token, TokenOf, TokensOfParser } from "@toks/core";
import type {
  DecodedNumber,
  DecodedValue,
  IndentationType,
  InterpolatedTokens,
  NumberKind,
  WordTypes,
} from "@toks/parsers";
import type { LanguageSpec } from "./spec.js";

/** The tokens of the language that `Spec` defines. They are of any type if nothing is known of `Spec`. */
export type LanguageTokens<Spec> = DefinedTokens<Spec, true>;

/** A language that is embedded makes no `eof`. */
type DefinedTokens<Spec, HasEof> = 0 extends 1 & Spec
  ? Token
  : keyof LanguageSpec extends keyof Spec
    ? Token
    : Spec extends unknown
      ?
          | AllModeTokens<Chain<Spec>>
          | (HasEof extends true ? TokenOf<Nearest<Chain<Spec>, "eof"> & string> : never)
      : never;

/** A definition and those that it extends, each before those that it wins over. */
type Chain<Spec> = 0 extends 1 & Spec
  ? [LanguageSpec]
  : Spec extends { readonly extends: infer Base }
    ? [
        Spec,
        ...(0 extends 1 & Base
          ? [LanguageSpec]
          : Base extends readonly unknown[]
            ? Chains<Base>
            : Chain<Base>),
      ]
    : [Spec];

/** Later ones come first. What several of them extend comes once, after them all. */
type Chains<Bases extends readonly unknown[]> = Bases extends readonly [...infer Earlier, infer Last]
  ? [...Without<Chain<Last>, Chains<Earlier>[number]>, ...Chains<Earlier>]
  : Bases extends readonly []
    ? []
    : [LanguageSpec];

type Without<Specs, Others> = Specs extends [infer Spec, ...infer Rest]
  ? [...(true extends IsAmong<Spec, Others> ? [] : [Spec]), ...Without<Rest, Others>]
  : [];

type IsAmong<Spec, Others> = Others extends Spec ? (Spec extends Others ? true : never) : never;

type AllModeTokens<Specs extends unknown[]> =
  | ModeTokens<Specs>
  | { [Name in ModeNames<Specs[number]>]: ModeTokens<ModeChain<Specs, Name>> }[ModeNames<Specs[number]>];

type ModeNames<Spec> = Spec extends unknown
  ? [Field<Spec, "modes">] extends [never]
    ? never
    : keyof Field<Spec, "modes"> & string
  : never;

/** What each of the definitions says of one mode. */
type ModeChain<Specs extends unknown[], Name extends string> = {
  [Index in keyof Specs]: Name extends ModeNames<Specs[Index]>
    ? Field<Field<Specs[Index], "modes">, Name>
    : unknown;
};

/** A field of the nearest definition that is sure to have it, or of one before that. */
type Nearest<Specs, Name extends string> = Specs extends [infer Spec, ...infer Rest]
  ? Spec extends Record<Name, unknown>
    ? Spec[Name]
    : Field<Spec, Name> | Nearest<Rest, Name>
  : never;

/** A field of every one of the definitions. */
type Joined<Specs extends unknown[], Name extends string> = {
  [Index in keyof Specs]: Field<Specs[Index], Name>;
}[number];

type Field<Spec, Name extends string> = Name extends keyof Spec ? NonNullable<Spec[Name]> : never;

type Item<List> = List extends readonly (infer Member)[] ? Member : never;

type ModeTokens<Specs extends unknown[]> =
  | TokenOf<WordTypes<Joined<Specs, "keywords">> | WordTypes<Joined<Specs, "symbols">>>
  | NumberTokens<Nearest<Specs, "numbers">, Joined<Specs, "numbers">>
  | NameTokens<Nearest<Specs, "identifiers">>
  | ([Nearest<Specs, "indentation">] extends [false | undefined] ? never : TokenOf<IndentationType>)
  | ("token" extends Nearest<Specs, "unknown"> ? TokenOf<"unknown"> : never)
  | RuleTokens<Item<Joined<Specs, "comments">>, "comment">
  | RuleTokens<Item<Joined<Specs, "strings">>, "string">
  | RuleTokens<Item<Joined<Specs, "rules">>, never>
  | EmbedTokens<Item<Joined<Specs, "embed">>>;

type NameTokens<Identifiers> = [Identifiers] extends [never]
  ? TokenOf<"identifier">
  : Identifiers extends false
    ? never
    : Identifiers extends ParserLike
      ? TokensOfParser<Identifiers>
      : TokenOf<"identifier">;

type EmbedTokens<Embed> = Embed extends { readonly language: infer Language }
  ?
      | TokenOf<"embed-start" | "embed-end">
      | (0 extends 1 & Language
          ? Token
          : Language extends { readonly Token: infer Made extends Token }
            ? Made
            : DefinedTokens<Language, false>)
  : never;

type NumberTokens<Numbers, All> = Numbers extends readonly unknown[]
  ? TokenOf<Item<All> & string>
  : Numbers extends object
    ? TokenOf<
        Numbers extends { readonly type: infer Type extends string }
          ? Type
          :
              | (Field<Numbers, "type"> & string)
              | (Numbers extends { readonly kinds: infer Kinds } ? Item<Kinds> & string : NumberKind),
        Numbers extends { readonly decode: infer Decode }
          ? DecodedNumber<Decode>
          : DecodedNumber<Field<Numbers, "decode">> | string
      >
    : Numbers extends true
      ? TokenOf<NumberKind>
      : never;

type RuleTokens<PlacedRule, Usual extends string> = PlacedRule extends {
  readonly parser: infer Source extends ParserLike;
}
  ? TokensOfParser<Source, PlacedRule>
  : PlacedRule extends { readonly interpolate: infer Inside extends readonly unknown[] }
    ? InterpolatedTokens<TypeOf<PlacedRule, Usual>, ValueOf<PlacedRule>, Inside>
    :
        | (true extends Field<PlacedRule, "heredoc">
            ? InterpolatedTokens<TypeOf<PlacedRule, Usual>, ValueOf<PlacedRule>, []>
            : never)
        | (PlacedRule extends { readonly heredoc: true }
            ? never
            : TokenOf<TypeOf<PlacedRule, Usual>, ValueOf<PlacedRule>>);

type TypeOf<PlacedRule, Usual extends string> = PlacedRule extends {
  readonly type: infer Type extends string;
}
  ? Type
  : Usual;

type ValueOf<PlacedRule, Convert = Field<PlacedRule, "value"> | Field<PlacedRule, "valueFromMatch">> = [
  Convert,
] extends [never]
  ? PlacedRule extends { readonly decode: infer Decode }
    ? DecodedValue<Decode>
    : string
  : Convert extends (given: never) => infer Value
    ? Value
    : string;
