import { quote } from "@toks/core";
import { escapeRegex, flagsOf, guardedLookahead, unicodeSource } from "../regex-source.js";

/** The forms of number, in an order in which none takes the start of another. */
export const NUMBER_KINDS = ["hex", "binary", "octal", "float", "integer"] as const;

/** A form of number. */
export type NumberKind = "hex" | "binary" | "octal" | "float" | "integer";

const DIGITS = { hex: "[\\da-fA-F]", binary: "[01]", octal: "[0-7]", float: "\\d", integer: "\\d" };
const RADIX_MARKS: Partial<Record<NumberKind, string>> = { hex: "0[xX]", binary: "0[bB]", octal: "0[oO]" };
/** With fewer digits than these before any dot, a number is below 2 to the 53rd. */
const MANY_DIGITS = { hex: 14, binary: 54, octal: 18, float: 16, integer: 16 };
const MALFORMED: Partial<Record<NumberKind, string>> = {
  binary: "malformed number: a binary one has only the digits 0 and 1",
  octal: "malformed number: an octal one has only the digits 0 to 7",
};
const RUNS_ON = "malformed number (to allow it, set a suffix)";
const WORD_PART = "[\\p{L}\\p{M}\\p{Nd}_]";
const REST_OF_WORD = `(?:${WORD_PART}|\\.\\d)*`;

/** How the numbers of one parser are written. */
export interface NumberSyntax {
  readonly kinds: readonly NumberKind[];
  /** Whether there are integers, if not among the `kinds` then in a later rule. */
  readonly hasIntegers: boolean;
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
  /** The option of that name. */
  readonly decode: boolean | "bigint";
}

/** A regex for a number, or for text that is a malformed one unless an earlier form has matched. */
export interface NumberForm {
  readonly regex: RegExp;
  /** The reason, if it is malformed. */
  readonly error?: string;
}

/** Sources that narrow a form: for the digits before any dot, and for an exponent that must then be there. */
interface Sizes {
  readonly whole?: string;
  readonly exponent?: string;
}

/** The forms to try, in order. */
export function numberForms(syntax: NumberSyntax): NumberForm[] {
  const { kinds, errors, separator } = syntax;
  const hasErrors = (kind: NumberKind): boolean =>
    errors === "word" || (errors === "radix" && kind in MALFORMED);
  const sound = (kind: NumberKind): string => withSuffix(kind, syntax) + endingOf(kind, syntax);
  if (!kinds.some(hasErrors)) return [{ regex: regexOf(kinds.map(sound).join("|"), syntax) }];
  return kinds.flatMap((kind) => {
    const forms: NumberForm[] = [{ regex: regexOf(sound(kind), syntax) }];
    const malformed = (source: string, error: string): number =>
      forms.push({ regex: regexOf(source, syntax), error });
    const tooHigh = MALFORMED[kind];
    if (tooHigh) {
      const high = kind === "binary" ? "[2-9]" : "[89]";
      const gap = separator && `(?:${escapeRegex(separator)})?`;
      const upToHigh = `${RADIX_MARKS[kind]}(?:${digitsOf(DIGITS[kind], separator)}${gap})?${high}(?:${gap}\\d)*`;
      if (errors === "word") malformed(upToHigh + REST_OF_WORD, tooHigh);
      else malformed(upToHigh, `${tooHigh} (for two numbers, add a space)`);
    }
    // `0xFFg` is also the integer `0` that runs into a word, and each form saved makes the tables smaller.
    const isIntegerToo = kind in RADIX_MARKS && syntax.hasIntegers && /^_?$/.test(separator);
    if (errors === "word" && !isIntegerToo)
      malformed(`(?:${bare(kind, syntax)})${WORD_PART}${REST_OF_WORD}`, RUNS_ON);
    return forms;
  });
}

/** Matches where one of the sound forms does with a number that may be too large to decode. */
export function largeNumbers(syntax: NumberSyntax): RegExp | undefined {
  const gap = syntax.separator && `(?:${escapeRegex(syntax.separator)})?`;
  const many = (digit: string, count: number): string => `${digit}(?:${gap}${digit}){${count - 1},}`;
  const sources = syntax.kinds.flatMap((kind) => {
    if (kind !== "float" && syntax.decode === "bigint") return [];
    const sizes: Sizes[] = [{ whole: many(DIGITS[kind], MANY_DIGITS[kind]) }];
    if (kind === "float") sizes.push({ exponent: `\\+?${many("\\d", 3)}` });
    return sizes.map((size) => withSuffix(kind, syntax, size) + endingOf(kind, syntax));
  });
  return sources.length > 0 ? regexOf(sources.join("|"), syntax) : undefined;
}

/** Matches digits and a dot just after a dot, as in `pair.0.1`. */
export function dottedAfterDot({ separator }: NumberSyntax): RegExp {
  return new RegExp(`(?<=\\.)${digitsOf("\\d", separator)}\\.`, "u");
}

