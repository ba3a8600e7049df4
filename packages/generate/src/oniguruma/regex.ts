// A regex as a tree over whole characters, which is how Oniguruma reads.

import { ALL, LINE_FEED, type Ranges, rangesOf, without } from "./ranges.js";

export type Regex =
  | Chars
  | { readonly shape: "sequence"; readonly items: readonly Regex[] }
  | { readonly shape: "choice"; readonly items: readonly Regex[] }
  | Repeat
  | Look
  | { readonly shape: "atomic"; readonly body: Regex }
  | Group
  | Reference
  | { readonly shape: "anchor"; readonly source: "\\G" };

/** One character. `properties` names the Unicode properties that may help to write the ranges shortly. */
export interface Chars {
  readonly shape: "chars";
  readonly ranges: Ranges;
  readonly properties: readonly string[];
}

/** A quantifier. `max` may be infinite. */
export interface Repeat {
  readonly shape: "repeat";
  readonly body: Regex;
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
}

export interface Look {
  readonly shape: "look";
  readonly direction: "ahead" | "behind";
  readonly negated: boolean;
  readonly body: Regex;
}

/** A group that captures. Its copies share an `id`, and a reference means the last copy before it. */
export interface Group {
  readonly shape: "group";
  readonly id: symbol;
  readonly body: Regex;
  readonly scope: string | undefined;
  /** Its number and name in the regex that it was read from. */
  readonly names: readonly string[];
}

/** With `outer`, it means the group of that name in whatever `begin` this `end` belongs to. */
export interface Reference {
  readonly shape: "reference";
  readonly group: Group;
  readonly outer?: string;
}

/** Is told why something cannot be carried over exactly, in words that follow a rule's name, and what to do about it. */
export type Warn = (reason: string, remedy: string) => void;

/** For a regex that is only looked at, or that is known to be exact. */
export const IGNORE: Warn = () => {};

export const EMPTY = sequence();
export const NEVER = choice();
export const ANY = chars(ALL);
export const NEWLINE = chars(LINE_FEED);
export const NOT_NEWLINE = chars(without(ALL, LINE_FEED));
/** TextMate matches a line with its `\n`. This holds after that. */
export const PAST_LINE = notAhead(ANY);
/** Holds just after the `begin` of the innermost rule. */
export const AFTER_BEGIN: Regex = { shape: "anchor", source: "\\G" };

export function chars(ranges: Ranges, properties: readonly string[] = []): Chars {
  return { shape: "chars", ranges, properties };
}

export function exactText(text: string): Regex {
  return sequence(...Array.from(text, (char) => chars(rangesOf(char))));
}

export function sequence(...parts: Regex[]): Regex {
  const items = parts.flatMap(itemsOf);
  if (items.some(isNever)) return choice();
  return items.length === 1 ? items[0] : { shape: "sequence", items };
}

export function choice(...parts: Regex[]): Regex {
  const items = parts.flatMap(alternativesOf);
  return items.length === 1 ? items[0] : { shape: "choice", items };
}

export function repeat(body: Regex, min = 0, max = Infinity, lazy = false): Regex {
  if (isNever(body)) return min === 0 ? EMPTY : NEVER;
  return max === 0 ? EMPTY : min === 1 && max === 1 ? body : { shape: "repeat", body, min, max, lazy };
}

export function look(direction: Look["direction"], negated: boolean, body: Regex): Regex {
  if (isNever(body)) return negated ? sequence() : body;
  return { shape: "look", direction, negated, body };
}

/** Holds where one of these matches next. */
export function ahead(...bodies: Regex[]): Regex {
  return look("ahead", false, choice(...bodies));
}

/** Holds where none of these matches next. */
export function notAhead(...bodies: Regex[]): Regex {
  return look("ahead", true, choice(...bodies));
}

/** The first match of `body`, and no other. */
export function atomic(body: Regex): Regex {
  return isNever(body) ? body : { shape: "atomic", body };
}

export function group(body: Regex, scope?: string, names: readonly string[] = []): Group {
  return { shape: "group", id: Symbol(), body, scope, names };
}

export function reference(to: Group): Regex {
  return { shape: "reference", group: to };
}

/** The regex with each outermost part replaced for which `replace` gives something. */
export function rewritten(regex: Regex, replace: (part: Regex) => Regex | undefined): Regex {
  const replaced = replace(regex);
  if (replaced) return replaced;
  if ("body" in regex) return { ...regex, body: rewritten(regex.body, replace) };
  if (!("items" in regex)) return regex;
  return (regex.shape === "choice" ? choice : sequence)(
    ...regex.items.map((item) => rewritten(item, replace)),
  );
}

export function isNever(regex: Regex): boolean {
  return regex.shape === "choice" && regex.items.length === 0;
}

/** What must match in turn. */
export function itemsOf(regex: Regex): readonly Regex[] {
  return regex.shape === "sequence" ? regex.items : [regex];
}

export function alternativesOf(regex: Regex): readonly Regex[] {
  return regex.shape === "choice" ? regex.items : [regex];
}
