import { checkOptions, errorAt } from "@toks/core";
import { escapeRegex } from "./regex-source.js";
import { TextBuilder } from "./text-builder.js";

/** What becomes of an unknown or malformed escape: it loses its backslash, stays as written, or is an error. */
export type BadEscape = "drop" | "keep" | "error";

export const BAD_ESCAPE_KIND = { oneOf: ["drop", "keep", "error"] };

/** How the inside of a string is written. */
export interface EscapeSyntax {
  readonly escape?: string;
  /** The closer, if it stands for itself where it is doubled. */
  readonly doubled?: string;
  /** What may follow the escape, and what each stands for. The default is JavaScript's. */
  readonly table?: Readonly<Record<string, string>>;
  readonly badEscape: BadEscape;
  /** Delimiters whose first character may be escaped, as the three quotes and the escape's own may. */
  readonly delimiters?: readonly string[];
}

/** Where a bad escape is in a string's inside, and what is wrong with it. */
export interface EscapeFault {
  readonly index: number;
  readonly length: number;
  readonly reason: string;
}

const JAVASCRIPT: Readonly<Record<string, string>> = {
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\n": "",
  "\u2028": "",
  "\u2029": "",
};
const HEX = "[\\da-fA-F]";
const NUMERIC = `x${HEX}{2}|u${HEX}{4}|u\\{0*(?:10|${HEX})?${HEX}{1,4}\\}`;

/** `JSON.parse` decodes five times as fast, so for a text this long it is worth the risk of an exception. */
const LONG_TEXT = 4096;

/** The source of a regex for one line end, which can be read in one way only. */
export const LINE_END = "\\r\\n|\\r(?!\\n)|\\n";

/** The escapes of one form of string. */
export class Escapes {
  /** The source of a regex for what may follow the escape. */
  readonly known: string;
  /** The characters that a known escape may have after its first. */
  readonly tails: string;
  /** What each escape but the numeric ones stands for. */
  readonly table: ReadonlyMap<string, string>;
  private readonly knownRegex: RegExp;
  /** By ASCII code, what an escape of just that character stands for, unless a longer one starts with it. */
  private readonly short: (string | undefined)[] = Array.from({ length: 128 });

  constructor(readonly syntax: EscapeSyntax) {
    const { escape: escaper = "", table, delimiters = [] } = syntax;
    const selves = [...`"'\``, escaper, ...delimiters].flatMap((text) => Array.from(text).slice(0, 1));
    this.table = new Map([
      ...selves.filter((char) => !/[\r\n]/.test(char)).map((char) => [char, char] as const),
      ...Object.entries(table ?? JAVASCRIPT),
    ]);
    // No delimiter takes the letter of a numeric escape.
    const keys = [...this.table.keys()].filter((key) => table || !/^[xu0]/.test(key));
    keys.sort((a, b) => b.length - a.length);
    const sources = keys.map((key) => (key === "\n" ? LINE_END : escapeRegex(key)));
    this.known = `(?:${[...sources, ...(table ? [] : [NUMERIC, "0(?!\\d)"])].join("|")})`;
    this.knownRegex = new RegExp(this.known, "y");
    this.tails = table ? keys.map((key) => key.slice(1)).join("") : "0123456789abcdefABCDEF{}";
    for (const key of keys.reverse()) {
      const code = key.charCodeAt(0);
      if (code < this.short.length) this.short[code] = key.length === 1 ? this.table.get(key) : undefined;
    }
  }

  /** The value of a string's inside. As in JavaScript, a line end in it is `\n` however the file was saved. */
  decode(inner: string): string {
    const text = inner.includes("\r") ? inner.replace(/\r\n?/g, "\n") : inner;
    const { escape: escaper = "", doubled = "" } = this.syntax;
    let escapeAt = indexOf(text, escaper, 0);
    let doubledAt = indexOf(text, doubled + doubled, 0);
    if (escapeAt === text.length && doubledAt === text.length) return text;
    const isLikeJson = escaper === "\\" && !this.syntax.table && doubledAt === text.length;
    const parsed = isLikeJson && text.length > LONG_TEXT ? parseAsJson(text) : undefined;
    if (parsed !== undefined) return parsed;
    const value = new TextBuilder();
    let from = 0;
    while (escapeAt < text.length || doubledAt < text.length) {
      if (doubledAt <= escapeAt) {
        value.add(text, from, doubledAt + doubled.length);
        from = doubledAt + 2 * doubled.length;
      } else {
        value.add(text, from, escapeAt);
        from = this.decodeOne(text, escapeAt, escapeAt + escaper.length, value);
      }
      if (escapeAt < from) escapeAt = indexOf(text, escaper, from);
      if (doubledAt < from) doubledAt = indexOf(text, doubled + doubled, from);
    }
    value.add(text, from, text.length);
    return value.finish();
  }

  /** The first escape that is an error. */
  firstFault(inner: string, closer: string): EscapeFault | undefined {
    if (this.syntax.badEscape !== "error") return undefined;
    return firstFault(inner, closer, this.syntax.escape ?? "", this.knownRegex, !this.syntax.table);
  }

