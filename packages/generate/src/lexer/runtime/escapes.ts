import { firstFault, numericValue } from "@toks/parsers/internal";
import type { Fault } from "./run.js";

/** The first bad escape of a string's inside, which starts at `from`. */
export type EscapeCheck = (inner: string, from: number, closer: string) => Fault | undefined;

/**
 * Decodes a string's inside as the library's `Escapes` does. `marks` is the source of a regex for a doubled closer, whose
 * half is group 1, or for an escape, with a known one as group 2 and any other as group 3. `table` holds the known
 * ones that do not stand for themselves.
 */
export function decoder(
  marks: string,
  table: ReadonlyMap<string, string>,
  hasNumeric: boolean,
  keepsBad: boolean,
): (inner: string) => string {
  const regex = RegExp(marks, "g");
  const replace = (written: string, closer?: string, known?: string, other?: string): string => {
    const key = known ?? other;
    if (!key || (keepsBad && other)) return closer ?? written;
    if (hasNumeric && (key === "0" || key.length > 2)) return numericValue(key);
    return other ?? table.get(key) ?? key;
  };
  return (inner) => inner.replace(/\r\n?/g, "\n").replace(regex, replace);
}

/** `known` is the source of a regex for what may follow the escape. */
export function escapeCheck(escaper: string, known: string, hasNumeric: boolean): EscapeCheck {
  const sticky = RegExp(known, "y");
  return (inner, from, closer) => {
    const fault = firstFault(inner, closer, escaper, sticky, hasNumeric);
    return fault && ["invalid", fault.reason, from + fault.index, from + fault.index + fault.length];
  };
}
