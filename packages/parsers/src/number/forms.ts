import type { NumberDecoding, PatternCase } from "@toks/core";
import { escapeRegex, flagsOf, guardedLookahead, unicodeSource } from "../regex-source.js";

/** The forms of number, in an order in which none takes the start of another. */
export const NUMBER_KINDS = ["hex", "binary", "octal", "float", "integer"] as const;

/** A form of number. */
export type NumberKind = "hex" | "binary" | "octal" | "float" | "integer";

/** Where a separator may stand, other than between two digits. */
export type SeparatorPlace = "radix" | "suffix" | "anywhere";

/** A hexadecimal float is of the kind `"float"`, but must be tried before `"hex"`. */
export type NumberForm = NumberKind | "hexFloat";

const DIGITS = {
  hexFloat: "[\\da-fA-F]",
  hex: "[\\da-fA-F]",
  binary: "[01]",
  octal: "[0-7]",
  float: "\\d",
  integer: "\\d",
};
const RADIX_MARKS: Partial<Record<NumberForm, string>> = { hex: "0[xX]", binary: "0[bB]", octal: "0[oO]" };
/** With fewer digits than these before any dot, a number is below 2 to the 53rd. */
const MANY_DIGITS = { hex: 14, binary: 54, octal: 18, float: 16, integer: 16 };
const MALFORMED: Partial<Record<NumberForm, string>> = {
  binary: "malformed number: a binary one has only the digits 0 and 1",
  octal: "malformed number: an octal one has only the digits 0 to 7",
};
const LEADING_ZERO = "malformed number: an integer cannot have a leading zero";
const RUNS_ON = "malformed number (to allow it, set a suffix)";
const WORD_PART = "[\\p{L}\\p{M}\\p{Nd}_]";
/** What a dot that picks a member follows. */
const OWNER_END = "[\\p{L}\\p{M}\\p{Nd}_$\\)\\]\\}]";
const REST_OF_WORD = `(?:${WORD_PART}|\\.\\d)*`;

/** How the numbers of one parser are written. */
export interface NumberSyntax {
  readonly kinds: readonly NumberForm[];
  /** Whether there are integers, if not among the `kinds` then in a later rule. */
  readonly hasIntegers: boolean;
  /** The source of a regex for what comes first. */
  readonly sign: string;
  /** `""` is none. */
  readonly separator: string;
  readonly separatorPlaces: readonly SeparatorPlace[];
  /** Whether a hexadecimal float needs its exponent. */
  readonly needsPower: boolean;
  readonly leadingZero: "decimal" | "octal" | "error";
  readonly leadingDot: boolean;
  readonly trailingDot: boolean;
  readonly suffix: RegExp | undefined;
  /** What is an error: nothing, a digit beyond the radix, or any letter, digit or `_` that follows. */
  readonly errors: "none" | "radix" | "word";
  /** The source of a lookahead that must hold after the number. */
  readonly boundary: string;
  /** No number with a dot starts where a dot has just picked a member, as in `pair.0.1`. */
  readonly hasMembers: boolean;
  /** The only floats are those such as `.5` straight after a word, which are otherwise none. */
  readonly followsWord: boolean;
  /** The option of that name. */
  readonly decode: boolean | "bigint";
}

/** Sources that narrow a form: for the digits before any dot, and for an exponent that must then be there. */
interface Sizes {
  readonly whole?: string;
  readonly exponent?: string;
}

/** The cases to try, in order. */
export function numberCases(syntax: NumberSyntax): PatternCase[] {
  const { kinds, errors } = syntax;
  const decoding = decodingOf(syntax);
  const unchecked = decoding && { ...decoding, exact: false };
  // Only a number that may be too large is checked, since a check keeps a case off the fast kernels.
  const sound = (some: readonly NumberForm[]): PatternCase[] => {
    const large = decoding ? some.flatMap((kind) => largeSources(kind, syntax)) : [];
    const any = some.map((kind) => withSuffix(kind, syntax) + endingOf(kind, syntax));
    return [
      ...(large.length > 0 ? [{ regex: regexOf(large.join("|"), syntax), decode: decoding }] : []),
      { regex: regexOf(any.join("|"), syntax), decode: unchecked },
    ];
  };
  const hasErrors =
    syntax.leadingZero !== "decimal" ||
    errors === "word" ||
    (errors === "radix" && kinds.some((kind) => kind in MALFORMED));
  return hasErrors
    ? kinds.flatMap((kind) => [
        ...(kind === "integer" ? leadingZeroCases(syntax) : []),
        ...sound([kind]),
        ...malformedCases(kind, syntax),
      ])
    : sound(kinds);
}

