import type { TokenOf } from "@toks/core";
import { StandardToks } from "@toks/parsers";
import { decodeEscapes, decodeNumber, decodeString, WRITTEN_NAME } from "./literals.js";
import { readOptions, type Syntax, type SyntaxOptions, syntaxOf } from "./options.js";

/** The engine's tokens for JSON. Only JSON5 has identifiers, and comments are skipped. */
export type JsonTokens =
  | TokenOf<"{" | "}" | "[" | "]" | ":" | "," | "string" | "identifier" | "comment">
  | TokenOf<"number", number>
  | TokenOf<"true" | "false", boolean>
  | TokenOf<"null", null>;

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/;
const JSON5_NUMBER =
  /[+-]?(?:0[xX][\da-fA-F]+|(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|Infinity|NaN)/;
const COMMENT = /\/\/[^\n\r]*|\/\*[\s\S]*?\*\//;
const JSON5_COMMENT = /\/\/[^\n\r\u2028\u2029]*|\/\*[\s\S]*?\*\//;

const tokenizers = new Map<number, StandardToks<JsonTokens>>();

/**
 * The engine's tokenizer for a dialect, with categories for highlighters. It is frozen and shared: clone it to
 * add rules. It knows tokens only, so it takes them in any order.
 */
export function createTokenizer(options?: SyntaxOptions): StandardToks<JsonTokens> {
  return tokenizerFor(syntaxOf(readOptions("createTokenizer", options)));
}

export function tokenizerFor(syntax: Syntax): StandardToks<JsonTokens> {
  const id = Number(syntax.json5) * 4 + Number(syntax.comments) * 2 + Number(syntax.singleQuotes);
  const tokenizer = tokenizers.get(id) ?? build(syntax);
  tokenizers.set(id, tokenizer);
  return tokenizer;
}

function build(syntax: Syntax): StandardToks<JsonTokens> {
  const { json5 } = syntax;
  // JSON5's whitespace is that of `\s`, the default. The longest match tells the key `nullable` from `null`.
  const toks = new StandardToks({
    fallback: "error",
    ...(json5 ? { match: "longest" } : { whitespace: " \t\n\r" }),
  });
  for (const symbol of "{}[]:,") toks.addKeyword(symbol, symbol, { category: "symbol" });
  const strings = [...(syntax.singleQuotes ? `"'` : '"')].map((mark) => stringPattern(mark, syntax));
  toks.addRegex(strings.join("|"), "string", { category: "string", value: decodeString });
  toks.addRegex(json5 ? JSON5_NUMBER : NUMBER, "number", { category: "number", value: decodeNumber });
  for (const value of [true, false, null]) {
    toks.addKeyword(`${value}`, `${value}`, { category: "keyword", value: () => value });
  }
  if (json5) toks.addRegex(WRITTEN_NAME, "identifier", { category: "identifier", value: decodeEscapes });
  if (syntax.comments) {
    toks.addRegex(json5 ? JSON5_COMMENT : COMMENT, "comment", { category: "comment", skip: true });
  }
  return toks.freeze() as never;
}

function stringPattern(mark: string, { json5, singleQuotes }: Syntax): string {
  const plain = json5 ? String.raw`[^${mark}\\\n\r]` : String.raw`[^${mark}\\\x00-\x1f]`;
  const escaped = json5
    ? String.raw`x[\da-fA-F]{2}|0(?!\d)|\r\n|[^\dux]`
    : String.raw`["${singleQuotes ? "'" : ""}\\/bfnrt]`;
  return String.raw`${mark}(?:${plain}|\\(?:u[\da-fA-F]{4}|${escaped}))*${mark}`;
}
