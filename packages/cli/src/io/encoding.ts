import { quote } from "@toks/core";
import { UsageError } from "./failure.js";

/** The option `--encoding`, to spread among a command's own. Its value goes through {@link encodingNamed}. */
export const ENCODING_OPTION = { encoding: { type: "string", short: "e" } } as const;

/** Its line in a command's help. */
export const ENCODING_HELP = "  -e, --encoding NAME  for input that is not UTF-8, such as latin1 or utf-16le";

/** In place of an encoding, for a file that `--encoding` does not speak of. An error then does not offer the option. */
export const ONLY_UTF8 = Symbol("only UTF-8");

/** How a file is to be read: the value of `--encoding`, if it was given, or {@link ONLY_UTF8}. */
export type Encoding = string | undefined | typeof ONLY_UTF8;

/**
 * The standard name of an encoding, which is `"utf-8"` if none is named. Node's own spellings, such as `utf16le`, are
 * known too. Any other name is a {@link UsageError}.
 */
export function encodingNamed(label: Encoding): string {
  // TextDecoder takes "ascii" for windows-1252, which any bytes fit. ASCII is a part of UTF-8.
  if (typeof label !== "string" || /^(?:us-)?ascii$/i.test(label)) return "utf-8";
  let name: string;
  try {
    name = new TextDecoder(label.replace(/^utf_?(?=16)/i, "utf-").replace(/^latin-/i, "latin")).encoding;
  } catch {
    throw new UsageError(
      `unknown encoding ${quote(label)}; some known ones are utf-8, utf-16le, latin1 and shift_jis`,
    );
  }
  // TextDecoder takes "utf-16" and "ucs-2" for little-endian, and would read the other order as wrong characters.
  if (name === "utf-16le" && !/le$/i.test(label))
    throw new UsageError(`the encoding ${quote(label)} has two byte orders; name utf-16le or utf-16be`);
  return name;
}

/** What to do about bytes that do not fit this encoding. */
export function encodingAdvice(encoding: Encoding): string {
  if (encoding === ONLY_UTF8) return "save it as UTF-8, since --encoding is not for this file";
  return encodingNamed(encoding) === "utf-8"
    ? "name its encoding, as in --encoding latin1 or --encoding utf-16le"
    : "name another with --encoding, or none for UTF-8";
}
