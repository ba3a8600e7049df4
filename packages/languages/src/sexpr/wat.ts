import type { Token, TokenOf } from "@toks/core";
import { StandardToks } from "@toks/parsers";
import { floatValue, integerValue, whyOverflow } from "./numbers.js";
import { NAME_CHAR, STRING, stringValue, WatNameParser, WatStringParser } from "./wat-strings.js";

/** A token of the dialect `"wat"`. Comments are trivia. */
export type WatToken =
  | TokenOf<"(" | ")" | "annotation" | "comment" | "keyword" | "identifier" | "reserved">
  | Token<"string", string | Uint8Array>
  | Token<"integer", number | bigint>
  | Token<"float", number>;

const DECIMAL = String.raw`\d(?:_?\d)*`;
const HEX = "[0-9a-fA-F](?:_?[0-9a-fA-F])*";
const INTEGER = `[+-]?(?:0x${HEX}|${DECIMAL})`;
const FLOAT = `[+-]?(?:${[
  String.raw`0x${HEX}(?:\.(?:${HEX})?)?(?:[pP][+-]?${DECIMAL})?`,
  String.raw`${DECIMAL}(?:\.(?:${DECIMAL})?)?(?:[eE][+-]?${DECIMAL})?`,
  `inf|nan(?::0x${HEX})?`,
].join("|")})`;
const RESERVED = String.raw`(?:${NAME_CHAR}|${STRING}|[,[\]{}]|;(?!;))+`;

/** The WebAssembly text format. As in its specification the longest match wins, so `0$x` is one reserved token. */
export function watTokenizer(): StandardToks<WatToken, never> {
  const comment = { skip: true, category: "comment" };
  const language = new StandardToks({ match: "longest", fallback: "error", whitespace: " \t\n\r" })
    .addRegex(/;;[^\r\n]*/, "comment", comment)
    .addBeginEndPair("(;", ";)", "comment", { ...comment, nested: true })
    .addParser(new WatNameParser("(@", "annotation", "meta"))
    .addKeyword("(", "(", { category: "symbol" })
    .addKeyword(")", ")", { category: "symbol" })
    .addParser(new WatStringParser("string", { value: stringValue, category: "string" }))
    .addParser(new WatNameParser("$", "identifier", "identifier"))
    .addRegex(INTEGER, "integer", { value: integerValue, category: "number" })
    .addRegex(FLOAT, "float", { value: floatValue, validate: whyOverflow(floatValue), category: "number" })
    .addRegex(`[a-z]${NAME_CHAR}*`, "keyword", { category: "keyword" })
    .addRegex(RESERVED, "reserved", { category: "identifier" });
  return language as StandardToks<WatToken, never>;
}
