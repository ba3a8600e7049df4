import { GrammarError } from "@toks/core";
import { Layout } from "./layout.js";
import { isName } from "./literals.js";
import { checkedOptions } from "./options.js";
import type { JsonToken } from "./tokenize.js";

const MAX_INDENT = 100;
const ESCAPE_OR_CONTROL = /\\(?:x..|\r\n|.)|[^ -\u{10FFFF}]/gsu;

/** The options of `print`. */
export interface PrintOptions {
  /** One level of indentation: a number of spaces, or the text itself. `""` and 0 only break lines. Without it, there are no lines. */
  readonly indent?: number | string;
  /** Leaves comments out. */
  readonly pruneComments?: boolean;
  /** Takes the quotes off keys that JSON5 allows without them. */
  readonly stripObjectKeys?: boolean;
  /** Puts strings, and keys that are not stripped, in double quotes. */
  readonly enforceDoubleQuotes?: boolean;
  /** Puts strings, and keys that are not stripped, in single quotes. */
  readonly enforceSingleQuotes?: boolean;
  /** Leaves out a comma after the last item of an array or object. */
  readonly trimTrailingCommas?: boolean;
  /** Breaks lines with CRLF. */
  readonly forceCrlf?: boolean;
}

/**
 * The text of tokens made with `rawTokens`. Without options it is the source; with any, even `{}`, whitespace is
 * laid out anew. The data never changes, and numbers keep their spelling.
 *
 * @throws RangeError if it would have to indent more than 10,000 levels.
 */
export function print(tokens: readonly JsonToken[], options?: PrintOptions | null): string {
  if (!Array.isArray(tokens) || tokens.some((token) => typeof token?.raw !== "string")) {
    throw new TypeError("print takes the tokens that tokenize gives with the option rawTokens: true.");
  }
  return options
    ? layOut(tokens, checkedOptions("print", options))
    : tokens.map((token) => token.raw).join("");
}

function layOut(tokens: readonly JsonToken[], options: PrintOptions): string {
  if (options.enforceDoubleQuotes && options.enforceSingleQuotes) {
    throw new GrammarError("print: choose one of enforceDoubleQuotes and enforceSingleQuotes.");
  }
  const layout = new Layout(indentOf(options), options.forceCrlf ? "\r\n" : "\n");
  for (let index = 0; index < tokens.length; index++) {
    const { type, value } = tokens[index];
    const raw = tokens[index].raw as string;
    if (type === "whitespace") {
      layout.whitespace(raw);
    } else if (type === "comment") {
      if (!options.pruneComments) layout.comment(options.forceCrlf ? raw.replace(/\r\n?|\n/g, "\r\n") : raw);
    } else if (type === "literal") {
      layout.literal(
        typeof value === "string" ? spell(raw, value, nextRaw(tokens, index) === ":", options) : raw,
      );
    } else if (raw !== "," || !options.trimTrailingCommas || !/^[\]}]$/.test(nextRaw(tokens, index))) {
      layout.symbol(raw);
    }
  }
  return layout.text;
}

function indentOf({ indent: given }: PrintOptions): string | undefined {
  // Taken as text, "2" would turn the item 1 into 21.
  const indent = typeof given === "string" && /^\d+$/.test(given) ? Number(given) : given;
  if (typeof indent !== "number") return indent;
  if (indent <= MAX_INDENT) return " ".repeat(indent);
  throw new GrammarError(`print: option "indent" must be at most ${MAX_INDENT}, not ${indent}.`);
}

/** The text of the next symbol or literal. */
function nextRaw(tokens: readonly JsonToken[], index: number): string {
  for (let next = index + 1; next < tokens.length; next++) {
    const { type, raw = "" } = tokens[next];
    if (type === "symbol" || type === "literal") return raw;
  }
  return "";
}

/** A string or key with the quotes that the options ask for. */
function spell(raw: string, value: string, isKey: boolean, options: PrintOptions): string {
  const isQuoted = raw[0] === '"' || raw[0] === "'";
  // ECMAScript 5.1, which JSON5 builds on, has no letters beyond U+FFFF.
  if (isKey && options.stripObjectKeys && isName(value) && !/[\uD800-\uDFFF]/.test(value)) {
    return isQuoted ? value : raw;
  }
  const mark = options.enforceDoubleQuotes ? '"' : options.enforceSingleQuotes ? "'" : undefined;
  if (mark === undefined || mark === raw[0]) return raw;
  if (!isQuoted) return mark + raw + mark;
  const inside = raw.slice(1, -1).replace(/\\[\s\S]|["']/g, (found) => {
    if (found === mark) return `\\${mark}`;
    return found === `\\${raw[0]}` ? raw[0] : found;
  });
  // Double quotes are asked for to make JSON, which lacks some of JSON5's escapes.
  return mark + (mark === '"' ? inside.replace(ESCAPE_OR_CONTROL, inJson) : inside) + mark;
}

/** How JSON spells an escape or a control character of a JSON5 string. What may be escaped for a reason stays so. */
function inJson(piece: string): string {
  if (/^\\["\\/bfnrtu]/.test(piece)) return piece;
  if (/^\\[\n\r\u2028\u2029]/.test(piece)) return "";
  if (piece === "\\0") return "\\u0000";
  if (piece === "\\v") return "\\u000b";
  if (!piece.startsWith("\\x")) return JSON.stringify(piece.replace(/^\\/, "")).slice(1, -1);
  const character = String.fromCharCode(Number.parseInt(piece.slice(2), 16));
  return /\w/.test(character) ? character : `\\u00${piece.slice(2)}`;
}
