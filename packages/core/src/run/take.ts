import { GrammarError, TokenizeError } from "../contract/errors.js";
import { goesInCircles, IDLE_MATCHES, Idling } from "../machine/idling.js";
import { ERROR, innerText } from "../program/actions.js";
import { type Move, moveOf } from "../program/moves.js";
import type { Rule } from "../program/program.js";
import { stateAfterChange } from "../stream/moved.js";
import { NO_OUTCOME } from "../tables/layout.js";
import { charLength } from "../text/unicode.js";
import { type Match, typeOf } from "./attempts.js";
import type { Run } from "./run.js";

/** Does all that follows from the match that has won at the run's position. */
export function take(run: Run, winner: Match): void {
  const { input, offset } = run;
  const { rule } = winner;
  const reason = winner.outcome > 0 ? run.grammar.program.actions[winner.outcome].error : rule.error;
  const mayBeInvalid = reason !== undefined || validates(run, rule);
  const moved = run.machine && movedFirst(run, winner, mayBeInvalid);
  const judged = mayBeInvalid ? withVerdict(run, moved ?? winner, reason) : (moved ?? winner);
  if (judged.error && judged.end === offset && !moved && offset < input.end) {
    apply(run, { ...judged, end: offset + charLength(input.text, offset - input.base) }, false);
    return;
  }
  const match = moved ? judged : withMove(run, judged);
  if (match.end === offset) checkProgress(run, match);
  apply(run, match, isFragment(match));
}

/**
 * The match with its move made, and with all of a joined mode that it enters. A token that is invalid makes no move, so
 * there is none if it may be, unless the run could not otherwise find the end of a joined token or get past an empty one.
 */
function movedFirst(run: Run, winner: Match, mayBeInvalid: boolean): Match | undefined {
  const moved = withMove(run, winner);
  if (moved.error || moved.state === run.state) return undefined;
  if (run.isInner) return moved;
  return withJoined(run, moved) ?? (mayBeInvalid && winner.end > run.offset ? undefined : moved);
}

/** The match with its last token made as long as the joined mode that it has entered, if it has. */
function withJoined(run: Run, match: Match): Match | undefined {
  const { input, offset } = run;
  const { rule, outcome, tokens } = match;
  if (match.state.frame === run.state.frame || isFragment(match)) return undefined;
  const last = outcome > 0 ? { type: typeOf(run.grammar, match), offset } : tokens.at(-1);
  const skip = match.skip ?? rule.skip;
  const joined =
    last && run.join(input.token(last.type, last.offset, match.end), skip, run.state, match.state);
  if (!joined) return undefined;
  if (outcome > 0 && !joined.state.pending?.piece) return { ...match, ...joined };
  const whole = input.token(last.type, last.offset, joined.end);
  return { ...match, ...joined, outcome: NO_OUTCOME, tokens: [...tokens.slice(0, -1), whole] };
}

/** Inside a joined token, a `validate` that is meant for whole tokens is not given their parts. */
function validates(run: Run, { validates, joins, privateModes }: Rule): boolean {
  return validates && !(run.isInner && (joins || privateModes !== undefined));
}

/** Whether the match's token goes on in the next partial text. */
function isFragment({ state }: Match): boolean {
  return state.open !== undefined || state.pending?.piece !== undefined;
}

/** The match with the error that its rule or case always is, or that its `validate` finds. */
export function withVerdict(run: Run, match: Match, always: string | undefined): Match {
  const { grammar, input, offset } = run;
  const { rule, outcome, tokens, end } = match;
  if (match.error || isFragment(match)) return match;
  const inners =
    outcome > 0
      ? [innerText(grammar.program.actions[outcome], input.slice(offset, end))]
      : tokens.map(
          ({ value, text, offset }) =>
            match.inners?.get(offset + text.length) ?? (typeof value === "string" ? value : text),
        );
  let reason = always;
  if (validates(run, rule))
    for (const inner of inners) reason ??= grammar.callbacks[rule.id].validate?.(inner);
  if (reason === undefined) return match;
  if (typeof reason !== "string")
    throw new GrammarError(`${rule.name}: "validate" must return a reason, or undefined for a good token.`);
  return { ...match, error: input.error("invalid", reason, input.span(offset, end)) };
}

/** The match with its rule's moves carried out, or the bracket that it opens or closes. */
export function withMove(run: Run, match: Match): Match {
  const { rule, end } = match;
  const { brackets } = run.mode.program;
  if (rule.onlyMakes || match.error || match.state.open) return match;
  const { input, offset } = run;
  const { nextLine, capture, skip } = rule;
  const mayBeBracket = !skip && match.state.frame === run.state.frame;
  const own = match.hasMoved ? undefined : rule.move;
  const move: Move | undefined = mayBeBracket ? moveOf(own, brackets, input.slice(offset, end)) : own;
  if (!move && nextLine === undefined) return match;
  const groups = capture && run.attempts.groupsOf(rule, capture, offset, end, run.state);
  const change = { move, nextLine, groups, type: typeOf(run.grammar, match), skip, rule: rule.id };
  const state = stateAfterChange(match.state, change, input, offset, end, run.grammar.program.limits.depth);
  return state instanceof TokenizeError ? { ...match, error: state } : { ...match, state };
}

/** A `fragment` of a token that spans partial texts keeps its text as its value: `value` expects whole ones. */
export function apply(
  run: Run,
  { rule, outcome, tokens, end, state, error, skip = rule.skip }: Match,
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
      output.addMade(token, skip, convert);
      from = token.offset + token.text.length;
    }
    output.addGap(from, end, mode.whitespace);
  }
  run.moveTo(end, state);
}

/** Refuses a match of no width that would be made for ever. */
function checkProgress(run: Run, match: Match): void {
  const { rule, outcome, tokens, state, error } = match;
  run.idling ??= new Idling();
  const earlier = run.idling.note(run.offset, state.frame.depth);
  // A token alone moves the run on only in that `previous` changes.
  const makesToken = error || (!rule.skip && (outcome > 0 || tokens.length > 0));
  const repeats =
    !makesToken || (earlier > 0 && (error ? "error" : typeOf(run.grammar, match)) === run.output.lastType);
  // Code may have as many levels of its own to close as there can be modes.
  const allowed = IDLE_MATCHES + (outcome > 0 ? 0 : run.grammar.program.limits.depth);
  if (earlier <= allowed && !(state === run.state && repeats)) return;
  const { line, column } = run.input.position(run.offset);
  throw new GrammarError(goesInCircles(rule.name, line, column));
}
