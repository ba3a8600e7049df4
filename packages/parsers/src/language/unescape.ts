import { escapeRegex } from "../regex-source.js";

const NAMED: Readonly<Record<string, string>> = {
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  0: "\0",
};
const AFTER_ESCAPE = "(x[\\da-fA-F]{2}|u[\\da-fA-F]{4}|u\\{0*(?:10|[\\da-fA-F])?[\\da-fA-F]{1,4}\\}|[^])";

/**
 * Makes the value of a string from its inside. The escapes are JavaScript's, and any other escaped character
 * stands for itself. As in JavaScript, a line end inside the string is `\n` however the file was saved.
 */
export function stringDecoder(
  escaper: string | undefined,
  closer: string | undefined,
): (inner: string) => string {
  const plain = (text: string): string => (text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text);
  if (escaper === undefined) return plain;
  if (escaper === closer) return (inner) => plain(inner).replaceAll(escaper + escaper, () => escaper);
  const escapes = new RegExp(escapeRegex(escaper) + AFTER_ESCAPE, "g");
  return (inner) =>
    inner.includes(escaper) ? plain(inner).replace(escapes, (_, body) => decode(body)) : plain(inner);
}

function decode(body: string): string {
  if (/^[\n\u2028\u2029]/.test(body)) return "";
  if (body.length === 1) return NAMED[body] ?? body;
  return String.fromCodePoint(Number.parseInt(body.replace(/[xu{}]/g, ""), 16));
}
