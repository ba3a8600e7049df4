import { quote } from "@toks/core";
import { decodeEscapes } from "@toks/parsers";
import type { Fault } from "./errors.js";
import { isName } from "./literals.js";
import type { Syntax } from "./options.js";

export const NEEDS_JSON5 = 'mode "json5"';

/** The character at an offset, for a message. One outside printable ASCII may be invisible, so it gets its number. */
export function describeCharacter(text: string, offset: number): string {
  const code = text.codePointAt(offset);
  if (code === undefined) return "end of input";
  if (code === 0x22) return `'"'`;
  if (code === 0x0a || code === 0x0d) return "line break";
  const shown = quote(String.fromCodePoint(code));
  return code >= 0x20 && code < 0x7f
    ? shown
    : `${shown} (U+${code.toString(16).toUpperCase().padStart(4, "0")})`;
}

/** The offset past what a sticky regex that cannot fail matches at `from`. */
function skip(regex: RegExp, text: string, from: number): number {
  regex.lastIndex = from;
  regex.test(text);
  return regex.lastIndex;
}

/** Why the tokenizer did not take the string that opens at `start`. */
export function stringFault(text: string, start: number, syntax: Syntax): Fault {
  let isEscaping = false;
  for (let offset = start + 1; offset < text.length; offset++) {
    const char = text[offset];
    isEscaping = char === "\\" && !/[^\r\n]/.test(text.charAt(offset + 1));
    if (char === "\\" && offset + 1 < text.length) {
      const fault = escapeFault(text, ++offset, syntax);
      if (fault) return fault;
      if (text.startsWith("\r\n", offset)) offset++;
    } else if (char === "\n" || char === "\r") {
      const reason = "Line break in a string: close the string, or write the break as \\n";
      return { offset, reason, code: "unclosed" };
    } else if (char < " " && !syntax.json5) {
      const written = JSON.stringify(char).slice(1, -1);
      return { offset, reason: `Control character in a string: write it as ${written}`, code: "invalid" };
    }
  }
  const hint = /[“”‘’]/.test(text.slice(start)) ? "; curly quotes do not close it" : "";
  return {
    offset: start,
    reason: `Unclosed string: the input ends before its closing quote${hint}`,
    code: "unclosed",
    // JSON5 goes on in the next line after a backslash.
    incomplete: syntax.json5 && isEscaping,
  };
}

/** `offset` is just past a backslash. */
function escapeFault(text: string, offset: number, { json5, singleQuotes }: Syntax): Fault | undefined {
  const letter = text[offset];
  const bad = (at: number, why: string): Fault => ({
    offset: at,
    reason: `Bad escape: ${why}`,
    code: "invalid",
  });
  if (letter === "u" || (letter === "x" && json5)) {
    const wanted = letter === "u" ? 4 : 2;
    const end = skip(/[\da-fA-F]{0,4}/y, text, offset + 1);
    return end > offset + wanted ? undefined : bad(end, `\\${letter} takes ${wanted} hexadecimal digits`);
  }
  if (json5) {
    const digit = letter === "0" ? offset + 1 : offset;
    return /\d/.test(text.charAt(digit))
      ? bad(digit, "there are no octal escapes; use \\x or \\u")
      : undefined;
  }
  if ('"\\/bfnrt'.includes(letter) || (letter === "'" && singleQuotes)) return undefined;
  if (letter === "'") return bad(offset, "a single quote needs no backslash");
  return bad(
    offset,
    `${describeCharacter(text, offset)} after a backslash; write a backslash itself as \\\\`,
  );
}

/** What is wrong with the number that begins at `start`, if it is not just followed by something else. */
export function numberFault(text: string, start: number, { json5 }: Syntax): Fault | undefined {
  const bad = (offset: number, why: string): Fault => ({
    offset,
    reason: `Bad number: ${why}`,
    code: "invalid",
  });
  const noDigit = (offset: number, where: string): Fault =>
    bad(offset, `expected a digit ${where}, not ${describeCharacter(text, offset)}`);
  if (text[start] === "+" && !json5) return bad(start, `a plus sign needs ${NEEDS_JSON5}`);
  const first = skip(/[+-]?/y, text, start);
  if (/^(?:Infinity|NaN)/.test(text.slice(first, first + 8))) {
    return json5 ? undefined : bad(first, `Infinity and NaN need ${NEEDS_JSON5}`);
  }
  if (/^0[xX]/.test(text.slice(first, first + 2))) {
    if (!json5) return bad(first + 1, `hexadecimal needs ${NEEDS_JSON5}`);
    return /[\da-fA-F]/.test(text.charAt(first + 2)) ? undefined : noDigit(first + 2, 'after "0x"');
  }
  let end = skip(/\d*/y, text, first);
  if (text[first] === "0" && end > first + 1) return bad(first + 1, "no digit may follow a leading zero");
  if (end === first && text[end] !== ".") return noDigit(end, "after the sign");
  if (text[end] === ".") {
    const point = end;
    if (point === first && !json5) return bad(point, "expected a digit before the decimal point");
    end = skip(/\d*/y, text, point + 1);
    if (end === point + 1 && (!json5 || point === first)) return noDigit(end, "after the decimal point");
  }
  const exponent = skip(/(?:[eE][+-]?)?/y, text, end);
  return exponent > end && !/\d/.test(text.charAt(exponent))
    ? noDigit(exponent, "in the exponent")
    : undefined;
}

/** An escape in a key without quotes must stand for a character that could be written there. */
export function nameFault(name: string, start: number): Fault | undefined {
  for (let index = name.indexOf("\\"); index >= 0; index = name.indexOf("\\", index + 1)) {
    const char = decodeEscapes(name.slice(index, index + 6));
    if (isName(index === 0 ? char : `_${char}`)) continue;
    const reason = `Bad escape: a key with ${describeCharacter(char, 0)} here needs quotes`;
    return { offset: start + index, reason, code: "invalid" };
  }
  return undefined;
}
