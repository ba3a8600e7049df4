import type { ParserLike, Pattern } from "@toks/core";
import { IdentifierParser } from "./identifier.js";
import { IndentationParser } from "./indentation/indentation.js";
import { StringTextParser, type TextSyntax } from "./interpolation/text.js";
import { numberForms } from "./number/forms.js";
import { NumberParser, OWNER_END } from "./number/number.js";
import { BeginEndPairParser } from "./pair/pair.js";
import type { PairSyntax } from "./pair/syntax.js";
import { RegexParser } from "./regex.js";
import { escapeRegex } from "./regex-source.js";

/** What a built-in parser matches, with the part that its `pattern` leaves to `parse`. */
export type Description =
  | { readonly kind: "pair"; readonly syntax: PairSyntax }
  | { readonly kind: "indentation"; readonly continuation: string }
  /** The text of a string with interpolations. A line end that it does not take leaves the mode, as `closer` does. */
  | { readonly kind: "text"; readonly pattern: RegExp; readonly closer: string }
  /** Nothing matches where `unless` does. */
  | { readonly kind: "pattern"; readonly pattern: Pattern; readonly unless?: RegExp };

/** There is none for a user's parser, or for a subclass that matches in a way of its own. */
export function descriptionOf(parser: ParserLike): Description | undefined {
  if (actsAs(parser, BeginEndPairParser)) return { kind: "pair", syntax: parser.syntax };
  if (actsAs(parser, RegexParser)) return { kind: "pattern", pattern: parser.regex };
  if (actsAs(parser, IndentationParser)) return { kind: "indentation", continuation: parser.continuation };
  if (actsAs(parser, StringTextParser)) return stringText(parser.syntax);
  if (actsAs(parser, NumberParser)) return numbers(parser);
  if (!actsAs(parser, IdentifierParser) || parser.isValidChar !== IdentifierParser.prototype.isValidChar)
    return undefined;
  // `maxLength` only makes errors.
  const { keywords, ignoreCase, unicode, regex } = parser.options;
  const { pattern } = new IdentifierParser(parser.type, { keywords, ignoreCase, unicode, regex });
  return { kind: "pattern", pattern: pattern as Pattern };
}

/** Whether the parser is of a built-in class, and reads as that class does. */
export function actsAs<Instance extends ParserLike>(
  parser: ParserLike,
  builtIn: { prototype: Instance },
): parser is Instance {
  const { prototype } = builtIn;
  if (!Object.prototype.isPrototypeOf.call(prototype, parser) || parser.parse !== prototype.parse)
    return false;
  // A subclass that has a pattern of its own reads by that.
  for (let level: object = parser; level !== prototype; level = Object.getPrototypeOf(level))
    if (Object.hasOwn(level, "pattern")) return !Object.hasOwn(prototype, "pattern");
  return true;
}

function numbers({ syntax, member }: NumberParser): Description {
  const afterOwner = `(?<=${OWNER_END.source.replace(/\$$/, "")}\\.)`;
  return {
    kind: "pattern",
    pattern: numberForms(syntax),
    unless: member && new RegExp(afterOwner + member.source, "u"),
  };
}

/** Unlike the parser's own pattern, this one takes bad escapes too, and stops wherever the text does. */
function stringText({
  name,
  closers,
  open,
  escape: escaper,
  doubled,
  multiline,
  decoder,
}: TextSyntax): Description {
  const notAt = (...texts: string[]): string => `(?!${texts.map(escapeRegex).join("|")})`;
  const items = [notAt(open, ...closers) + (multiline ? "[^]" : "[^\\r\\n]")];
  if (escaper)
    items.unshift(`${notAt(open, ...closers)}${escapeRegex(escaper)}(?:${decoder?.known ?? "[]"}|[^]|)`);
  if (doubled) items.unshift(notAt(open) + escapeRegex(doubled + doubled));
  return { kind: "text", pattern: new RegExp(`(?:${items.join("|")})+`), closer: `${name}-end` };
}
