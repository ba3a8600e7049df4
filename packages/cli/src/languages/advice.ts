// The errors of the built-in languages offer the library's options. These functions put the command's in their place.

import { TokenizeError } from "@toks/core";

const MODES = /(?<=\bneeds? )mode "(\w+)"(?: or "(\w+)")?$/;
const BAD_ESCAPE = /\(to allow it, set badEscape\)$/;

/** A message that ends in an error's reason, for a command that chooses a dialect of JSON with this flag. */
export function advising(flag: "--lang" | "--mode", message: string): string {
  return message
    .replace(MODES, (_, first, second) => `${flag} ${first}${second ? ` or ${flag} ${second}` : ""}`)
    .replace(BAD_ESCAPE, String.raw`(write a backslash itself as \\)`);
}

/** The error as `toks` and `toks parse` give it. */
export function withOwnAdvice(error: TokenizeError): TokenizeError {
  const reason = advising("--lang", error.reason);
  return reason === error.reason ? error : new TokenizeError({ ...error, span: error.span, reason });
}
