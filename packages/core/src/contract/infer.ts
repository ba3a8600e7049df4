import type { ParserLike } from "./parser.js";
import type { Token } from "./token.js";

/** The tokens of a tokenizer with nothing chained: of any type, since later statements may add any. */
export interface AnyTokens extends Token {
  /** Never there. It only tells this type from a plain {@link Token}. */
  readonly unchained?: never;
}

/** The default type of a tokenizer that names none. It reads as `"default"`, yet a tokenizer with any other fits it. */
export type AnyDefault = string & {
  /** Never there. It only tells this type from `string`. */
  readonly unnamed?: never;
};

/** One member of a union of tokens for each of `Type`. */
export type TokenOf<Type extends string, Value = string> = Type extends string ? Token<Type, Value> : never;

/** The last token of a tokenizer with the option `eof`. There is none for {@link AnyDefault}, which stands for no option. */
export type EofToken<Eof extends string> = "unnamed" extends keyof Eof
  ? never
  : string extends Eof
    ? never
    : TokenOf<Eof>;

/** The tokens of a chain after a rule that makes `Added` has joined it. */
export type WithTokens<Tokens extends Token, Added extends Token> =
  (Tokens extends unknown ? ("unchained" extends keyof Tokens ? never : Tokens) : never) | Added;

/** A tokenizer, as far as the types of its chain go. */
export interface Chained {
  /** The tokens of its rules, its default type, and its option `eof`. */
  readonly Chain: { readonly tokens: Token; readonly default: string; readonly eof: string };
}

/** The tokens of a tokenizer after a rule that makes `Added` has joined it. */
export type TokensAfter<Self extends Chained, Added extends Token> = WithTokens<
  Self["Chain"]["tokens"],
  EofToken<Self["Chain"]["eof"]> | Added
>;

/** The tokens that a parser makes: what its `parse` returns, with the value that a `value` option gives. */
export type TokensOfParser<Source extends ParserLike, Options = Source["options"]> =
  Flat<NonNullable<ResultOf<Source>>> extends infer Made
    ? Made extends Token
      ? TokenOf<
          string extends Made["type"] ? DeclaredTypes<Source> : Made["type"],
          ValueOf<
            Options,
            ValueOf<Source extends { value: unknown } ? Source : Source["options"], Made["value"]>
          >
        >
      : never
    : never;

/** A `parse` that promises no more than the inherited one may make any of the types that the parser declares. */
type ResultOf<Source extends ParserLike> = "parse" extends keyof Source
  ? ReturnType<NonNullable<Source["parse"]>> extends Token<Source["type"], string> | null
    ? Token<string, ValueOfCase<CasesOf<Source>>>
    : ReturnType<NonNullable<Source["parse"]>>
  : Token<string, ValueOfCase<CasesOf<Source>>>;

type Flat<Result> = Result extends readonly (infer Item)[] ? Item : Result;

type DeclaredTypes<Source extends ParserLike> =
  | Source["type"]
  | (Source extends { readonly types: readonly (infer Type extends string)[] }
      ? Type | Literal<TypesOfCases<Source>>
      : TypesOfCases<Source>);

type Literal<Type> = Type extends unknown ? (string extends Type ? never : Type) : never;

/** The cases of a parser's pattern and modes, as far as their types are known. */
type CasesOf<Source> =
  Flat<FieldOf<Source, "pattern">> | Flat<FieldOf<ValuesOf<FieldOf<Source, "modes">>, "rules">>;

type TypesOfCases<Source> = TypeOfCase<CasesOf<Source>> | TypeOfKeywords<CasesOf<Source>>;
type TypeOfCase<Case> = Case extends { readonly type: infer Type extends string } ? Type : never;
type TypeOfKeywords<Case> = Case extends { readonly keywords: ReadonlyMap<string, infer Type extends string> }
  ? Type
  : never;
type ValueOfCase<Case> = [Case] extends [never] ? string : DecodedOrText<Case>;
type DecodedOrText<Case> = Case extends { readonly decode: (inner: string) => infer Value }
  ? Value
  : Case extends { readonly decode: { readonly as: infer Kind } }
    ? Kind extends "number"
      ? number
      : Kind extends "bigint"
        ? number | bigint
        : string
    : string;
type FieldOf<Holder, Name extends string> =
  Holder extends Readonly<Record<Name, infer Field>> ? Field : never;
type ValuesOf<Holder> = Holder extends unknown ? Holder[keyof Holder] : never;

type ValueOf<Options, Otherwise> = Options extends { readonly value?: (inner: string) => infer Value }
  ? unknown extends Value
    ? 0 extends 1 & Value
      ? unknown
      : Otherwise
    : Value
  : Otherwise;

/** The tokens of a run: the rules', default tokens, and those that the run's options add. */
export type RunTokens<Tokens extends Token, Default extends string, Options = unknown> =
  | (Tokens extends unknown ? ("unchained" extends keyof Tokens ? Token : Fragment<Tokens, Options>) : never)
  | TokenOf<
      | (Default extends unknown ? ("unnamed" extends keyof Default ? "default" : Default) : never)
      | ("trivia" extends keyof Options ? "whitespace" | "trivia" : never)
      | ("onError" extends keyof Options ? "error" : never)
    >;

/** A piece of a token that spans partial texts has its text for a value. */
type Fragment<Whole extends Token, Options> = [keyof Options & ("partial" | "snapshot")] extends [never]
  ? Whole
  : Token<Whole["type"], Whole["value"] | string>;

/** The members of a union of tokens that can have this type. */
export type OfType<Tokens extends Token, Type extends string> = Tokens extends unknown
  ? [Type & Tokens["type"]] extends [never]
    ? never
    : Token<Type & Tokens["type"], Tokens["value"]>
  : never;
