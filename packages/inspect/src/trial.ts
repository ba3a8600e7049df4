// Trying one rule on its own, by the machine's own steps.

import { quote, type TokenKind } from "@toks/core";
import {
  complete,
  follows,
  isInWord,
  type Match,
  previousIs,
  previousType,
  type Rule,
  rulesInPlay,
  scan,
  whole,
} from "@toks/core/internal";
import type { Place, WatchedRun } from "./watched-run.js";

/** What a rule does at a place, whatever the other rules do. */
export type Trial =
  | { readonly outcome: "matched"; readonly match: Match }
  | { readonly outcome: "no match" | "declined" | "excluded"; readonly reason: string };

/** Tests a rule's conditions, and then its pattern and its code. */
export function tryRule(run: WatchedRun, rule: Rule, place: Place): Trial {
  const reason = exclusionOf(run, rule, place);
  return reason ? { outcome: "excluded", reason } : tryPattern(run, rule, place);
}

/** The same without its conditions. */
export function tryPattern(run: WatchedRun, rule: Rule, { start, state }: Place): Trial {
  const { grammar, onReading } = run;
  const action = scan(run, grammar.entries[rule.id], start);
  // The tables know only the first character of cases that are tried one at a time.
  let hasOpened = action !== undefined && !rule.loneCases;
  run.onReading = (reading) => {
    hasOpened ||= reading.action !== action;
    return reading.read();
  };
  try {
    const match = action && complete(run, action, start, state);
    if (match) return { outcome: "matched", match: whole(run, match, start, state) };
  } finally {
    run.onReading = onReading;
  }
  if (hasOpened) return { outcome: "declined", reason: whyDeclined(rule) };
  const isByFirstChars = rule.calls && !grammar.callbacks[rule.id].pattern;
  return {
    outcome: "no match",
    reason: isByFirstChars ? "its firstChars lack this character" : "its pattern does not match",
  };
}

function whyDeclined({ calls, indentation }: Rule): string {
  if (indentation) return "the layout has nothing to do here";
  return calls
    ? "its parse returned null"
    : 'its opener matches, but nothing closes it (unclosed: "decline")';
}

/** The condition that keeps a rule from being tried, if one does. */
function exclusionOf(run: WatchedRun, rule: Rule, { mode, start, state }: Place): string | undefined {
  for (const option of ["after", "notAfter"] as const) {
    const kinds: readonly TokenKind[] | undefined = rule.byText?.[option];
    const isByType = follows(
      { after: undefined, notAfter: undefined, [option]: rule[option] },
      previousType(run) ?? "",
    );
    if (isByType && (!kinds || previousIs(kinds, option === "after")(run, start, state))) continue;
    const previous = run.previous();
    return `its "${option}" rules it out ${previous ? `after ${previous.type} ${quote(previous.text)}` : "at the start of the input"}`;
  }
  if (rule.startsWord && isInWord(run, start)) return "it may not start inside a word";
  const { closer } = state.frame;
  if (closer !== undefined && rule.move?.leave !== undefined) {
    const { lastResorts } = rulesInPlay({ ...mode, rules: [rule] }, previousType(run) ?? "", true);
    if (lastResorts.length === 0)
      return `it may not leave the mode while a bracket waits for ${quote(closer)}`;
  }
  return rule.guarded && !run.caller.allows(rule, start, state) ? 'its "when" said no' : undefined;
}