  /** Adds the value of the escape at `start`, whose mark ends at `body`, and gives the index past it. */
  private decodeOne(text: string, start: number, body: number, value: TextBuilder): number {
    const code = text.charCodeAt(body);
    let decoded = code < this.short.length ? this.short[code] : undefined;
    let end = body + 1;
    // Some JSON has every letter as a `\u` escape, and is parsed a third faster without the regex.
    const unit = code === 0x75 && !this.syntax.table ? fourHexDigits(text, end) : -1;
    if (unit >= 0) {
      decoded = String.fromCharCode(unit);
      end += 4;
    } else if (decoded === undefined) {
      const { table, badEscape } = this.syntax;
      const knownEnd = endOfMatch(this.knownRegex, text, body);
      end = Math.min(Math.max(end, knownEnd), text.length);
      const key = text.slice(body, end);
      if (knownEnd < 0 && (badEscape === "keep" || key === "")) decoded = text.slice(start, end);
      else if (!table && (key === "0" || key.length > 2)) decoded = numericValue(key);
      else decoded = (knownEnd < 0 ? undefined : this.table.get(key)) ?? key;
    }
    value.add(decoded, 0, decoded.length);
    return end;
  }
}

/**
 * The first escape that is not known, and why. `known` is a sticky regex for what may follow the escape, and the first
 * character of `closer` may too.
 */
export function firstFault(
  inner: string,
  closer: string,
  escaper: string,
  known: RegExp,
  hasNumeric: boolean,
): EscapeFault | undefined {
  for (let index = indexOf(inner, escaper, 0); index < inner.length; ) {
    const body = index + escaper.length;
    if (inner[body] !== closer[0] && endOfMatch(known, inner, body) < 0) {
      const numeric = hasNumeric && /^(?:[xu][\w{}]*|0\d+)/.exec(inner.slice(body, body + 10))?.[0];
      const [char = ""] = inner.slice(body, body + 2);
      const shown = escaper + (numeric || char);
      const reason = /[\r\n]/.test(char) ? "a line end cannot be escaped" : `unknown escape ${shown}`;
      return {
        index,
        length: shown.length,
        reason: `${numeric ? `malformed escape ${shown}` : reason} (to allow it, set badEscape)`,
      };
    }
    index = indexOf(inner, escaper, body + 1);
  }
  return undefined;
}

function endOfMatch(sticky: RegExp, text: string, index: number): number {
  sticky.lastIndex = index;
  return sticky.test(text) ? sticky.lastIndex : -1;
}

/** The text's length if `part` is not there, or is empty. */
function indexOf(text: string, part: string, from: number): number {
  const index = part === "" ? -1 : text.indexOf(part, from);
  return index < 0 ? text.length : index;
}

function parseAsJson(inner: string): string | undefined {
  try {
    // Of JSON's escapes, only `\/` is not in JavaScript's table.
    return inner.includes("\\/") ? undefined : JSON.parse(`"${inner}"`);
  } catch {
    return undefined;
  }
}

/** The number that four hexadecimal digits at `index` spell, or a negative one. */
function fourHexDigits(text: string, index: number): number {
  let unit = 0;
  for (let at = index; at < index + 4; at++) {
    const code = text.charCodeAt(at);
    const letter = (code | 0x20) - 0x57;
    unit =
      (unit << 4) | (code >= 0x30 && code <= 0x39 ? code - 0x30 : letter >= 10 && letter < 16 ? letter : -1);
  }
  return unit;
}

/** What `0`, `x41`, `u0041` or `u{41}` stands for after the escape. */
export function numericValue(key: string): string {
  return key === "0" ? "\0" : String.fromCodePoint(Number.parseInt(key.slice(key[1] === "{" ? 2 : 1), 16));
}

const javascript: Partial<Record<BadEscape, Escapes>> = {};

/**
 * What text stands for, if it is written with JavaScript's backslash escapes. Every line end becomes `\n`. An unknown or
 * malformed escape throws a `TokenizeError`, unless `badEscape` says to `"drop"` its backslash or to `"keep"` it.
 */
export function decodeEscapes(text: string, options?: { readonly badEscape?: BadEscape }): string {
  const badEscape = options?.badEscape ?? "error";
  if (!Object.hasOwn(javascript, badEscape)) {
    checkOptions("decodeEscapes", { badEscape }, { badEscape: BAD_ESCAPE_KIND });
    javascript[badEscape] = new Escapes({ escape: "\\", badEscape });
  }
  const escapes = javascript[badEscape] as Escapes;
  const fault = escapes.firstFault(text, '"');
  if (!fault) return escapes.decode(text);
  const written = {
    offset: fault.index,
    line: 1,
    column: 1,
    text: text.slice(fault.index, fault.index + fault.length),
  };
  throw Object.defineProperty(errorAt(text, written, fault.reason), "within", { value: text });
}
