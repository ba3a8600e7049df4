import type { StringDecoding } from "../../contract/decoding.js";
import type { Groups } from "../groups.js";
import type { Decoder, DecodingFault } from "./decoder.js";
import { escapeSource, escapeTable, textOf } from "./escapes.js";

/** From this length on, a text is worth the risk of an exception from `JSON.parse`, and a value is built in parts. */
const LONG = 4096;

/** Decodes the inside of a string. `groups` has the texts of the groups that the decoding names. */
export function stringDecoder(decoding: StringDecoding, groups?: Groups): Decoder {
  const { escape: escaper = "", escapes, badEscape = "error", delimiters = [] } = decoding;
  const closer = textOf(decoding.doubled ?? "", groups);
  const doubled = closer + closer;
  /** By ASCII code, what an escape of just that character stands for, unless a longer one starts with it. */
  const short: (string | undefined)[] = [];
  let table: Map<string, string>;
  let known: RegExp | undefined;

  /** The index past the known escape whose mark ends at `body`, or 0. The first call makes the tables. */
  function knownEnd(text: string, body: number): number {
    if (!known) {
      table = escapeTable(decoding, groups);
      known = RegExp(escapeSource(table, decoding), "y");
      for (const [key, value] of [...table].reverse())
        if (key < "\x80") short[key.charCodeAt(0)] = key[1] ? undefined : value;
    }
    known.lastIndex = body;
    known.test(text);
    return known.lastIndex;
  }

  /** What the escape and this text after it stand for. */
  function meaning(key: string, isKnown: boolean): string {
    if (!isKnown && (badEscape === "keep" || !key)) return escaper + key;
    if (escapes || (key !== "0" && key.length < 3)) return table.get(key) ?? key;
    return String.fromCodePoint(Number.parseInt(key.replace(/[xu]\{?/, ""), 16));
  }

  function decode(inner: string): string {
    const text = inner.includes("\r") ? inner.replace(/\r\n?/g, "\n") : inner;
    let escapeAt = indexOf(text, escaper, 0);
    let doubledAt = indexOf(text, doubled, 0);
    if (escapeAt === text.length && doubledAt === text.length) return text;
    // JSON's decoder is three times as fast. Of its escapes, only `\/` is not in JavaScript's table.
    if (
      text.length > LONG &&
      escaper === "\\" &&
      !escapes &&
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
    while (escapeAt < text.length || doubledAt < text.length) {
      if (doubledAt <= escapeAt) {
        part += text.slice(from, doubledAt + closer.length);
        from = doubledAt + doubled.length;
      } else {
        const body = escapeAt + escaper.length;
        const code = text.charCodeAt(body);
        // Some JSON has every letter as a `\u` escape, and is decoded three times as fast without the regex.
        const unit = code === 0x75 && !escapes ? fourHexDigits(text, body + 1) : -1;
        let decoded = unit < 0 ? short[code] : String.fromCharCode(unit);
        part += text.slice(from, escapeAt);
        from = body + (unit < 0 ? 1 : 5);
        if (decoded === undefined) {
          const end = knownEnd(text, body);
          from = Math.max(from, end);
          decoded = meaning(text.slice(body, from), end > 0);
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
      if (doubledAt < from) doubledAt = indexOf(text, doubled, from);
    }
    return value + part + text.slice(from);
  }

  function check(inner: string): DecodingFault | undefined {
    for (let index = indexOf(inner, escaper, 0); index < inner.length; ) {
      const body = index + escaper.length;
      if (!knownEnd(inner, body)) {
        const [char = ""] = inner.slice(body, body + 2);
        const numeric = !escapes && /^(?:[xu][\w{}]*|0\d+)/.exec(inner.slice(body, body + 10))?.[0];
        const shown = escaper + (numeric || char);
        const reason = /[\r\n]/.test(char)
          ? "a line end cannot be escaped"
          : `${numeric ? "malformed" : "unknown"} escape ${shown}`;
        // The table lacks a delimiter that starts with a line end, or with the letter of a numeric escape.
        if (!char || !delimiters.some((item) => textOf(item, groups)[0] === char))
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
