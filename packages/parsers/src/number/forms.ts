import { quote } from "@toks/core";
import { escapeRegex, flagsOf, guardedLookahead, unicodeSource } from "../regex-source.js";

/** The forms of number, in an order in which none takes the start of another. */
export const NUMBER_KINDS = ["hex", "binary", "octal", "float", "integer"] as const;

/** A form of number. */
export type NumberKind = "hex" | "binary" | "octal" | "float" | "integer";

const DIGITS = { hex: "[\\da-fA-F]", binary: "[01]", octal: "[0-7]", float: "\\d", integer: "\\d" };
const RADIX_MARKS: Partial<Record<NumberKind, string>> = { hex: "0[xX]", binary: "0[bB]", octal: "0[oO]" };
const WORD_PART = "[\\p{L}\\p{M}\\p{Nd}_]";
const REST_OF_WORD = `(?:${WORD_PART}|\\.\\d)*`;

/** How the numbers of one parser are written. */
export interface NumberSyntax {
  readonly kinds: readonly NumberKind[];
  /** The source of a regex for what comes first. */
  readonly sign: string;
  /** `""` is none. */
  readonly separator: string;
  readonly leadingDot: boolean;
  readonly trailingDot: boolean;
  readonly suffix: RegExp | undefined;
  /** What is an error: nothing, a digit beyond the radix, or any letter, digit or `_` that follows. */
  readonly errors: "none" | "radix" | "word";
  /** The source of a lookahead that must hold after the number. */
  readonly boundary: string;
}

/** A regex for a number, or for text that is a malformed one unless an earlier form has matched. */
export interface NumberForm {
  readonly regex: RegExp;
  readonly isError: boolean;
}

/** The forms to try, in order. */
export function numberForms(syntax: NumberSyntax): NumberForm[] {
  const { kinds, errors, separator, boundary } = syntax;
  const form = (source: string, isError = false): NumberForm => ({
    regex: new RegExp(`${syntax.sign}(?:${source})${boundary}`, flagsFor(syntax)),
    isError,
  });
  if (errors === "none") return [form(kinds.map((kind) => withSuffix(kind, syntax)).join("|"))];
  return kinds.flatMap((kind) => {
    const hasFewDigits = kind === "binary" || kind === "octal";
    if (errors === "radix" && !hasFewDigits) return form(withSuffix(kind, syntax));
    const next = errors === "word" ? WORD_PART : "\\d";
    // Without the second test, a malformed number would give back the digits from a separator on.
    const moreDigits = escapeRegex(separator) + (kind === "hex" ? DIGITS.hex : "\\d");
    const end = `(?!${next})${separator && guardedLookahead(separator, moreDigits, false)}`;
    const start = hasFewDigits ? RADIX_MARKS[kind] + digitsOf("\\d", separator) : bare(kind, syntax);
    const rest = errors === "radix" ? "" : (hasFewDigits ? "" : WORD_PART) + REST_OF_WORD;
    return [form(withSuffix(kind, syntax) + end), form(`(?:${start})${rest}`, true)];
  });
}

/** Matches digits and a dot just after a dot, as in `pair.0.1`. */
export function dottedAfterDot({ separator }: NumberSyntax): RegExp {
  return new RegExp(`(?<=\\.)${digitsOf("\\d", separator)}\\.`, "u");
}

/** The reason of the error for a malformed number. */
export function whyMalformed(text: string): string {
  const binary = /^[+-]?0b[01\W_]*([2-9])/i.exec(text)?.[1];
  const digit = binary ?? /^[+-]?0o[0-7\W_]*([89])/i.exec(text)?.[1];
  const cause = digit ? `: ${digit} is not ${binary ? "a binary" : "an octal"} digit` : "";
  return `malformed number ${quote(text)}${cause}`;
}

/** Makes the JavaScript number from the text of one that has matched. */
export function numberDecoder(syntax: NumberSyntax): (text: string) => number {
  const { kinds, separator, suffix } = syntax;
  const forms = kinds.map((kind) => bare(kind, syntax, false)).join("|");
  const parts = (rest: string): RegExp => new RegExp(`^[+\\-]?(${forms})${rest}`, flagsFor(syntax));
  // A suffix that looks past the token cannot match its text alone.
  const [exact, longest] = suffix ? [parts(`${unicodeSource(suffix)}?$`), parts("")] : [];
  return (text) => {
    const digits = (exact?.exec(text) ?? longest?.exec(text))?.[1] ?? text.replace(/^[+-]/, "");
    const magnitude = Number(separator ? digits.replaceAll(separator, "") : digits);
    return text[0] === "-" ? -magnitude : magnitude;
  };
}

/** The forms take letters in either case, so they can be read under the suffix's flags. */
function flagsFor({ suffix }: NumberSyntax): string {
  const flags = suffix ? flagsOf(suffix) : "";
  return /[uv]/.test(flags) ? flags : `${flags}u`;
}

function digitsOf(digit: string, separator: string): string {
  return separator ? `${digit}+(?:${escapeRegex(separator)}${digit}+)*` : `${digit}+`;
}

function withSuffix(kind: NumberKind, syntax: NumberSyntax): string {
  const number = `(?:${bare(kind, syntax)})`;
  if (!syntax.suffix) return number;
  const suffix = unicodeSource(syntax.suffix);
  if (kind !== "float" || !syntax.trailingDot) return `${number}${suffix}?`;
  // `5.f` is a number, though `5.foo` is not.
  const afterDot = `${digitsOf("\\d", syntax.separator)}\\.(?=[\\p{L}_])${suffix}(?!${WORD_PART})(?<!\\.)`;
  return `(?:${number}${suffix}?|${afterDot})`;
}

/** A form without sign or suffix. `inContext` lets the text around a dot decide whether it is the number's. */
function bare(
  kind: NumberKind,
  { separator, leadingDot, trailingDot }: NumberSyntax,
  inContext = true,
): string {
  const digits = digitsOf(DIGITS[kind], separator);
  if (kind !== "float") return (RADIX_MARKS[kind] ?? "") + digits;
  const exponent = `[eE][+\\-]?${digits}`;
  const [before, after] = inContext ? ["(?<![.\\p{L}\\d_$\\)\\]])", "(?![.\\p{L}\\d_$])"] : ["", ""];
  const floats = [`${digits}\\.${digits}(?:${exponent})?`, digits + exponent];
  if (trailingDot) floats.push(`${digits}\\.(?:${exponent}|${after})`);
  if (leadingDot) floats.push(`${before}\\.${digits}(?:${exponent})?`);
  return floats.join("|");
}
