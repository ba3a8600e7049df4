import { createTokenizer, type JsonToken, print, tokenize } from "@toks/languages/json";
import { dropMembers } from "./drop-members.js";
import type { KeyOrder } from "./key-order.js";
import { requireMemory } from "./memory.js";
import { numbersSurvive, standardNumber } from "./numbers.js";
import type { Format } from "./settings.js";
import { sortMembers } from "./sort-members.js";

/** `JSON.stringify` cuts a longer one. */
const MAX_NATIVE_INDENT = 10;
const LINE_ENDS = /\r\n?|\n/g;

/** What a valid file is rewritten to. It has every key and digit of the source, and every comment unless pruned. */
export function formatFile(text: string, format: Format): string {
  const endsLine = format.trailingNewline ?? /[\n\r]/.test(text.slice(text.trimEnd().length));
  return withLineEnds(layOut(text, format), format.print.forceCrlf ? "\r\n" : usualLineEnd(text), endsLine);
}

/** What is printed for a valid text. Unless it is to be pretty, that is its value as standard JSON. */
export function formatOutput(text: string, value: unknown, format: Format): string {
  if (format.isPretty) return forOutput(layOut(text, format), format);
  const withoutComments = { ...format, print: { ...format.print, pruneComments: true } };
  return forOutput(stringify(text, value, format) ?? layOut(text, withoutComments, format.ignored), format);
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

function layOut(
  text: string,
  { syntax, print: options, isPretty, order }: Format,
  ignored: Format["ignored"] = {},
): string {
  requireMemory(text, syntax);
  const tokens = dropMembers(tokenize(text, { ...syntax, rawTokens: true }), ignored);
  if (isPretty) return print(tokens, options);
  for (const token of tokens) {
    if (token.type !== "literal") continue;
    if (typeof token.value === "string") token.raw = JSON.stringify(token.value);
    else if (typeof token.value === "number") token.raw = standardNumber(token.raw as string);
  }
  // As with `JSON.stringify`, no indentation means one line.
  const standard = { ...options, indent: options.indent || undefined, trimTrailingCommas: true };
  return print(order ? sortMembers(tokens, order) : tokens, standard);
}

/** `undefined` where `JSON.stringify` cannot do what is asked, or would change a number. */
function stringify(
  text: string,
  value: unknown,
  { syntax, print: options, order }: Format,
): string | undefined {
  const { indent, stripObjectKeys, enforceSingleQuotes } = options;
  if (stripObjectKeys || enforceSingleQuotes || indent.length > MAX_NATIVE_INDENT) return undefined;
  if (!numbersSurvive(text, syntax)) return undefined;
  try {
    return JSON.stringify(value, order && ((_, item) => sorted(item, order)), indent);
  } catch (error) {
    // It recurses, and has run out of stack.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function sorted(value: unknown, order: KeyOrder): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => order(a, b)));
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
