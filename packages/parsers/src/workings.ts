// What the built-in parsers do when they are called, as data, for lexers that run without them.

import type { ParserLike, PatternCase } from "@toks/core";
import { actsAs } from "./description.js";
import { IdentifierParser } from "./identifier.js";
import { IndentationParser } from "./indentation/indentation.js";
import type { LayoutRules } from "./indentation/layout.js";
import { StringTextParser, type TextSyntax } from "./interpolation/text.js";
import type { Words } from "./keyword-table.js";
import { NameParser } from "./language/name-parser.js";
import { UnknownWordParser } from "./language/unknown-word.js";
import { type NumberForm, type NumberSyntax, numberForms } from "./number/forms.js";
import { NumberParser } from "./number/number.js";
import { sameAsOpener } from "./pair/options.js";
import { BeginEndPairParser } from "./pair/pair.js";
import type { PairSyntax } from "./pair/syntax.js";
import { RegexParser } from "./regex.js";

/** A parser's `parse`, and the decoding that its pattern does. */
export type Workings =
  /** Its pattern and modes say it all. */
  | { readonly kind: "data" }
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

/** There are none for a user's parser, or for a subclass that matches in a way of its own. */
export function workingsOf(parser: ParserLike): Workings | undefined {
  const workings = builtIn(parser);
  const finish = workings?.kind === "indentation" ? IndentationParser.prototype.finish : undefined;
  return parser.finish === finish ? workings : undefined;
}

function builtIn(parser: ParserLike): Workings | undefined {
  if (actsAs(parser, UnknownWordParser)) return { kind: "unknown word", regex: parser.pattern };
  if (actsAs(parser, IndentationParser)) return { kind: "indentation", rules: parser };
  if (actsAs(parser, StringTextParser)) return { kind: "text", syntax: parser.syntax };
  if (actsAs(parser, NumberParser)) {
    const { syntax, member } = parser;
    return {
      kind: "number",
      forms: numberForms(syntax),
      member,
      decoded: syntax.decode ? syntax : undefined,
    };
  }
  if (actsAs(parser, IdentifierParser)) return nameWorkings(parser);
  if (actsAs(parser, NameParser)) return definedNameWorkings(parser);
  if (actsAs(parser, RegexParser)) {
    return parser.options.valueFromMatch
      ? { kind: "function", option: "valueFromMatch" }
      : { kind: "regex", regex: parser.regex };
  }
  if (!actsAs(parser, BeginEndPairParser)) return undefined;
  const { syntax } = parser;
  const isOwnEnd = typeof syntax.end === "function" && syntax.end !== sameAsOpener;
  return isOwnEnd ? { kind: "function", option: "end" } : { kind: "pair", syntax };
}

function nameWorkings(parser: IdentifierParser<string, unknown, Words>): Workings | undefined {
  if (parser.isValidChar !== IdentifierParser.prototype.isValidChar) return undefined;
  const { keywords, ignoreCase = false, unicode, regex, truncate, maxLength = Infinity } = parser.options;
  if (truncate) return { kind: "function", option: "truncate" };
  const pattern = new IdentifierParser(parser.type, { keywords, ignoreCase, unicode, regex })
    .pattern as PatternCase;
  return { ...(pattern as Pick<NameWorkings, "regex" | "keywords">), kind: "name", ignoreCase, maxLength };
}

function definedNameWorkings({
  inner,
  keywords: { byText, ignoreCase },
  word,
}: NameParser): Workings | undefined {
  const own = word ? undefined : builtIn(inner);
  if (own?.kind === "regex")
    return { ...own, kind: "name", keywords: byText, ignoreCase, maxLength: Infinity };
  if (own?.kind !== "name" || (own.keywords.size > 0 && own.ignoreCase !== ignoreCase)) return undefined;
  return { ...own, keywords: new Map([...own.keywords, ...byText]), ignoreCase };
}
