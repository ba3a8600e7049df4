// What the option `interpolate` may be, and the checked form of its items.

import { checkOptions, type GrammarError, type OptionKinds, quote, type RegexSource } from "@toks/core";
import { isTextPair, mistake, type Path } from "../mistake.js";
import { mayMatchEmpty, toRegex } from "../regex-source.js";

/** Code between two delimiters, inside a string. */
export interface CodeInterpolation {
  /** The opener's text. */
  readonly begin: string;
  /** The closer's text. */
  readonly end: string;
  /**
   * The first such mark outside all brackets starts an `interpolation-format`, which runs to the closer.
   *
   * If the string ends with its line, a format that reaches the line end is `unclosed`.
   */
  readonly format?: string;
  /** A doubled opener or closer in the string's own text is ordinary. That is the default if the opener is `{`. */
  readonly doubled?: boolean;
  /** `false`: the string's escape does not make the opener ordinary, as in Python. */
  readonly escape?: boolean;
}

/** One token inside a string, such as `$name`. */
export interface TokenInterpolation {
  /** What it matches. */
  readonly regex: RegexSource | string;
  /** The default is `"variable"`. */
  readonly type?: string;
}

/**
 * What a string may hold beside text: one opener and its closer, such as `["${", "}"]`, or a list of objects.
 *
 * The string's `value` and `validate` get each stretch of text by itself. If it is `nested`, the delimiters of its
 * inner levels are stretches of text.
 *
 * One regex reads the text up to any of these items, or to the string's closer. So their regexes can have neither the
 * flag `v` nor a reference to a group of their own. If one has the flag `i`, so must all that match letters.
 */
export type Interpolation =
  readonly [open: string, close: string] | readonly (CodeInterpolation | TokenInterpolation)[];

/** The items of `interpolate`, by kind, with their defaults. */
export interface Marks {
  readonly codes: readonly CodeInterpolation[];
  readonly tokens: readonly { readonly regex: RegExp; readonly type: string }[];
}

/** The fields of each kind of item. */
export const INTERPOLATION_KINDS = {
  code: { begin: "string", end: "string", format: "string", doubled: "boolean", escape: "boolean" },
  token: { regex: ["regex", "string", "object"], type: "string" },
} satisfies Record<string, OptionKinds>;

// biome-ignore lint/suspicious/noTemplateCurlyInString: it shows an opener
const FORMS = 'an opener and its closer, as in ["${", "}"], or a list of { begin, end } and { regex }';

/** The items of `interpolate`, or a {@link GrammarError} that starts with `owner`. */
export function marksOf(owner: string, given: Interpolation | undefined): Marks {
  if (given === undefined) return { codes: [], tokens: [] };
  const items = (isTextPair(given) ? [{ begin: given[0], end: given[1] }] : given) as (
    | CodeInterpolation
    | TokenInterpolation
  )[];
  if (!Array.isArray(items) || items.length === 0 || ![...items].every((item) => item instanceof Object))
    throw mistake(`${owner}: "interpolate" must be ${FORMS}.`, ["interpolate"]);
  const [codes, tokens]: [CodeInterpolation[], Marks["tokens"][number][]] = [[], []];
  for (const [index, item] of items.entries()) {
    const where = `${owner}, interpolate[${index}]`;
    try {
      if ("regex" in item) tokens.push(tokenOf(where, item));
      else codes.push(codeOf(where, item, codes));
    } catch (error) {
      const path: Path = items === given ? ["interpolate", index] : ["interpolate"];
      throw mistake((error as GrammarError).message, path);
    }
  }
  return { codes, tokens };
}

function tokenOf(owner: string, item: TokenInterpolation): Marks["tokens"][number] {
  checkOptions(owner, item, INTERPOLATION_KINDS.token);
  const regex = toRegex(owner, item.regex);
  if (mayMatchEmpty(regex)) throw mistake(`${owner}: the regex must match at least one character.`, []);
  return { regex, type: item.type ?? "variable" };
}

function codeOf(
  owner: string,
  item: CodeInterpolation,
  earlier: readonly CodeInterpolation[],
): CodeInterpolation {
  checkOptions(owner, item, INTERPOLATION_KINDS.code);
  const { begin, end, format, doubled = begin === "{" } = item;
  const fault = (reason: string): GrammarError => mistake(`${owner}: ${reason}`, []);
  if (!begin || !end) throw fault('give the texts of "begin" and "end", or a "regex".');
  if (format !== undefined && end.startsWith(format))
    throw fault('"format" must be a mark, such as ":", with which the closer does not start.');
  if (earlier.some((other) => other.begin === begin))
    throw fault(`an earlier item has the opener ${quote(begin)} too. Drop one.`);
  return { ...item, doubled };
}
