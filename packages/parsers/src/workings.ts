// What the built-in parsers and guards do when they are called, as data, for lexers that run without them.

import type { ParserLike, RuleOptions } from "@toks/core";
import { ADDED, addedOf } from "./added-options.js";
import { actsAs } from "./description.js";
import { IdentifierParser, type Words } from "./identifier.js";
import { IndentationParser } from "./indentation/indentation.js";
import type { LayoutRules } from "./indentation/layout.js";
import { StringTextParser, type TextSyntax } from "./interpolation/text.js";
import { KeywordParser } from "./keyword.js";
import { isOutsideUnknownWord } from "./language/mode.js";
import { dottedAfterDot, type NumberForm, type NumberSyntax, numberForms } from "./number/forms.js";
import {
  type ExtendedNumberOptions,
  type NumberContext,
  NumberParser,
  syntaxOf as numberSyntaxOf,
} from "./number/number.js";
import { sameAsOpener } from "./pair/options.js";
import { BeginEndPairParser, syntaxOf } from "./pair/pair.js";
import type { PairSyntax } from "./pair/syntax.js";
import { type ExtendedRegexOptions, RegexParser } from "./regex.js";
import { isRegex } from "./regex-source.js";

/** A parser's `parse`, and the decoding that its own `value` does. */
export type Workings =
  | {
      readonly kind: "keyword";
      readonly text: string;
      readonly ignoreCase: boolean;
      readonly wholeWord: boolean;
    }
  | { readonly kind: "regex" | "unknown word"; readonly regex: RegExp }
  | NameWorkings
  | NumberWorkings
  | { readonly kind: "pair"; readonly syntax: PairSyntax }
  | { readonly kind: "text"; readonly syntax: TextSyntax }
  | { readonly kind: "indentation"; readonly rules: LayoutRules }
  /** The parser was given a function under this name. */
  | { readonly kind: "function"; readonly option: string };

export interface NameWorkings {
  readonly kind: "name";
  readonly regex: RegExp;
  /** Their types, by word. */
  readonly keywords: ReadonlyMap<string, string>;
  readonly ignoreCase: boolean;
  readonly maxLength: number;
}

export interface NumberWorkings {
  readonly kind: "number";
  readonly forms: readonly NumberForm[];
  /** It declines where this matches after a dot that picks a member. */
  readonly member: RegExp | undefined;
  /** There under `decode`. */
  readonly decoded: NumberSyntax | undefined;
}

/** A `when` that `defineLanguage` made. With `closers`, it refuses the place after a closing bracket of these types. */
export type Guard = "outside unknown word" | { readonly closers: readonly string[] };

/** There are none for a user's parser, or for a subclass that matches in a way of its own. */
export function workingsOf(parser: ParserLike): Workings | undefined {
  const workings = builtIn(parser);
  const finish = workings?.kind === "indentation" ? IndentationParser.prototype.finish : undefined;
  if (!workings || parser.finish !== finish) return undefined;
  if (workings.kind === "function") return workings;
  // Where a parser decodes, its `value` is no longer the one that it was given.
  const given = "syntax" in workings ? workings.syntax : parser.options;
  const isOwn = workings.kind === "number" && workings.decoded;
  if (!given?.value || isOwn) return workings;
  return { kind: "function", option: Reflect.get(addedOf(given), "truncate") ? "truncate" : "value" };
}

/** The guards that must all hold. There are none if it is, or includes, a user's function. */
export function guardsOf(when: NonNullable<RuleOptions["when"]>): Guard[] | undefined {
  if (when === isOutsideUnknownWord) return ["outside unknown word"];
  const source: unknown = Reflect.get(when, ADDED);
  if (source instanceof Set) return [{ closers: [...source] }];
  const parts = Array.isArray(source) ? source.map(guardsOf) : [undefined];
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

function builtIn(parser: ParserLike): Workings | undefined {
  const wordRegex: unknown = Reflect.get(parser, ADDED);
  if (isRegex(wordRegex)) return { kind: "unknown word", regex: wordRegex };
  if (actsAs(parser, IndentationParser)) return { kind: "indentation", rules: parser };
  if (actsAs(parser, StringTextParser)) return { kind: "text", syntax: parser.syntax };
  if (actsAs(parser, NumberParser)) return numberWorkings(parser);
  if (actsAs(parser, IdentifierParser)) return nameWorkings(parser);
  if (actsAs(parser, KeywordParser)) {
    const { ignoreCase = false, wholeWord = false } = parser.options;
    return { kind: "keyword", text: parser.text, ignoreCase, wholeWord };
  }
  if (actsAs(parser, RegexParser)) {
    const { valueFromMatch } = addedOf<ExtendedRegexOptions>(parser.options);
    return valueFromMatch
      ? { kind: "function", option: "valueFromMatch" }
      : { kind: "regex", regex: parser.regex };
  }
  if (!actsAs(parser, BeginEndPairParser)) return undefined;
  const syntax = syntaxOf(parser);
  const isOwnEnd = typeof syntax.end === "function" && syntax.end !== sameAsOpener;
  return isOwnEnd ? { kind: "function", option: "end" } : { kind: "pair", syntax };
}

function numberWorkings({ type, options }: NumberParser): NumberWorkings {
  const syntax = numberSyntaxOf(type, options);
  const { decode, hasMembers, errorsApart } = addedOf<ExtendedNumberOptions & NumberContext>(options);
  return {
    kind: "number",
    forms: numberForms(syntax).filter(({ isError }) => !(isError && errorsApart)),
    member: hasMembers ? dottedAfterDot(syntax) : undefined,
    decoded: decode ? syntax : undefined,
  };
}

function nameWorkings(parser: IdentifierParser<string, unknown, Words>): NameWorkings | undefined {
  if (parser.isValidChar !== IdentifierParser.prototype.isValidChar) return undefined;
  const { keywords, ignoreCase = false, unicode, regex, maxLength = Infinity } = parser.options;
  const { pattern } = new IdentifierParser(parser.type, { keywords, ignoreCase, unicode, regex });
  return { ...(pattern as Pick<NameWorkings, "regex" | "keywords">), kind: "name", ignoreCase, maxLength };
}
