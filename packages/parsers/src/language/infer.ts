import type { ParserLike, Token, TokenOf, TokensOfParser } from "@toks/core";
import type { WordTypes } from "../identifier.js";
import type { IndentationType } from "../indentation.js";
import type { NumberKind } from "../number.js";

/** The tokens of the language that `Spec` defines. They are of any type if nothing is known of `Spec`. */
export type LanguageTokens<Spec> = 0 extends 1 & Spec
  ? Token
  : ModeTokens<Spec> | ModeTokens<Field<Spec, "modes">[keyof Field<Spec, "modes">]>;

type Field<Spec, Name extends string> = Name extends keyof Spec ? NonNullable<Spec[Name]> : never;

type Item<List> = List extends readonly (infer Member)[] ? Member : never;

type ModeTokens<Spec> = Spec extends unknown
  ?
      | TokenOf<WordTypes<Field<Spec, "keywords">> | WordTypes<Field<Spec, "symbols">>>
      | TokenOf<NumberTypes<Field<Spec, "numbers">>>
      | (Spec extends { readonly identifiers: false } ? never : TokenOf<"identifier">)
      | ([Field<Spec, "indentation">] extends [false] ? never : TokenOf<IndentationType>)
      | ("token" extends Field<Spec, "unknown"> ? TokenOf<"unknown"> : never)
      | RuleTokens<Item<Field<Spec, "comments">>, "comment">
      | RuleTokens<Item<Field<Spec, "strings">>, "string">
      | RuleTokens<Item<Field<Spec, "rules">>, never>
  : never;

type NumberTypes<Numbers> = Numbers extends true ? NumberKind : Item<Numbers> & string;

type RuleTokens<Rule, Usual extends string> = Rule extends {
  readonly parser: infer Source extends ParserLike;
}
  ? TokensOfParser<Source, Rule>
  : TokenOf<
      Rule extends { readonly type: infer Type extends string } ? Type : Usual,
      "value" extends keyof Rule
        ? NonNullable<Rule["value"]> extends (inner: string) => infer Value
          ? Value
          : string
        : string
    >;
