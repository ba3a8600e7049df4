import { quote } from "@toks/core";
import { BRACKETS, bracketOf, mateOf } from "@toks/parsers";
import type { Item } from "./outline.js";
import { isObject, mistakeAt } from "./path.js";
import type { StringSpec } from "./spec.js";

const OPENING_BRACKETS = Array.from(BRACKETS).filter((_, index) => index % 2 === 0);

/** The text of an opener for which no closer is given. */
interface LoneOpener extends Item<string> {
  /** It is the one `begin` of an object, which is the way to say that a text is an opener. */
  readonly isMeant: boolean;
}

/** Refuses an opener and its closer that both stand in `comments` or `strings` as openers. */
export function refuseSplitPairs(items: readonly Item<unknown>[]): void {
  const openers = items.flatMap(openersOf);
  for (const [index, { value: end, path, distance, isMeant }] of openers.entries()) {
    const begin = openers
      .slice(0, index)
      .find((other) => other.distance === distance && closes(end, other.value))?.value;
    if (begin === undefined || isMeant) continue;
    const fix = `Write { "begin": ${quote(begin)}, "end": ${quote(end)} } in place of both, or { "begin": ${quote(end)} } if it is an opener.`;
    throw mistakeAt(
      path,
      `${quote(end)} looks like the closer of ${quote(begin)}, but each text in the list is an opener. ${fix}`,
    );
  }
}

function openersOf(item: Item<unknown>): LoneOpener[] {
  const { value, path } = item;
  if (typeof value === "string") return [{ ...item, value, isMeant: false }];
  const { begin, end } = (isObject(value) ? value : {}) as Partial<StringSpec>;
  if (end !== undefined) return [];
  if (typeof begin === "string") return [{ ...item, value: begin, isMeant: true }];
  return (Array.isArray(begin) ? begin : []).flatMap((text, index) =>
    typeof text === "string" ? { ...item, value: text, path: [...path, "begin", index], isMeant: false } : [],
  );
}

function closes(end: string, begin: string): boolean {
  if (end === begin) return false;
  const byWord = begin.replace(/begin|start/i, "end").toLowerCase() === end.toLowerCase();
  const byMirror =
    bracketOf(begin, end) !== undefined || (mateOf(end) !== end && begin.startsWith(mateOf(end)));
  const byBracket = OPENING_BRACKETS.some(
    (open) => hasUnmatched(begin, open) && hasUnmatched(end, mateOf(open)),
  );
  return (byWord && /begin|start/i.test(begin)) || byMirror || byBracket;
}

/** Whether a text has this bracket, and not its mate. */
function hasUnmatched(text: string, bracket: string): boolean {
  return text.includes(bracket) && !text.includes(mateOf(bracket));
}
