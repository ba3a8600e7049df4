// Runs a regex on a short text, given as a set for each of its characters.

import { overlap, type Ranges, rangesOf } from "./ranges.js";
import type { Look, Regex, Repeat } from "./regex.js";

/** An example repeats a part no more often than this, even if it is then no match. */
const MOST_ROUNDS = 100;
/** The examples of a set are the ends of its first ranges. */
const MOST_RANGES = 4;

/** Whether the regex may match all of this text, if its lookarounds hold. */
export function mayMatch(regex: Regex, text: string): boolean {
  const letters = Array.from(text, rangesOf);
  return endsOf(regex, 0, letters, false).includes(letters.length);
}

/** Where the first match from an index ends. A reference matches whatever its group can. */
export function firstEnd(regex: Regex, text: readonly Ranges[], start: number): number | undefined {
  return endsOf(regex, start, text, true)[0];
}

/** The ends of the matches from an index, each once, in the order in which backtracking finds them. */
function endsOf(regex: Regex, start: number, text: readonly Ranges[], looks: boolean): number[] {
  const from = (part: Regex, at: number): number[] => endsOf(part, at, text, looks);
  switch (regex.shape) {
    case "chars":
      return overlap(regex.ranges, text[start] ?? []) ? [start + 1] : [];
    case "sequence":
      return regex.items.reduce((starts, item) => distinct(starts.flatMap((at) => from(item, at))), [start]);
    case "choice":
      return distinct(regex.items.flatMap((item) => from(item, start)));
    case "repeat":
      return endsOfRepeat(regex, start, from);
    case "look":
      return !looks || isSeen(regex, start, from) !== regex.negated ? [start] : [];
    case "atomic":
      return from(regex.body, start).slice(0, looks ? 1 : undefined);
    case "group":
      return from(regex.body, start);
    case "reference":
      return from(regex.group, start);
    case "anchor":
      return [start];
  }
}

type Ends = (part: Regex, start: number) => number[];

function endsOfRepeat({ body, min, max, lazy }: Repeat, start: number, from: Ends): number[] {
  const ends: number[] = [];
  const visited = new Set<string>();
  const visit = (at: number, rounds: number): void => {
    const key = `${at} ${max === Infinity ? Math.min(rounds, min) : rounds}`;
    if (visited.has(key)) return;
    visited.add(key);
    if (lazy && rounds >= min) ends.push(at);
    // An empty round can stand for all that are still owed.
    for (const end of rounds < max ? from(body, at) : [])
      visit(end, end > at ? rounds + 1 : Math.max(rounds, min));
    if (!lazy && rounds >= min) ends.push(at);
  };
  visit(start, 0);
  return distinct(ends);
}

function isSeen({ direction, body }: Look, at: number, from: Ends): boolean {
  if (direction === "ahead") return from(body, at).length > 0;
  return Array.from({ length: at + 1 }, (_, start) => from(body, start)).some((ends) => ends.includes(at));
}

function distinct<Item>(items: Item[]): Item[] {
  return items.length > 1 ? [...new Set(items)] : items;
}

/** Texts that the regex is likely to match. Between them they take each alternative, and have what it looks for. */
export function examplesOf(regex: Regex): string[] {
  switch (regex.shape) {
    case "chars":
      return distinct(regex.ranges.slice(0, MOST_RANGES).flat()).map((code) => String.fromCodePoint(code));
    case "sequence": {
      const lists = regex.items.map(examplesOf);
      const usual = lists.map(([first]) => first ?? "");
      const varied = lists.flatMap((list, index) =>
        list.map((text) => usual.map((other, at) => (at === index ? text : other)).join("")),
      );
      return distinct([usual.join(""), ...varied]);
    }
    case "choice":
      return regex.items.flatMap(examplesOf);
    case "repeat": {
      const rounds = Math.min(Math.max(1, regex.min), MOST_ROUNDS);
      return [...examplesOf(regex.body).map((text) => text.repeat(rounds)), ...(regex.min === 0 ? [""] : [])];
    }
    case "atomic":
    case "group":
      return examplesOf(regex.body);
    case "reference":
      return examplesOf(regex.group);
    case "look":
      return ["", ...(regex.negated ? [] : examplesOf(regex.body))];
    case "anchor":
      return [""];
  }
}
