import { quote } from "../text/excerpt.js";
import { GrammarError } from "./errors.js";

/** A sort of value. A `"count"` is a whole number from 0, or `Infinity`; an `"object"` is no array or regex. */
export type ValueKind = "boolean" | "string" | "number" | "count" | "function" | "regex" | "array" | "object";

/** What each option may be: one of some sorts of value, or one of some strings. */
export type OptionKinds = Readonly<
  Record<string, ValueKind | readonly ValueKind[] | { readonly oneOf: readonly string[] }>
>;

const DESCRIPTIONS: Readonly<Record<ValueKind, string>> = {
  boolean: "true or false",
  string: "a string",
  number: "a number",
  count: "a whole number from 0",
  function: "a function",
  regex: "a regex",
  array: "an array",
  object: "an object",
};

/**
 * Throws a {@link GrammarError} that starts with `owner` if an option is unknown or has the wrong sort of value.
 * An option that is `undefined` counts as absent.
 */
export function checkOptions(owner: string, options: unknown, kinds: OptionKinds): void {
  if (!isKind(options, "object"))
    throw new GrammarError(`${owner}: options must be an object, not ${show(options)}.`);
  for (const name in options as object) {
    if (!Object.hasOwn(kinds, name)) {
      throw new GrammarError(`${owner}: unknown option ${quote(name)}. ${suggest(name, Object.keys(kinds))}`);
    }
    const value = (options as Record<string, unknown>)[name];
    const wanted = value === undefined ? undefined : mismatch(value, kinds[name]);
    if (wanted) throw new GrammarError(`${owner}: option "${name}" must be ${wanted}, not ${show(value)}.`);
  }
}

/** The same as `checkOptions`, where some of them must be there. */
export function checkRequired(
  owner: string,
  options: object,
  kinds: OptionKinds,
  required = Object.keys(kinds),
): void {
  checkOptions(owner, options, kinds);
  const missing = required.find((name) => Reflect.get(options, name) === undefined);
  if (missing) throw new GrammarError(`${owner}: option "${missing}" is missing.`);
}

/** The source, or a `TypeError` if it is no string. */
export function requireSource(source: unknown): string {
  if (typeof source === "string") return source;
  throw new TypeError(
    `The source must be a string, not ${show(source)}. Decode bytes first, or use feed() or stream().`,
  );
}

/** A sentence that offers the known name nearest to a wrong one, or lists them. */
export function suggest(wrong: string, known: readonly string[]): string {
  const near = nearest(wrong, known);
  if (near !== undefined) return `Did you mean ${quote(near)}?`;
  const more = known.length > 30 ? ", ..." : "";
  return known.length > 0 ? `Known: ${known.slice(0, 30).map(quote).join(", ")}${more}.` : "There are none.";
}

/** The known name of which `wrong` looks like a misspelling. */
export function nearest(wrong: string, known: readonly string[]): string | undefined {
  const plain = (name: string): string => name.toLowerCase().replace(/[_-]/g, "");
  const target = plain(wrong);
  let best: string | undefined;
  let least = target.length < 3 ? 1 : Math.min(3, 2 + Math.floor(target.length / 7));
  for (const name of known) {
    const edits =
      Math.abs(plain(name).length - target.length) < least ? editDistance(target, plain(name)) : least;
    if (edits < least) [best, least] = [name, edits];
  }
  return best;
}

/** Insertions, deletions, changes and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(
        rows[i - 1][j] + 1,
        row[j - 1] + 1,
        rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
      );
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

function mismatch(value: unknown, wanted: OptionKinds[string]): string | undefined {
  if (typeof wanted === "string") return isKind(value, wanted) ? undefined : DESCRIPTIONS[wanted];
  if ("oneOf" in wanted)
    return wanted.oneOf.includes(value as string) ? undefined : wanted.oneOf.map(quote).join(" or ");
  return wanted.some((kind) => isKind(value, kind))
    ? undefined
    : wanted.map((kind) => DESCRIPTIONS[kind]).join(" or ");
}

function isKind(value: unknown, kind: ValueKind): boolean {
  switch (kind) {
    case "count":
      return value === Infinity || (Number.isInteger(value) && (value as number) >= 0);
    case "number":
      return typeof value === "number" && !Number.isNaN(value);
    case "regex":
      return isRegex(value);
    case "array":
      return Array.isArray(value);
    case "object":
      return typeof value === "object" && value !== null && !Array.isArray(value) && !isRegex(value);
    default:
      return typeof value === kind;
  }
}

/** Unlike `instanceof`, it also knows a regex from another realm. */
export function isRegex(value: unknown): value is RegExp {
  return Object.prototype.toString.call(value) === "[object RegExp]";
}

/** A value that the user gave, for a message. */
export function show(value: unknown): string {
  if (typeof value === "string") return quote(value);
  const kind = (["function", "regex", "array", "object"] as const).find((candidate) =>
    isKind(value, candidate),
  );
  return kind ? DESCRIPTIONS[kind] : String(value);
}
