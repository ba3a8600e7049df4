import { quote } from "../text/excerpt.js";
import { checkOptions, type OptionKinds, show, suggest } from "./check-options.js";
import { GrammarError } from "./errors.js";

/** How many digits there are: exactly so many, or `[least, most]`. A run without a `most` has no limit. */
export type DigitCount = number | readonly number[];

/** An escape whose digits spell a code point. It has just one of `hex`, `octal` and `decimal`. A run takes all the digits that it may. */
export interface NumericEscape {
  /** How many hexadecimal digits follow the key. */
  readonly hex?: DigitCount;
  /** How many octal digits follow the key. */
  readonly octal?: DigitCount;
  /** How many decimal digits follow the key. */
  readonly decimal?: DigitCount;
  /** Text that must follow the digits, such as `}`. */
  readonly end?: string;
  /** A greater number is a bad escape. The default is 0x10FFFF. */
  readonly max?: number;
  /** `false` makes U+D800 to U+DFFF bad escapes. */
  readonly surrogates?: boolean;
  /** Any number of `_` may follow each digit, as in Rust. */
  readonly underscores?: boolean;
  /** One space, tab, form feed or line end after the digits is part of the escape, as in CSS. */
  readonly space?: boolean;
  /** What zero, a surrogate or a number above `max` stands for, as in CSS. None of them is then a bad escape. */
  readonly replacement?: string;
}

/**
 * An escape that stands for nothing, such as Lua's `\z`.
 *
 * Rust's continuation is such an entry under the key `"\n"`.
 */
export interface SkippingEscape {
  /** Any run of these characters after the key is part of the escape, even in a string of one line. */
  readonly skip: string;
}

/** What may follow the escape, and what each stands for. The key `"\n"` is any line end, and `""` is for digits alone. */
export type EscapeTable = Readonly<Record<string, string | NumericEscape | SkippingEscape>>;

/** The name of a language whose table of escapes is built in. */
export type EscapePreset = "javascript" | "json" | "c" | "python";

/**
 * A string's escapes. In a list, a later entry replaces an earlier one with the same key.
 *
 * The closer and the escape itself can always be escaped, and so can the three quotes if only tables are given. For a
 * closer that is a regex, that holds for each character that it can start with, unless `badEscape` is `"keep"`.
 *
 * A value is text, so an escape for a byte, such as C's `\xff`, gives U+00FF. `"python"` lacks `\N{…}`, which needs
 * Unicode's names.
 */
export type Escapes = EscapePreset | EscapeTable | readonly (EscapePreset | EscapeTable)[];

export const RADIXES = { hex: 16, octal: 8, decimal: 10 } as const;
export const LAST_CODE_POINT = 0x10ffff;

const PRESET_NAMES: readonly EscapePreset[] = ["javascript", "json", "c", "python"];
/** A regex spells out each length of a run. */
const MOST_DIGITS = 16;
const COUNT = ["count", "array"] as const;
const NUMERIC_KINDS: OptionKinds = {
  hex: COUNT,
  octal: COUNT,
  decimal: COUNT,
  end: "string",
  max: "count",
  surrogates: "boolean",
  underscores: "boolean",
  space: "boolean",
  replacement: "string",
};

/** Throws a {@link GrammarError} that starts with `owner` unless these are valid escapes. */
export function checkEscapes(owner: string, escapes: Escapes): void {
  for (const table of [escapes].flat()) {
    if (typeof table === "string") {
      if (PRESET_NAMES.includes(table)) continue;
      throw new GrammarError(
        `${owner}: no escapes are called ${quote(table)}. ${suggest(table, PRESET_NAMES)}`,
      );
    }
    if (show(table) !== "an object")
      throw new GrammarError(`${owner}: an item of "escapes" is a name or a table, not ${show(table)}.`);
    for (const [key, entry] of Object.entries(table)) checkEntry(owner, key, entry);
  }
}

function checkEntry(owner: string, key: string, entry: EscapeTable[string]): void {
  const place = `${owner}, escape ${quote(key)}`;
  if (typeof entry !== "string" && show(entry) !== "an object")
    throw new GrammarError(
      `${owner}: give the text that the escape ${quote(key)} stands for, or a form such as { hex: 4 }, not ${show(entry)}.`,
    );
  if (typeof entry === "object" && !("skip" in entry)) checkNumeric(place, entry);
  else if (key === "")
    throw new GrammarError(
      `${owner}: a key of "escapes" is what follows the escape, and cannot be empty unless digits follow.`,
    );
  else if (typeof entry === "object") checkSkipping(place, entry);
}

function checkSkipping(place: string, entry: SkippingEscape): void {
  checkOptions(place, entry, { skip: "string" });
  if (!entry.skip || /[\ud800-\udfff]/.test(entry.skip))
    throw new GrammarError(`${place}: give the characters to "skip", each below U+10000.`);
}

function checkNumeric(place: string, entry: NumericEscape): void {
  checkOptions(place, entry, { ...NUMERIC_KINDS, skip: "string" });
  const counts = [entry.hex, entry.octal, entry.decimal].filter((count) => count !== undefined);
  if (counts.length !== 1)
    throw new GrammarError(`${place}: give just one of "hex", "octal", "decimal" and "skip".`);
  const bounds = [counts[0]].flat();
  const isSound = bounds.every(
    (count) => Number.isInteger(count) && count >= bounds[0] && count <= MOST_DIGITS,
  );
  if (!isSound || !(bounds[0] > 0) || bounds.length > 2)
    throw new GrammarError(
      `${place}: a count of digits is a number from 1 to ${MOST_DIGITS}, [least, most], or [least] for no limit.`,
    );
  if ((entry.max ?? 0) > LAST_CODE_POINT)
    throw new GrammarError(`${place}: "max" cannot be above ${LAST_CODE_POINT}, the last code point.`);
}