/** The case for an integer that its leading zero makes an error. */
function leadingZeroCases(syntax: NumberSyntax): PatternCase[] {
  const { leadingZero, errors } = syntax;
  if (leadingZero === "decimal") return [];
  const gap = gapOf(syntax);
  const [wrong, error] =
    leadingZero === "octal" ? [`(?:${gap}[0-7])*${gap}[89]`, MALFORMED.octal] : [`${gap}\\d`, LEADING_ZERO];
  const rest = errors === "word" ? REST_OF_WORD : optionalSuffix(syntax);
  return [{ regex: regexOf(`0${wrong}(?:${gap}\\d)*${rest}`, syntax), error }];
}

/** The cases for text that is an error, unless it has matched as a sound number of this kind. */
function malformedCases(kind: NumberForm, syntax: NumberSyntax): PatternCase[] {
  const { errors, separator } = syntax;
  const cases: PatternCase[] = [];
  const add = (source: string, error: string): number =>
    cases.push({ regex: regexOf(source, syntax), error });
  const tooHigh = MALFORMED[kind];
  if (tooHigh && errors !== "none") {
    const high = kind === "binary" ? "[2-9]" : "[89]";
    const gap = gapOf(syntax);
    const upToHigh = `${markOf(kind, syntax)}(?:${digitsOf(DIGITS[kind], syntax)}${gap})?${high}(?:${gap}\\d)*`;
    if (errors === "word") add(upToHigh + REST_OF_WORD, tooHigh);
    else add(upToHigh, `${tooHigh} (for two numbers, add a space)`);
  }
  // `0xFFg` is also the integer `0` that runs into a word, and each case saved makes the tables smaller.
  const isIntegerToo = kind in RADIX_MARKS && syntax.hasIntegers && /^_?$/.test(separator);
  if (errors === "word" && !isIntegerToo)
    add(`(?:${bare(kind, syntax)})${WORD_PART}${REST_OF_WORD}`, RUNS_ON);
  return cases;
}

/** The sources for the sound numbers of a kind that may be too large to decode. */
function largeSources(kind: NumberForm, syntax: NumberSyntax): string[] {
  if (kind === "hexFloat") return [withSuffix(kind, syntax) + endingOf(kind, syntax)];
  if (kind !== "float" && syntax.decode === "bigint") return [];
  const gap = gapOf(syntax);
  const many = (digit: string, count: number): string =>
    `${digit}(?:${gap}${digit}){${count - 1},}${looseGap(syntax)}`;
  const sizes: Sizes[] = [{ whole: many(DIGITS[kind], MANY_DIGITS[kind]) }];
  if (kind === "float") sizes.push({ exponent: `\\+?${looseGap(syntax)}${many("\\d", 3)}` });
  return sizes.map((size) => withSuffix(kind, syntax, size) + endingOf(kind, syntax));
}

function decodingOf(syntax: NumberSyntax): NumberDecoding | undefined {
  const { decode, kinds, separator, suffix } = syntax;
  if (!decode) return undefined;
  const forms = kinds.map((kind) => bare(kind, syntax, {}, false)).join("|");
  // A suffix that looks past the token cannot match the token's text alone, so the second regex leaves it out.
  const digits =
    suffix &&
    [`${optionalSuffix(syntax)}$`, ""].map((rest) => ({
      source: `^[+\\-]?(${forms})${rest}`,
      flags: flagsFor(syntax),
    }));
  return {
    as: decode === "bigint" ? "bigint" : "number",
    separator: separator || undefined,
    digits,
    hexFloat: kinds.includes("hexFloat") || undefined,
    leadingZero: syntax.leadingZero === "octal" && kinds.includes("integer") ? "octal" : undefined,
  };
}

function regexOf(source: string, syntax: NumberSyntax): RegExp {
  const { sign, boundary, hasMembers } = syntax;
  return new RegExp(
    `${hasMembers ? notAtMember(syntax) : ""}${sign}(?:${source})${boundary}`,
    flagsFor(syntax),
  );
}

/** The source of a test that fails at the `0.` of `pair.0.1`. It looks two characters behind only after a dot. */
function notAtMember(syntax: NumberSyntax): string {
  return `(?:(?<!\\.)|(?<=\\.)(?:(?<!${OWNER_END}\\.)|(?!${digitsOf("\\d", syntax)}\\.)))`;
}

/** The lookahead that keeps a sound form from taking the start of a malformed number. */
function endingOf(kind: NumberForm, syntax: NumberSyntax): string {
  const { errors, separator } = syntax;
  if (errors === "none" || (errors === "radix" && !(kind in MALFORMED))) return "";
  // Without the second test, a malformed number would give back the digits from a separator on.
  const moreDigits =
    escapeRegex(separator) + (looseGap(syntax) ? "" : kind.startsWith("hex") ? DIGITS.hex : "\\d");
  return `(?!${errors === "word" ? WORD_PART : "\\d"})${separator && guardedLookahead(separator, moreDigits, false)}`;
}

