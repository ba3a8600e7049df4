import { createTokenizer, type JsonToken, print, tokenize } from "@toks/languages/json";
import { dropMembers } from "./drop-members.js";
import { requireMemory } from "./memory.js";
import { printedNumber } from "./numbers.js";
import type { Format } from "./settings.js";
import { sortMembers } from "./sort-members.js";
import { stringify } from "./stringify.js";

const LINE_ENDS = /\r\n?|\n/g;

/** What a valid file is rewritten to. It has every literal as it was written, and every comment unless pruned. */
export function formatFile(text: string, format: Format): string {
  const endsLine = format.trailingNewline ?? /[\n\r]/.test(text.slice(text.trimEnd().length));
  const lineEnd = format.print.forceCrlf ? "\r\n" : usualLineEnd(text);
  return withLineEnds(layOut(tokensOf(text, format), format), lineEnd, endsLine);
}

/** What is printed for a valid text. Unless it is to be pretty, that is standard JSON, with every member. */
export function formatOutput(text: string, format: Format): string {
  if (format.isPretty) return forOutput(layOut(tokensOf(text, format), format), format);
  return forOutput(stringify(text, format) ?? layOut(standardTokens(text, format), format), format);
}

/** Any text, laid out by its brackets and commas. Only whitespace changes. */
export function formatInvalid(text: string, format: Format): string {
  const toks = createTokenizer({ mode: "json5" });
  const tokens: JsonToken[] = [];
  for (const { type, text: raw } of toks.scan(text, { trivia: true, fallback: "word-parts", onError() {} })) {
    const last = tokens.at(-1);
    if (type === "whitespace" || type === "comment") tokens.push({ type, raw });
    else if (toks.categoryOf(type) === "symbol") tokens.push({ type: "symbol", raw });
    // `01` is two tokens, and must not be parted.
    else if (last?.type === "literal") last.raw += raw;
    else tokens.push({ type: "literal", raw });
  }
  return forOutput(print(tokens, { indent: format.print.indent }), format);
}

function tokensOf(text: string, { syntax }: Format): JsonToken[] {
  requireMemory(text, syntax);
  return tokenize(text, { ...syntax, rawTokens: true });
}

/** The symbols and literals of the members that are not ignored, spelled as `JSON.stringify` spells them. */
function standardTokens(text: string, format: Format): JsonToken[] {
  const data = tokensOf(text, format).filter(({ type }) => type === "symbol" || type === "literal");
  for (const token of data) {
    if (token.type !== "literal") continue;
    if (typeof token.value === "string") token.raw = JSON.stringify(token.value);
    else if (typeof token.value === "number") token.raw = printedNumber(token.raw as string);
  }
  return dropMembers(data, format.ignored);
}

function layOut(tokens: JsonToken[], { print: options, isPretty, order }: Format): string {
  // As with `JSON.stringify`, no indentation means one line.
  const plain = { ...options, indent: options.indent || undefined, trimTrailingCommas: true };
  return print(order ? sortMembers(tokens, order) : tokens, isPretty ? options : plain);
}

function forOutput(text: string, { print: { forceCrlf }, trailingNewline = true }: Format): string {
  return withLineEnds(text, forceCrlf ? "\r\n" : "\n", trailingNewline);
}

/** No line end in JSON is data: one in a string follows a backslash, and stands for nothing. */
function withLineEnds(text: string, lineEnd: string, endsLine: boolean): string {
  const isRight = lineEnd === "\n" && !text.includes("\r");
  return (isRight ? text : text.replace(LINE_ENDS, lineEnd)) + (endsLine ? lineEnd : "");
}

/** The one that most of the text's lines have. */
function usualLineEnd(text: string): string {
  if (!text.includes("\r")) return "\n";
  const counts: Record<string, number> = { "\n": 0, "\r\n": 0, "\r": 0 };
  for (const [end] of text.matchAll(LINE_ENDS)) counts[end]++;
  return Object.keys(counts).reduce((most, end) => (counts[end] > counts[most] ? end : most));
}
