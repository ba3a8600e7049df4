import { quote } from "../text/excerpt.js";
import { checkOptions, type OptionKinds, show } from "./check-options.js";
import { GrammarError } from "./errors.js";
import { checkEscapes, type Escapes } from "./escapes.js";
import type { RegexSource } from "./regex.js";

/** What becomes of an unknown or malformed escape: it loses its backslash, stays as written, or is an error. */
export type BadEscape = "drop" | "keep" | "error";

/** Exact text, or that of a group of the case's match. */
export type TextOrGroup = string | { readonly group: string };

/** Replaces escapes and doubled closers by what they stand for, and every line end by `\n`. */
export interface StringDecoding {
  /** The kind of decoding. */
  readonly as: "string";
  /** What starts an escape. Without it there are none. */
  readonly escape?: string;
  /** What may follow the escape and what each stands for. The default is `"javascript"`. */
  readonly escapes?: Escapes;
  /** `"keep"` leaves line ends as they are written. */
  readonly lineEnds?: "normalize" | "keep";
  /** The default is `"error"`. */
  readonly badEscape?: BadEscape;
  /** A closer that stands for itself where it is written twice, or several such texts. */
  readonly doubled?: TextOrGroup | readonly TextOrGroup[];
  /** The first character of each may be escaped, as that of the escape may. */
  readonly delimiters?: readonly TextOrGroup[];
}

/** Reads a number as JavaScript writes it, with a sign or without. Under `"bigint"`, an integer is a `bigint`. */
export interface NumberDecoding {
  /** The kind of decoding. */
  readonly as: "number" | "bigint";
  /** What may stand between two digits. */
  readonly separator?: string;
  /** Reads `0x1.8p3` too. */
  readonly hexFloat?: boolean;
  /** How `0644` is read. The default is `"decimal"`. */
  readonly leadingZero?: "decimal" | "octal";
  /** For a text that may have a suffix: the first group that one of these has in it is the number without its sign. */
  readonly digits?: readonly { readonly source: string; readonly flags?: string }[];
  /** Unless this is `false`, an overflow is an error, and so is an integer that a number cannot hold exactly. */
  readonly exact?: boolean;
}

/** Limits the length of a name. */
export interface NameDecoding {
  /** The kind of decoding. */
  readonly as: "name";
  /** A name of more characters than this is an error with the code `limit`. */
  readonly maxLength: number;
  /** A longer name is no error: its value is its first `maxLength` characters. */
  readonly truncate?: boolean;
}

/**
 * How a value is made from a token's text, said as data. One that can find an error is slower than one that cannot.
 *
 * For speed, put a case before it whose regex matches only sound text, and turn the check off there.
 */
export type Decoding = StringDecoding | NumberDecoding | NameDecoding;

const NUMBER_KINDS: OptionKinds = {
  separator: "string",
  digits: "array",
  exact: "boolean",
  hexFloat: "boolean",
  leadingZero: { oneOf: ["decimal", "octal"] },
};
const DECODING_KINDS: Readonly<Record<Decoding["as"], OptionKinds>> = {
  string: {
    escape: "string",
    escapes: ["string", "object", "array"],
    lineEnds: { oneOf: ["normalize", "keep"] },
    badEscape: { oneOf: ["drop", "keep", "error"] },
    doubled: ["string", "object", "array"],
    delimiters: "array",
  },
  number: NUMBER_KINDS,
  bigint: NUMBER_KINDS,
  name: { maxLength: "count", truncate: "boolean" },
};

/** Throws a {@link GrammarError} that starts with `owner` unless this is a valid decoding. */
export function checkDecoding(owner: string, decoding: Decoding): void {
  const as = { oneOf: Object.keys(DECODING_KINDS) };
  if (!as.oneOf.includes(decoding?.as)) {
    const kinds = as.oneOf.map(quote).join(" or ");
    throw new GrammarError(`${owner}: a decoding needs "as", which is ${kinds}, not ${show(decoding?.as)}.`);
  }
  checkOptions(owner, decoding, { as, ...DECODING_KINDS[decoding.as] });
  if (decoding.as === "string") checkStringDecoding(owner, decoding);
  else if (decoding.as !== "name")
    for (const regex of decoding.digits ?? []) checkDigits(`${owner}, digits`, regex);
  else if (!decoding.maxLength) throw new GrammarError(`${owner}: option "maxLength" must be at least 1.`);
}

function checkStringDecoding(owner: string, decoding: StringDecoding): void {
  const { escapes = {}, doubled = "", delimiters = [] } = decoding;
  checkEscapes(owner, escapes);
  for (const item of [doubled, delimiters].flat()) {
    if (typeof item !== "string" && typeof item?.group !== "string")
      throw new GrammarError(
        `${owner}: a delimiter is text, or a group such as { group: "1" }, not ${show(item)}.`,
      );
  }
}

function checkDigits(owner: string, regex: RegexSource): void {
  if (typeof regex?.source !== "string")
    throw new GrammarError(`${owner}: each item must be { source, flags }, not ${show(regex)}.`);
  try {
    new RegExp(regex.source, regex.flags);
  } catch (error) {
    throw new GrammarError(`${owner}: ${(error as Error).message}.`);
  }
  if (!/\((?!\?)|\(\?<[^=!]/.test(regex.source.replace(/\\./gs, "")))
    throw new GrammarError(`${owner}: ${quote(regex.source)} needs a group around the number.`);
}
