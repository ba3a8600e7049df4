import type { TokenOf } from "@toks/core";
import { StandardToks } from "@toks/parsers";
import { BadStringParser, ForbiddenCommentParser } from "./bad-tokens.js";
import { decodeInside, decodeNumber, decodeString, WRITTEN_NAME, WRITTEN_NAME_PART } from "./literals.js";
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
const LINE_COMMENT = /\/\/[^\n\r]*/;
const JSON5_LINE_COMMENT = /\/\/[^\n\r\u2028\u2029]*/;
/** A name such as `nullable`, which only starts as a value does. */
const LONGER_NAME = new RegExp(`(?:true|false|null|Infinity|NaN)${WRITTEN_NAME_PART}+`, "u");

const tokenizers = new Map<string, StandardToks<JsonTokens>>();

/**
 * The engine's tokenizer for a dialect, with categories for highlighters. It is frozen and shared: clone it to
 * add rules. It knows tokens only, so it takes them in any order.
 */
export function createTokenizer(options?: SyntaxOptions): StandardToks<JsonTokens> {
  return tokenizerFor(syntaxOf(readOptions("createTokenizer", options)), "error");
}

/** The parser has bad strings and comments declined: it reports the first fault of any kind, and only that. */
export function tokenizerFor(syntax: Syntax, onBad: "error" | "decline"): StandardToks<JsonTokens> {
  const id = `${onBad}${Number(syntax.json5) * 4 + Number(syntax.comments) * 2 + Number(syntax.singleQuotes)}`;
  const tokenizer = tokenizers.get(id) ?? build(syntax, onBad);
  tokenizers.set(id, tokenizer);
  return tokenizer;
}

function build(syntax: Syntax, onBad: "error" | "decline"): StandardToks<JsonTokens> {
  const { json5 } = syntax;
  // JSON5's whitespace is that of `\s`, the default.
  const toks = new StandardToks({ fallback: "error", ...(json5 ? {} : { whitespace: " \t\n\r" }) });
  const asName = { category: "identifier", value: decodeInside };
  for (const symbol of "{}[]:,") toks.addKeyword(symbol, symbol, { category: "symbol" });
  const strings = [...(syntax.singleQuotes ? `"'` : '"')].map((mark) => stringPattern(mark, syntax));
  toks.addRegex(strings.join("|"), "string", { category: "string", value: decodeString });
  // Under `match: "longest"` this would not be needed, but the rule for bad strings would be called at sound ones.
  if (json5) toks.addRegex(LONGER_NAME, "identifier", asName);
  toks.addRegex(json5 ? JSON5_NUMBER : NUMBER, "number", { category: "number", value: decodeNumber });
  for (const value of [true, false, null]) {
    toks.addKeyword(`${value}`, `${value}`, { category: "keyword", value: () => value, wholeWord: false });
  }
  if (json5) toks.addRegex(WRITTEN_NAME, "identifier", asName);
  if (syntax.comments) {
    const asComment = { category: "comment", skip: true };
    toks.addRegex(json5 ? JSON5_LINE_COMMENT : LINE_COMMENT, "comment", asComment);
    toks.addBeginEndPair("/*", "*/", "comment", { ...asComment, unclosed: onBad });
  }
  if (onBad === "error") {
    toks.addParser(new BadStringParser(syntax));
    if (!syntax.comments) toks.addParser(new ForbiddenCommentParser());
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
