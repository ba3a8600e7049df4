import { decodeEscapes } from "@toks/parsers";

const NAME_START = "$_\\p{L}\\p{Nl}";
const NAME_PART = `${NAME_START}\\p{Mn}\\p{Mc}\\p{Nd}\\p{Pc}\\u200C\\u200D`;
const UNICODE_ESCAPE = "\\\\u[\\da-fA-F]{4}";

/** The source of a regex for one character of a name after its first. */
export const WRITTEN_NAME_PART: string = `(?:[${NAME_PART}]|${UNICODE_ESCAPE})`;

/** A key without quotes as it is written: ECMAScript 5.1's IdentifierName. */
export const WRITTEN_NAME: RegExp = new RegExp(
  `(?:[${NAME_START}]|${UNICODE_ESCAPE})${WRITTEN_NAME_PART}*`,
  "u",
);

const IS_NAME_START = new RegExp(`^[${NAME_START}]`, "u");
const NOT_NAME_PART = new RegExp(`[^${NAME_PART}]`, "u");

/** Whether a key can go without quotes. */
export function isName(key: string): boolean {
  return IS_NAME_START.test(key) && !NOT_NAME_PART.test(key);
}

/** Each dialect's pattern has already refused the escapes that it lacks. Any other character stands for itself, as in `\/`. */
const CHECKED = { badEscape: "drop" } as const;

/** The value of a string's inside, or of a key without quotes. */
export function decodeInside(inside: string): string {
  return decodeEscapes(inside, CHECKED);
}

/** The value of a string in its quotes. */
export function decodeString(text: string): string {
  return decodeInside(text.slice(1, -1));
}

/** The value of a number of any dialect. `Number` alone refuses a sign before a hexadecimal one. */
export function decodeNumber(text: string): number {
  if (text[0] === "-") return -Number(text.slice(1));
  return Number(text[0] === "+" ? text.slice(1) : text);
}