/** Makes the value from the text of a number that has matched. */
export function numberDecoder(syntax: NumberSyntax): (text: string) => number | bigint {
  const digitsIn = digitReader(syntax);
  return (text) => {
    const digits = digitsIn(text);
    const magnitude = syntax.decode === "bigint" && isInteger(digits) ? BigInt(digits) : Number(digits);
    return text[0] === "-" ? -magnitude : magnitude;
  };
}

/** Gives the reason why a number that has matched cannot be decoded, if there is one. */
export function numberChecker(syntax: NumberSyntax): (text: string) => string | undefined {
  const digitsIn = digitReader(syntax);
  return (text) => {
    const digits = digitsIn(text);
    const magnitude = Number(digits);
    const fits = Number.isFinite(magnitude);
    if (!isInteger(digits))
      return fits
        ? undefined
        : `${quote(text)} is too large for a JavaScript number (to get its text, drop "decode")`;
    if (syntax.decode === "bigint" || (fits && BigInt(magnitude) === BigInt(digits))) return undefined;
    return `a JavaScript number cannot hold ${quote(text)} exactly (set decode: "bigint", or drop "decode" to get its text)`;
  };
}

/** Gives a number's text without its sign, separators and suffix. */
function digitReader(syntax: NumberSyntax): (text: string) => string {
  const { kinds, separator, suffix } = syntax;
  const forms = kinds.map((kind) => bare(kind, syntax, {}, false)).join("|");
  const parts = (rest: string): RegExp => new RegExp(`^[+\\-]?(${forms})${rest}`, flagsFor(syntax));
  // A suffix that looks past the token cannot match its text alone.
  const [exact, longest] = suffix ? [parts(`${unicodeSource(suffix)}?$`), parts("")] : [];
  return (text) => {
    const digits = (exact?.exec(text) ?? longest?.exec(text))?.[1] ?? text.replace(/^[+-]/, "");
    return separator ? digits.replaceAll(separator, "") : digits;
  };
}

function isInteger(digits: string): boolean {
  return /^0x/i.test(digits) || !/[.e]/i.test(digits);
}

function regexOf(source: string, syntax: NumberSyntax): RegExp {
  return new RegExp(`${syntax.sign}(?:${source})${syntax.boundary}`, flagsFor(syntax));
}

/** The lookahead that keeps a sound form from taking the start of a malformed number. */
function endingOf(kind: NumberKind, { errors, separator }: NumberSyntax): string {
  if (errors === "none" || (errors === "radix" && !(kind in MALFORMED))) return "";
  // Without the second test, a malformed number would give back the digits from a separator on.
  const moreDigits = escapeRegex(separator) + (kind === "hex" ? DIGITS.hex : "\\d");
  return `(?!${errors === "word" ? WORD_PART : "\\d"})${separator && guardedLookahead(separator, moreDigits, false)}`;
}

/** The forms take letters in either case, so they can be read under the suffix's flags. */
function flagsFor({ suffix }: NumberSyntax): string {
  const flags = suffix ? flagsOf(suffix) : "";
  return /[uv]/.test(flags) ? flags : `${flags}u`;
}

function digitsOf(digit: string, separator: string): string {
  return separator ? `${digit}+(?:${escapeRegex(separator)}${digit}+)*` : `${digit}+`;
}

function withSuffix(kind: NumberKind, syntax: NumberSyntax, sizes: Sizes = {}): string {
  const number = `(?:${bare(kind, syntax, sizes)})`;
  if (!syntax.suffix) return number;
  const suffix = unicodeSource(syntax.suffix);
  if (kind !== "float" || !syntax.trailingDot || sizes.exponent) return `${number}${suffix}?`;
  // `5.f` is a number, though `5.foo` is not.
  const afterDot = `${sizes.whole ?? digitsOf("\\d", syntax.separator)}\\.(?=[\\p{L}_])${suffix}(?!${WORD_PART})(?<!\\.)`;
  return `(?:${number}${suffix}?|${afterDot})`;
}

/** A form without sign or suffix. `inContext` lets the text around a dot decide whether it is the number's. */
function bare(
  kind: NumberKind,
  { separator, leadingDot, trailingDot }: NumberSyntax,
  sizes: Sizes = {},
  inContext = true,
): string {
  const digits = digitsOf(DIGITS[kind], separator);
  const { whole = digits } = sizes;
  if (kind !== "float") return (RADIX_MARKS[kind] ?? "") + whole;
  const exponent = `[eE]${sizes.exponent ?? `[+\\-]?${digits}`}`;
  const fraction = `\\.${digits}(?:${exponent})${sizes.exponent ? "" : "?"}`;
  const [before, after] = inContext ? ["(?<![.\\p{L}\\d_$\\)\\]])", "(?![.\\p{L}\\d_$])"] : ["", ""];
  const floats = [whole + fraction, whole + exponent];
  if (trailingDot) floats.push(`${whole}\\.(?:${exponent}${sizes.exponent ? "" : `|${after}`})`);
  if (leadingDot && !sizes.whole) floats.push(before + fraction);
  return floats.join("|");
}
