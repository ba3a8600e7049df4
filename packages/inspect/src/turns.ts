// What became of each rule of a mode in the round that read an offset.

import { quote, type RunOptions, type Toks } from "@toks/core";
import {
  type Action,
  best,
  type Match,
  type ModeProgram,
  matchingCases,
  type Rule,
  type RunState,
  whole,
} from "@toks/core/internal";
import type { Outcome } from "./outcome.js";
import { tryRule } from "./trial.js";
import { type Place, WatchedRun } from "./watched-run.js";

export interface Turn {
  readonly rule: Rule;
  readonly outcome: Outcome;
  readonly reason: string;
  /** If it won with one of its keywords, that keyword as it was given. */
  readonly keyword?: string | undefined;
}

export interface Round {
  readonly mode: ModeProgram;
  /** In the mode's order. */
  readonly turns: readonly Turn[];
}

/** The round in which a run passes an offset. */
export function roundAt(
  toks: Toks,
  source: string,
  offset: number,
  options?: Pick<RunOptions, "mode" | "fallback">,
): Round {
  // Only the end of a round shows that it was the one, so a first run counts the rounds and a second stops before it.
  let count = 0;
  for (const scout = new WatchedRun(toks, source, options); scout.round() && scout.offset <= offset; )
    count++;
  const run = new WatchedRun(toks, source, options);
  for (; count > 0; count--) run.round();
  const { state, mode } = run;
  let round: Round | undefined;
  run.onPlace = (place) => {
    if (run.inside || place.start !== run.offset) return;
    round ??= { mode: place.mode, turns: turnsAt(run, place) };
  };
  run.round();
  return round ?? withoutOpener(run, mode.program, state);
}

function turnsAt(run: WatchedRun, place: Place): Turn[] {
  const { mode, start, state } = place;
  const found = best(run, start, state);
  const won = found && whole(run, found, start, state);
  const winner = found?.action.rule as Rule | undefined;
  const textOf = ({ end }: Match): string => quote(run.input.slice(start, end));
  // Inside a mode's brackets, a rule that would leave it comes after all the others.
  const rankOf = ({ index, move }: Rule): number =>
    index +
    (!mode.longest && state.frame.closer !== undefined && move?.leave !== undefined ? mode.rules.length : 0);
  return mode.rules.map((rule): Turn => {
    if (won && rule === winner)
      return { rule, outcome: "won", ...howWon(rule, found.action as Action, textOf(won)) };
    const isLate = winner && (!mode.longest || winner.first) && rankOf(rule) > rankOf(winner);
    // Code and native regexes may take any time, so they are not run where the tokenizer would not run them.
    const trial =
      isLate && (rule.calls || rule.guarded || rule.native) ? undefined : tryRule(run, rule, place);
    const match = trial?.outcome === "matched" ? trial.match : undefined;
    if (!trial || (isLate && rule.index > winner.index)) {
      const rival = match && match.end > start ? `, though it would match ${textOf(match)}` : "";
      return { rule, outcome: "not tried", reason: `the winner comes first${rival}` };
    }
    if (trial.outcome !== "matched") return { rule, ...trial };
    if (isLate)
      return {
        rule,
        outcome: "excluded",
        reason: "inside brackets, any other rule comes before one that leaves",
      };
    const tie = (winner?.priority ?? 0) > (rule.priority ?? 0) ? "has a higher priority" : "comes first";
    const loss =
      won?.end === trial.match.end ? `the winner matches as much and ${tie}` : "the winner matches more";
    return { rule, outcome: "declined", reason: `it matches ${textOf(trial.match)}, but ${loss}` };
  });
}

function howWon(rule: Rule, { outcome }: Action, text: string): Pick<Turn, "reason" | "keyword"> {
  const cases = matchingCases(rule);
  const keyword = cases.flatMap(({ keywords }) => keywords).find((each) => each.outcome === outcome)?.text;
  if (keyword !== undefined) return { reason: `${text} is one of its keywords`, keyword };
  const isCalled = cases.some((each) => each.calls && each.outcome === outcome);
  return { reason: `${isCalled ? "its parse took" : "it matches"} ${text}` };
}

/** A round in which no rules compete: that of a byte-order mark, or of a joined mode that has waited for its line. */
function withoutOpener({ grammar }: WatchedRun, current: ModeProgram, { pending, frame }: RunState): Round {
  const opener = pending?.piece?.rule as Rule | undefined;
  const mode = grammar.program.modes.find(({ rules }) => opener && rules.includes(opener)) ?? current;
  const why = `its opener ${quote(frame.text)} at ${frame.line}:${frame.column} left this text for the next line`;
  const turns = mode.rules.map(
    (rule): Turn =>
      rule === opener
        ? { rule, outcome: "won", reason: why }
        : { rule, outcome: "not tried", reason: "no rule has a turn here" },
  );
  return { mode, turns };
}
