import { GrammarError } from "../contract/errors.js";
import { ERROR, innerText } from "../program/actions.js";
import { type Move, moveOf } from "../program/moves.js";
import { closesNothing, stateAfter } from "../stream/state.js";
import { charLength } from "../text/unicode.js";
import type { Match } from "./attempts.js";
import type { Run } from "./run.js";

/** Matches of no width that a run allows in a row, beyond one for each level that it may have to close. */
const IDLE_MATCHES = 1000;

/** Does all that follows from the match that has won at the run's position. */
export function take(run: Run, winner: Match): void {
  const { input, offset } = run;
  const { rule } = winner;
  const reason = winner.outcome > 0 ? run.grammar.program.actions[winner.outcome].error : rule.error;
  const judged = reason !== undefined || rule.validates ? withVerdict(run, winner, reason) : winner;
  if (judged.error && judged.end === offset) {
    apply(run, { ...judged, end: offset + charLength(input.text, offset - input.base) }, false);
    return;
  }
  const match = withMove(run, judged);
  if (match.end === offset) checkProgress(run, match);
  apply(run, match, match.state.open !== undefined);
}

/** The match with the error that its rule or case always is, or that its `validate` finds. */
function withVerdict({ grammar, input, offset }: Run, match: Match, always: string | undefined): Match {
  const { rule, outcome, tokens, end } = match;
  if (match.error || match.state.open) return match;
  const inners =
    outcome > 0
      ? [innerText(grammar.program.actions[outcome], input.slice(offset, end))]
      : tokens.map(
          ({ value, text, offset }) =>
            match.inners?.get(offset + text.length) ?? (typeof value === "string" ? value : text),
        );
  let reason = always;
  for (const inner of inners) reason ??= grammar.callbacks[rule.id].validate?.(inner);
  if (reason === undefined) return match;
  if (typeof reason !== "string")
    throw new GrammarError(`${rule.name}: "validate" must return a reason, or undefined for a good token.`);
  return { ...match, error: input.error("invalid", reason, input.span(offset, end)) };
}

/** The match with its `enter`, `leave` or `switchTo` carried out, or the bracket that it opens or closes. */
export function withMove(run: Run, match: Match): Match {
  const { rule, end } = match;
  const { brackets } = run.mode.program;
  if (rule.onlyMakes || match.error || match.state.open) return match;
  const { input, offset } = run;
  const text = input.slice(offset, end);
  const mayBeBracket = !rule.skip && match.state.frame === run.state.frame;
  const move: Move | undefined = mayBeBracket ? moveOf(rule.move, brackets, text) : rule.move;
  if (!move) return match;
  const state = stateAfter(match.state, move, input, offset, end, run.grammar.program.limits.depth);
  return state
    ? { ...match, state }
    : { ...match, error: input.error("unopened", closesNothing(text), input.span(offset, end)) };
}

/** A `fragment` of a token that spans partial texts keeps its text as its value: `value` expects whole ones. */
export function apply(
  run: Run,
  { rule, outcome, tokens, end, state, error }: Match,
  fragment: boolean,
): void {
  const { output, offset, mode } = run;
  if (error) run.report(error);
  if (error || outcome > 0) {
    output.add(error ? ERROR : outcome, offset, end);
  } else {
    const convert = fragment ? undefined : run.grammar.callbacks[rule.id].value;
    let from = offset;
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index];
      output.addGap(from, token.offset, mode.whitespace);
      output.addMade(token, rule.skip, convert);
      from = token.offset + token.text.length;
    }
    output.addGap(from, end, mode.whitespace);
  }
  run.moveTo(end, state);
}

/** Refuses a match of no width that would be made for ever. */
function checkProgress(run: Run, { rule, tokens, state }: Match): void {
  run.idleMatches = run.idleAt === run.offset ? run.idleMatches + 1 : 0;
  run.idleAt = run.offset;
  // A token alone moves the run on only in that `previous` changes.
  const last = rule.skip ? undefined : tokens.at(-1);
  const repeats = !last || (run.idleMatches > 0 && last.type === run.output.lastType);
  const endless = run.idleMatches > run.grammar.program.limits.depth + IDLE_MATCHES;
  if (!endless && !(state === run.state && repeats)) return;
  const { line, column } = run.input.position(run.offset);
  throw new GrammarError(
    `${rule.name} keeps matching at ${line}:${column} without moving the run on. Consume something, or return null.`,
  );
}
