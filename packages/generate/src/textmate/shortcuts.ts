// For speed, a pattern may match some tokens by a case of their own, which the next case would match alike: a closed
// form of a joined token, or a text whose decoding needs another check. TextMate needs only the next case.

import type { Grammar } from "@toks/core/internal";
import { examplesOf, firstEnd } from "../oniguruma/match.js";
import { type Ranges, rangesOf } from "../oniguruma/ranges.js";
import { IGNORE, type Regex } from "../oniguruma/regex.js";
import { type Case, regexOf } from "./cases.js";
import { joinedMatcher } from "./joined.js";
import type { Matcher } from "./matcher.js";

/** The cases of a rule, less its shortcuts. */
export function withoutShortcuts(cases: readonly Case[], grammar: Grammar): Case[] {
  const matcherOf = (each: Case): Matcher =>
    each.joined ? joinedMatcher(each, each.joined, grammar, IGNORE) : { start: regexOf(each, IGNORE) };
  const kept: Case[] = [];
  for (const each of [...cases].reverse()) {
    const [next] = kept;
    if (!next || !mayBeShortcut(each, next) || !endsAlike(regexOf(each, IGNORE), matcherOf(next)))
      kept.unshift(each);
  }
  return kept;
}

function mayBeShortcut(each: Case, next: Case): boolean {
  const effectOf = ({ type, move, nextLine, fails }: Case): string =>
    JSON.stringify([type, move, nextLine, fails]);
  if (each.joined || each.given.keywords || next.given.keywords || effectOf(each) !== effectOf(next))
    return false;
  const [own, other] = [each.given.decode, next.given.decode];
  const differsInCheck =
    typeof own === "object" && typeof other === "object" && own !== other && own.as === other.as;
  return differsInCheck || next.joined !== undefined;
}

/**
 * Whether the matcher's token ends wherever a match of the regex does. That is tested on examples of all the regex's
 * alternatives, and on one example with each delimiter of the token, whole or in part, put in at each place.
 */
function endsAlike(regex: Regex, matcher: Matcher): boolean {
  const { start, body } = matcher;
  const parts = body ? [start, body.end, ...body.inner.map((each) => each.start)] : [];
  const delimiters = new Set(["\n", ...parts.flatMap(examplesOf).flatMap((text) => [text, ...text])]);
  const examples = examplesOf(regex);
  const first = Array.from(examples[0] ?? "");
  const mixed = [...delimiters].flatMap((text) =>
    first.map((char, index) => [...first.slice(0, index), char, text, ...first.slice(index + 1)].join("")),
  );
  // More text after a joined token tells whether it is closed.
  const matches = [...new Set([...examples, ...mixed])]
    .map((text) => Array.from(body ? `${text} ` : text, rangesOf))
    .map((text) => ({ text, end: firstEnd(regex, text, 0) }))
    .filter(({ end }) => end !== undefined);
  // A case for `\r` alone has no examples.
  const isTested = matches.length > 0 || examples.length === 0;
  return isTested && matches.every(({ text, end }) => endOfFirst([matcher], text, 0) === end);
}

/** Where the token of the first matcher that matches ends. */
function endOfFirst(matchers: readonly Matcher[], text: readonly Ranges[], from: number): number | undefined {
  for (const { start, body } of matchers) {
    let at = firstEnd(start, text, from);
    if (at === undefined) continue;
    while (body && at < text.length) {
      const end = firstEnd(body.end, text, at);
      if (end !== undefined) return end;
      at = endOfFirst(body.inner, text, at) ?? at + 1;
    }
    return at;
  }
  return undefined;
}
