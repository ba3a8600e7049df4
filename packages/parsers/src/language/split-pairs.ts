import { quote } from "@toks/core";
import { bracketOf } from "../mates.js";
import type { Item } from "./outline.js";
import { mistakeAt } from "./path.js";

/** Refuses an opener and its closer that stand in `comments` or `strings` as two items, each of which would open one. */
export function refuseSplitPairs(items: readonly Item<unknown>[]): void {
  const bare = items.filter((item): item is Item<string> => typeof item.value === "string");
  for (const [index, { value: end, path, distance }] of bare.entries()) {
    const begin = bare
      .slice(0, index)
      .find((other) => other.distance === distance && closes(end, other.value))?.value;
    if (begin === undefined) continue;
    const fix = `Write { "begin": ${quote(begin)}, "end": ${quote(end)} } in place of both, or { "begin": ${quote(end)} } if it is an opener.`;
    throw mistakeAt(
      path,
      `${quote(end)} looks like the closer of ${quote(begin)}, but each text in the list is an opener. ${fix}`,
    );
  }
}

function closes(end: string, begin: string): boolean {
  if (end === begin) return false;
  const byWord = begin.replace(/begin/i, "end").toLowerCase() === end.toLowerCase() && /begin/i.test(begin);
  return byWord || (begin === "<!--" && end === "-->") || bracketOf(begin, end) !== undefined;
}