/** The forms take letters in either case, so they can be read under the suffix's flags. */
function flagsFor({ suffix }: NumberSyntax): string {
  const flags = suffix ? flagsOf(suffix) : "";
  return /[uv]/.test(flags) ? flags : `${flags}u`;
}

function digitsOf(digit: string, syntax: NumberSyntax): string {
  const separator = escapeRegex(syntax.separator);
  if (looseGap(syntax)) return `${digit}(?:${digit}|${separator})*`;
  return separator ? `${digit}+(?:${separator}${digit}+)*` : `${digit}+`;
}

/** The source of the separators that may stand between two digits, or at another place. */
function gapOf(syntax: NumberSyntax, place?: SeparatorPlace): string {
  const { separator, separatorPlaces } = syntax;
  const isAllowed = separator && (!place || separatorPlaces.includes(place));
  return looseGap(syntax) || (isAllowed ? `(?:${escapeRegex(separator)})?` : "");
}

/** The source of any number of separators, if they may stand anywhere. */
function looseGap({ separator, separatorPlaces }: NumberSyntax): string {
  return separatorPlaces.includes("anywhere") ? `(?:${escapeRegex(separator)})*` : "";
}

function markOf(kind: NumberForm, syntax: NumberSyntax): string {
  return kind in RADIX_MARKS ? RADIX_MARKS[kind] + gapOf(syntax, "radix") : "";
}

function optionalSuffix(syntax: NumberSyntax): string {
  if (!syntax.suffix) return "";
  // Separators that may stand anywhere have gone with the digits.
  const gap = looseGap(syntax) ? "" : gapOf(syntax, "suffix");
  return gap ? `(?:${gap}${unicodeSource(syntax.suffix)})?` : `${unicodeSource(syntax.suffix)}?`;
}

function hexFloatSource(syntax: NumberSyntax): string {
  const digits = digitsOf(DIGITS.hex, syntax);
  const whole = gapOf(syntax, "radix") + digits;
  const power = `[pP][+\\-]?${looseGap(syntax)}${digitsOf("\\d", syntax)}`;
  const forms = [`(?:${whole}(?:\\.(?:${digits})?)?|\\.${digits})${power}`];
  if (!syntax.needsPower) forms.push(`(?:${whole})?\\.${digits}`, `${whole}\\.(?![.\\p{L}\\d_$])`);
  return `0[xX](?:${forms.join("|")})`;
}

function withSuffix(kind: NumberForm, syntax: NumberSyntax, sizes: Sizes = {}): string {
  const number = `(?:${bare(kind, syntax, sizes)})`;
  if (!syntax.suffix) return number;
  const suffix = unicodeSource(syntax.suffix);
  if (kind !== "float" || !syntax.trailingDot || syntax.followsWord || sizes.exponent)
    return number + optionalSuffix(syntax);
  // `5.f` is a number, though `5.foo` is not.
  const afterDot = `${sizes.whole ?? digitsOf("\\d", syntax)}\\.(?=[\\p{L}_])${suffix}(?!${WORD_PART})(?<!\\.)`;
  return `(?:${number}${optionalSuffix(syntax)}|${afterDot})`;
}

/** A form without sign or suffix. `inContext` lets the text around a dot decide whether it is the number's. */
function bare(kind: NumberForm, syntax: NumberSyntax, sizes: Sizes = {}, inContext = true): string {
  if (kind === "hexFloat") return hexFloatSource(syntax);
  const { leadingDot, trailingDot } = syntax;
  const digits = digitsOf(DIGITS[kind], syntax);
  const { whole = digits } = sizes;
  if (kind !== "float") return markOf(kind, syntax) + whole;
  const exponent = `[eE]${sizes.exponent ?? `[+\\-]?${looseGap(syntax)}${digits}`}`;
  const fraction = `\\.${digits}(?:${exponent})${sizes.exponent ? "" : "?"}`;
  if (syntax.followsWord && inContext) return sizes.whole ? "[]" : `(?<=${WORD_PART})${fraction}`;
  const [before, after] = inContext ? ["(?<![.\\p{L}\\d_$\\)\\]])", "(?![.\\p{L}\\d_$])"] : ["", ""];
  const floats = [whole + fraction, whole + exponent];
  if (trailingDot) floats.push(`${whole}\\.(?:${exponent}${sizes.exponent ? "" : `|${after}`})`);
  if (leadingDot && !sizes.whole) floats.push(before + fraction);
  return floats.join("|");
}
