import type { BadEscape } from "../../contract/decoding.js";
import type { Decoder, DecodingFault } from "./decoder.js";

/** From this length on, a text is worth the risk of an exception from `JSON.parse`, and a value is built in parts. */
const LONG = 4096;

/** A string's escapes, with presets expanded and numeric forms made into a regex. */
export type LoweredEscapes = readonly [
  /** The escapes that are exact text, and what each stands for. */
  texts: readonly (readonly [key: string, meaning: string])[],
  /** The source of a regex for what may follow the escape. It has a group for each form that is not exact text. */
  source: string,
  /** What each of those groups stands for: text, or the code point that it spells in this radix. */
  meanings: readonly (string | number)[],
  /** The characters with which those forms start. */
  firsts: string,
];

/** A `StringDecoding` with its groups filled in. */
export interface StringRules {
  readonly escaper: string;
  readonly badEscape: BadEscape;
  readonly keepsLineEnds?: boolean | undefined;
  /** The source of a regex for a text that is written twice, and stands for its first half. */
  readonly doubling?: string | undefined;
  readonly delimiters: readonly string[];
  /** Gives the escapes, with the delimiters in their regex. What has no other meaning stands for itself. */
  readonly escapesOf: () => LoweredEscapes;
  /** The shortcuts pay on texts with very many escapes. A generated lexer is smaller without them. */
  readonly takesShortcuts?: boolean;
  /** For the shortcuts: every escape of JSON but `\/` means what it does there. */
  readonly agreesWithJson?: boolean;
}

