// What a rule says of itself must be true: where its `parse` can match, and how far back its regex looks.

import { quote, type Toks } from "@toks/core";
import { type Attempt, best, type ModeProgram, type Rule, type RunState, whole } from "@toks/core/internal";
import { type Trial, tryPattern, tryRule } from "../trial.js";
import { type Place, WatchedRun } from "../watched-run.js";
import { lookingTooFarBack, type Sighting } from "./sighting.js";

/** Goes through a text, and at each place does what a run that ignored the hints would. */
export function checkHints(toks: Toks, text: string): Sighting[] {
  const run = new WatchedRun(toks, text);
  const sightings = new Map<Rule, Sighting>();
  const hinted = new Map<ModeProgram, Rule[]>(
    run.grammar.program.modes.map((mode) => [
      mode,
      mode.rules.filter((rule) => rule.calls || looksBack(rule)),
    ]),
  );
  if (![...hinted.values()].some((rules) => rules.length > 0)) return [];
  run.onPlace = (place) => {
    for (const rule of hinted.get(place.mode) ?? []) {
      if (sightings.has(rule) || (rule.finishes && run.inside)) continue;
      const sighting = rule.calls ? missedMatch(run, rule, place) : shortReach(run, rule, place);
      if (sighting) sightings.set(rule, sighting);
    }
  };
  try {
    while (run.round());
  } catch {
    // The other checks report what ends a run.
  }
  return [...sightings.values()];
}

/** Calls `parse` where the hints say that it cannot match. */
function missedMatch(run: WatchedRun, rule: Rule, place: Place): Sighting | undefined {
  const { mode, start, state } = place;
  const { callbacks } = run.grammar;
  const { parser, pattern } = callbacks[rule.id];
  if (tryRule(run, rule, place).outcome !== "no match") return undefined;
  const match = parseAt(run, rule, start, state);
  if (!match || match.fault || (match.end === start && !match.tokens?.length)) return undefined;
  // Each case of a pattern may be a rule of its own.
  const siblings = mode.rules.filter((other) => other !== rule && callbacks[other.id].parser === parser);
  if (siblings.some((other) => tryPattern(run, other, place).outcome !== "no match")) return undefined;
  const winner = best(run, start, state);
  const rank = winner?.action.rule;
  const isBeaten =
    rank &&
    (mode.longest && !rank.first
      ? whole(run, winner, start, state).end >= match.end
      : rank.index < rule.index);
  if (isBeaten) return undefined;
  const taken = run.input.slice(start, match.end);
  const [first] = run.input.slice(start, Math.min(start + 2, run.input.end));
  const [cause, fix] = pattern
    ? ["its pattern does not match there", "Widen the pattern to match that text"]
    : [`its firstChars lack ${quote(first)}`, `Add ${quote(first)} to firstChars`];
  const missed = taken
    ? `${quote(taken)}, which its parse would take`
    : `${quote(first)}, where its parse would make an empty token`;
  const problem = `is not called at ${missed}, because ${cause}`;
  return { code: "hint", rule, offset: start, problem, fix: `${fix}, or have parse return null there.` };
}

/** A `parse` that relies on its hint may throw elsewhere. It has then taken nothing. */
function parseAt(run: WatchedRun, rule: Rule, start: number, state: RunState): Attempt {
  try {
    return run.caller.call(run.grammar.program.actions[rule.cases[0].outcome], "parse", start, state);
  } catch {
    return undefined;
  }
}

function looksBack({ native, reach }: Rule): boolean {
  return native && (reach?.behind ?? Infinity) < Infinity;
}

/** Tries a native regex on a text that starts where it says that it stops looking back. */
function shortReach(run: WatchedRun, rule: Rule, place: Place): Sighting | undefined {
  const { input } = run;
  const { start } = place;
  const from = start - rule.behind;
  if (from <= input.base) return undefined;
  const lengthOf = (trial: Trial, at: number): number =>
    trial.outcome === "matched" ? trial.match.end - at : -1;
  const cut = new WatchedRun(run.toks, input.slice(from, input.end));
  if (cut.input.hasBom) return undefined;
  const short = tryPattern(cut, rule, { ...place, start: rule.behind });
  if (lengthOf(short, rule.behind) === lengthOf(tryPattern(run, rule, place), start)) return undefined;
  return lookingTooFarBack(rule, start);
}