/** Decodes the inside of a string. */
export function stringDecoder(rules: StringRules): Decoder {
  const { escaper, badEscape, keepsLineEnds, doubling, delimiters, takesShortcuts } = rules;
  const doubled = doubling && RegExp(doubling, "g");
  let doubledEnd = 0;
  /** By ASCII code, what an escape of just that character stands for, once it has been met. */
  const short: (string | undefined)[] = [];
  let table: ReadonlyMap<string, string>;
  let meanings: readonly (string | number)[];
  let firsts: string;
  /** The characters with which an escape of more than one may start. */
  let starts: string;
  let known: RegExp | undefined;

  /** The known escape whose mark ends at `body`. The first call makes the tables. */
  function knownAt(text: string, body: number): RegExpExecArray | null {
    if (!known) {
      const lowered = rules.escapesOf();
      [, , meanings, firsts] = lowered;
      table = new Map(lowered[0]);
      known = RegExp(lowered[1], "y");
      if (takesShortcuts) starts = `\r${firsts}${lowered[0].map(([key]) => (key[1] ? key[0] : "")).join("")}`;
    }
    known.lastIndex = body;
    return known.exec(text);
  }

  function meaningOf(found: RegExpExecArray): string {
    const form = meanings.findIndex((_, index) => found[index + 1]);
    const key = keepsLineEnds ? found[0].replace(/\r\n?/, "\n") : found[0];
    const meaning = meanings[form] ?? table.get(key) ?? key;
    if (typeof meaning === "string") return meaning;
    return String.fromCodePoint(Number.parseInt(found[form + 1].replace(/_/g, ""), meaning));
  }

  /** The index of the next doubled text, or the text's length. It sets `doubledEnd`. */
  function nextDoubled(text: string, from: number): number {
    if (!doubled) return text.length;
    doubled.lastIndex = from;
    const index = doubled.exec(text)?.index ?? text.length;
    doubledEnd = doubled.lastIndex;
    return index;
  }

  function decode(inner: string): string {
    const text = !keepsLineEnds && inner.includes("\r") ? inner.replace(/\r\n?/g, "\n") : inner;
    let escapeAt = indexOf(text, escaper, 0);
    let doubledAt = nextDoubled(text, 0);
    if (escapeAt === text.length && !(doubled && doubledAt < text.length)) return text;
    // JSON's decoder is three times as fast. Of its escapes, only `\/` is not in JavaScript's table.
    if (
      takesShortcuts &&
      text.length > LONG &&
      escaper === "\\" &&
      rules.agreesWithJson &&
      doubledAt === text.length &&
      !text.includes("\\/")
    ) {
      try {
        return JSON.parse(`"${text}"`);
      } catch {}
    }
    let value = "";
    let part = "";
    let from = 0;
    while (escapeAt < text.length || (doubled && doubledAt < text.length)) {
      if (doubled && doubledAt <= escapeAt) {
        part += text.slice(from, (doubledAt + doubledEnd) / 2);
        from = doubledEnd;
      } else {
        const body = escapeAt + escaper.length;
        let decoded: string | undefined;
        part += text.slice(from, escapeAt);
        from = body + 1;
        if (takesShortcuts) {
          const code = text.charCodeAt(body);
          // Some JSON has every letter as a `\u` escape, and is decoded three times as fast without the regex.
          const unit = code === 0x75 && rules.agreesWithJson ? fourHexDigits(text, from) : -1;
          decoded = unit < 0 ? short[code] : String.fromCharCode(unit);
          if (unit >= 0) from += 4;
        }
        if (decoded === undefined) {
          const found = knownAt(text, body);
          const char = text.charAt(body);
          if (found) {
            decoded = meaningOf(found);
            from = body + found[0].length;
            if (takesShortcuts && char < "\x80" && !starts.includes(char))
              short[char.charCodeAt(0)] = decoded;
          } else if (doubled && char && doubledAt === body) {
            // An unknown escape does not take half of a doubled text.
            decoded = badEscape === "keep" ? escaper : "";
            from = body;
          } else if (badEscape === "keep" || !char) decoded = escaper + char;
          // Where digits may follow the escape, a zero stands for U+0000 even at the start of a malformed run.
          else decoded = char === "0" && firsts.includes(char) ? "\0" : char;
        }
        part += decoded;
      }
      if (part.length > LONG) {
        // Reading a character makes V8 copy the pieces into one, which frees the 32 bytes that each one holds.
        part.charCodeAt(0);
        value += part;
        part = "";
      }
      if (escapeAt < from) escapeAt = indexOf(text, escaper, from);
      if (doubled && doubledAt < from) doubledAt = nextDoubled(text, from);
    }
    return value + part + text.slice(from);
  }

  function check(inner: string): DecodingFault | undefined {
    for (let index = indexOf(inner, escaper, 0); index < inner.length; ) {
      const body = index + escaper.length;
      if (!knownAt(inner, body)) {
        const [char = ""] = inner.slice(body, body + 2);
        const numeric = firsts.includes(char) && /^(?:\d+|[\w{}]+)/.exec(inner.slice(body, body + 10))?.[0];
        const shown = escaper + (numeric || char);
        const reason = /[\r\n]/.test(char)
          ? "a line end cannot be escaped"
          : `${numeric ? "malformed" : "unknown"} escape ${shown}`;
        // The table lacks a delimiter that starts with a line end, or as another form does.
        if (!char || !delimiters.some((delimiter) => delimiter[0] === char))
          return {
            code: "invalid",
            reason: `${reason} (to allow it, set badEscape)`,
            index,
            length: shown.length,
          };
      }
      index = indexOf(inner, escaper, body + 1);
    }
    return undefined;
  }

  return { decode, check: escaper && badEscape === "error" ? check : undefined };
}

/** The text's length if `part` is not there, or is empty. */
function indexOf(text: string, part: string, from: number): number {
  const index = part ? text.indexOf(part, from) : -1;
  return index < 0 ? text.length : index;
}

/** The number that four hexadecimal digits at `index` spell, or a negative one. */
function fourHexDigits(text: string, index: number): number {
  let unit = 0;
  for (let at = index; at < index + 4; at++) {
    const code = text.charCodeAt(at);
    const letter = (code | 0x20) - 0x57;
    unit = (unit << 4) | (code > 0x2f && code < 0x3a ? code - 0x30 : letter > 9 && letter < 16 ? letter : -1);
  }
  return unit;
}
